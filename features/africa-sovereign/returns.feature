Feature: Currencies, conventions and month ends
  Unless a scenario says otherwise, a bond pays 3.65% on 15 June and 15 December under ACT/365, which is 0.01 a day
  for each 100 of face, and its currency is at 10 to the dollar. On 31 May 2024, accrued interest is 1.68.

  Background:
    Given the methodology "africa-sovereign"
    And an eligible bond has:
      | issuer type   | sovereign  |
      | country       | NG         |
      | currency      | NGN        |
      | par           | 50 billion |
      | security type | bond       |
      | puttable      | no         |
      | coupon        | 3.65       |
      | day count     | ACT/365    |

  Rule: A currency's move counts as price return, and not at all in local currency

    Scenario: The naira falls by a fifth
      # The bond earns 0.03 on 101.68. In dollars that is worth four fifths, and so is the bond.
      Given an eligible bond
      And a US dollar buys 12.5 NGN from 2024-06-03
      When the index is calculated from 2024-05-31 to 2024-06-03
      Then the total return in LCL on 2024-06-03 is 0.02950433%
      And the interest return in USD on 2024-06-03 is 0.02360346%
      And the price return in USD on 2024-06-03 is -20%

    Scenario: Local returns are weighted in dollars
      # The Egyptian bond is a fifth of the index in dollars, and gains 1 on 101.68.
      Given these otherwise eligible bonds:
        | id | country | currency |
        | NG | NG      | NGN      |
        | EG | EG      | EGP      |
      And a US dollar buys 40 EGP from 2024-01-01
      And bond "EG" is priced at 101 from 2024-06-03
      When the index is calculated from 2024-05-31 to 2024-06-03
      Then the price return in LCL on 2024-06-03 is 0.19669552%

    Scenario: A missing rate is carried forward, and flagged
      Given an eligible bond
      And a US dollar buys 12.5 NGN from 2024-06-03
      And there is no rate for NGN from 2024-06-04 to 2024-06-04
      When the index is calculated from 2024-05-31 to 2024-06-05
      Then the price return in USD on 2024-06-04 is 0%
      And a warning says "2024-06-04 NGN: no rate; 12.5 is carried forward from 2024-06-03"

    Scenario: Currencies with no rate at all are named
      Given these otherwise eligible bonds:
        | id | country | currency |
        | NG | NG      | NGN      |
        | EG | EG      | EGP      |
      And there is no rate for NGN from 2024-01-01 to 2024-12-31
      And there is no rate for EGP from 2024-01-01 to 2024-12-31
      When the index is calculated from 2024-05-31 to 2024-06-05
      Then the run is refused, saying "there is no exchange rate for NGN"
      And the run is refused, saying "there is no exchange rate for EGP"

    Scenario Outline: A rate that looks upside down is named
      Given an eligible bond
      And a US dollar buys <rate> <currency> from <day>
      When the index is calculated from 2024-05-31 to 2024-06-05
      Then a warning says "the rate of <currency> looks upside down"
      Examples:
        | currency | rate   | day        |
        | NGN      | 0.0007 | 2024-01-01 |
        | NGN      | 0.1    | 2024-06-04 |
        | EUR      | 1.08   | 2024-01-01 |
        | GBP      | 1.27   | 2024-01-01 |

  Rule: On a month's last business day, interest runs to its last calendar day

    Scenario: June 2024 ends on a Sunday
      # Friday earns three days, on 100.12. Monday earns one, on 100.15.
      Given an eligible bond
      When the index is calculated from 2024-05-31 to 2024-07-01
      Then the interest return on 2024-06-28 is 0.02996404%
      And the interest return on 2024-07-01 is 0.00998502%

    Scenario: A bond that matures that Sunday is repaid on the Friday
      # From 99 to 100, on 99 and 179 days of interest since 31 December.
      Given an otherwise eligible bond with a maturity of 2024-06-30
      And the bond is priced at 99 from 2024-01-01
      When the index is calculated from 2024-05-31 to 2024-06-28
      Then the price return on 2024-06-28 is 0.99216192%

    Scenario: Christmas Day and New Year's Day are the only holidays
      Given an eligible bond
      When the index is calculated from 2024-11-29 to 2025-01-03
      Then there is no level on 2024-12-25
      And there is no level on 2025-01-01
      And the price return on 2024-12-26 is 0%
      And the rebalancings from 2024-12-01 to 2024-12-31 are:
        | reference  | announcement | rebalancing |
        | 2024-12-26 | 2024-12-30   | 2024-12-31  |

  Rule: Each market's conventions apply

    Scenario: A South African bond goes ex-coupon ten days early
      # On 5 June the coupon of 1.825 counts as paid, and accrued interest goes from 1.72 to -0.10. Nothing happens on the 15th.
      Given an otherwise eligible bond with a country of ZA, a currency of ZAR, no frequency and no day count
      When the index is calculated from 2024-05-31 to 2024-06-17
      Then the interest return on 2024-06-05 is 0.00491545%
      And the interest return on 2024-06-06 is 0.01001001%
      And the interest return on 2024-06-17 is 0.03000300%
      And a warning says "ZAR bonds take the methodology's defaults"

    Scenario: A bond that joins after its ex date does not get the coupon
      # Accrued interest goes from -0.05 on 31 May to 0 on the payment date.
      Given an otherwise eligible bond with a maturity of 2040-06-05 and an ex coupon of 10 days
      When the index is calculated from 2024-05-31 to 2024-06-05
      Then the interest return level on 2024-06-05 is 100.050025

    Scenario: A Kenyan bond pays every 182 days
      # 3.64% is 0.01 a day. Coupons fall on Mondays: 3 June 2024, and 182 days later at maturity.
      Given an otherwise eligible bond with a country of KE, a currency of KES, a coupon of 3.64, a maturity of 2024-12-02, no frequency and no day count
      When the index is calculated from 2024-05-31 to 2024-06-04
      Then the interest return on 2024-06-03 is 0.02947244%
      And the interest return on 2024-06-04 is 0.01000000%

    Scenario: A perpetual pays on the cycle of its first call
      # 1.825 is paid on 10 June, and accrued interest goes from 1.80 on the Friday to nothing.
      Given an otherwise eligible bond with no maturity and a first call date of 2029-12-10
      When the index is calculated from 2024-05-31 to 2024-06-10
      Then the interest return on 2024-06-10 is 0.02455796%

    Scenario: A sinking fund pays on its date
      # A quarter is repaid at 100 while the price is 96: a gain of 1 on 96 and 1.72 of interest.
      Given an eligible bond
      And the bond is priced at 96 from 2024-01-01
      And on 2024-06-05 25% of the bond is repaid at 100
      When the index is calculated from 2024-05-31 to 2024-06-28
      Then the price return on 2024-06-05 is 1.02333197%
      And the bond is held at a par of 37,500,000,000
