Feature: Target maturity

  Background:
    Given the methodology "target-maturity"
    And an eligible bond has:
      | issuer_type | corporate  |
      | rating_sp   | A          |
      | maturity    | 2028-06-15 |

  @dollar-corporate
  Rule: The bond is a company's, in US dollars

    Scenario Outline: Other issuers and currencies
      Given these otherwise eligible bonds:
        | id   | issuer_type   | currency   |
        | BOND | <issuer type> | <currency> |
      When the index is rebalanced for April 2024
      Then the bond is <outcome>
      Examples:
        | issuer type | currency | outcome                             |
        | corporate   | USD      | included                            |
        | sovereign   | USD      | excluded by rule "dollar-corporate" |
        | corporate   | EUR      | excluded by rule "dollar-corporate" |

  @investment-grade
  Rule: The middle rating is BBB- or better

    Scenario Outline: The middle of three ratings, and the worse of two
      Given these otherwise eligible bonds:
        | id   | rating_sp   | rating_moodys   | rating_fitch   |
        | BOND | <rating sp> | <rating moodys> | <rating fitch> |
      When the index is rebalanced for April 2024
      Then the bond is <outcome>
      Examples:
        | rating sp | rating moodys | rating fitch | outcome                             |
        | BBB-      | Baa3          | BB           | included                            |
        | BBB       | Ba1           | BB+          | excluded by rule "investment-grade" |
        | BBB       | Ba1           | none         | excluded by rule "investment-grade" |
        | BBB       | Baa2          | BBB          | included                            |

  @fixed-coupon
  Rule: The coupon is fixed

    Scenario Outline: Two types of coupon
      Given these otherwise eligible bonds:
        | id   | coupon_type   |
        | BOND | <coupon type> |
      When the index is rebalanced for April 2024
      Then the bond is <outcome>
      Examples:
        | coupon type | outcome                         |
        | fixed       | included                        |
        | floating    | excluded by rule "fixed-coupon" |

  @due
  Rule: The bond matures in 2028

    Scenario Outline: At each end of the year
      Given these otherwise eligible bonds:
        | id   | maturity   |
        | BOND | <maturity> |
      When the index is rebalanced for April 2024
      Then the bond is <outcome>
      Examples:
        | maturity   | outcome                |
        | 2027-12-31 | excluded by rule "due" |
        | 2028-01-01 | included               |
        | 2028-12-31 | included               |
        | 2029-01-01 | excluded by rule "due" |

  @no-additions
  Rule: No bond joins during 2028. What the members pay is kept as cash, and earns the bill rate

    Scenario Outline: Each side of the new year
      Given these otherwise eligible bonds:
        | id     | member |
        | BOND   | no     |
        | MEMBER | yes    |
      And the series "BILL" is 3.6 on every day from 2027-12-01 to 2028-12-31
      When the index is rebalanced for <month>
      Then the bond is <outcome>
      And bond "MEMBER" is included
      Examples:
        | month         | outcome                         |
        | December 2027 | included                        |
        | January 2028  | excluded by rule "no-additions" |

    Scenario: The last bond is repaid in January. Cash earns a basis point a day until the index ends
      Given an otherwise eligible bond with a maturity of 2028-01-14
      And the series "BILL" is 3.6 on every day from 2027-12-01 to 2028-12-31
      When the index is calculated from 2027-12-31 to 2029-01-05
      Then the total return on 2028-01-20 is 0.01%
      And the total return on 2028-12-29 is 0.01%
      And there is no level on 2029-01-02

  @issuer-cap
  Rule: No issuer weighs more than 5%, if there are enough issuers or there is cash to take the excess

    Scenario: One large issuer among 26: the other 25 share 95%
      Given these otherwise eligible bonds:
        | id    | count | par         |
        | LARGE | 1     | 1 billion   |
        | SMALL | 25    | 100 million |
      When the index is rebalanced for April 2024
      Then the weights are:
        | id     | weight |
        | LARGE  | 5%     |
        | SMALL1 | 3.8%   |

    Scenario: With one bond left, cash takes the rest
      Given these otherwise eligible bonds:
        | id     | maturity   |
        | REPAID | 2028-01-14 |
        | LEFT   | 2028-06-15 |
      And the series "BILL" is 3.6 on every day from 2027-12-01 to 2028-12-31
      When the index is rebalanced for December 2027
      And the index is rebalanced for January 2028
      Then the weights are:
        | id   | weight |
        | LEFT | 5%     |

  Rule: The index is rebalanced at each month's end, on the data of three business days before

    Scenario: April and May 2024
      Then the rebalancings from 2024-04-01 to 2024-05-31 are:
        | reference  | announcement | rebalancing |
        | 2024-04-25 | 2024-04-25   | 2024-04-30  |
        | 2024-05-28 | 2024-05-28   | 2024-05-31  |
