Feature: Broad corporate

  Background:
    Given the methodology "broad-corporate"
    And an eligible bond has:
      | issuer_type | corporate   |
      | rating_sp   | A           |
      | par         | 500 million |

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

  @size
  Rule: At least US$300 million is outstanding

    Scenario Outline: Just under, at and just over the minimum
      Given these otherwise eligible bonds:
        | id   | par   |
        | BOND | <par> |
      When the index is rebalanced for April 2024
      Then the bond is <outcome>
      Examples:
        | par         | outcome                 |
        | 299,999,999 | excluded by rule "size" |
        | 300,000,000 | included                |
        | 300,000,001 | included                |

  @term
  Rule: At least a year is left to run from the end of the month

    Scenario Outline: Around 30 April 2025
      Given these otherwise eligible bonds:
        | id   | maturity   |
        | BOND | <maturity> |
      When the index is rebalanced for April 2024
      Then the bond is <outcome>
      Examples:
        | maturity   | outcome                 |
        | 2025-04-29 | excluded by rule "term" |
        | 2025-04-30 | included                |
        | 2025-05-01 | included                |

  @fixed-coupon
  Rule: The coupon is fixed. A fixed-to-float bond is in until a year before it floats

    Scenario Outline: Each type of coupon
      Given these otherwise eligible bonds:
        | id   | coupon_type   | coupon   | float_date   |
        | BOND | <coupon type> | <coupon> | <float date> |
      When the index is rebalanced for April 2024
      Then the bond is <outcome>
      Examples:
        | coupon type    | coupon | float date | outcome                         |
        | fixed          | 5      | none       | included                        |
        | step           | 5      | none       | included                        |
        | zero           | 0      | none       | included                        |
        | floating       | 5      | 2030-06-15 | excluded by rule "fixed-coupon" |
        | pik            | 5      | none       | excluded by rule "fixed-coupon" |
        | fixed-to-float | 5      | 2025-04-30 | included                        |
        | fixed-to-float | 5      | 2025-04-29 | excluded by rule "fixed-coupon" |

  Rule: Trades settle on the next day, and on the first of the next month at a month's end

    Scenario: A 6% bond at 100 accrues from 46 days to 76 in February: 101.26667 / 100.76667
      Given an otherwise eligible bond with a coupon of 6
      When the index is calculated from 2024-01-31 to 2024-02-29
      Then the total return level on 2024-02-29 is 100.4962

    Scenario: Thursday 28 March settles on 1 April, after 106 days: 101.76667 / 101.26667
      Given an otherwise eligible bond with a coupon of 6
      When the index is calculated from 2024-02-29 to 2024-03-28
      Then the total return level on 2024-03-28 is 100.4937

  Rule: A bond that joins is bought at the ask

    Scenario: One of two equal bonds joins at 100.5, and is then worth 100: 200 / 200.5
      Given these otherwise eligible bonds:
        | id  | coupon | issuer  | as_of      |
        | OLD | 0      | Company | 2020-01-01 |
        | NEW | 0      | Company | 2024-04-10 |
      And the daily ask of bond "NEW" is 100.5 from 2024-04-10
      When the index is calculated from 2024-03-28 to 2024-05-01
      Then the price return on 2024-05-01 is -0.2494%

  Rule: The index is rebalanced at each month's end, on the data of three business days before

    Scenario: April and May 2024
      Then the rebalancings from 2024-04-01 to 2024-05-31 are:
        | reference  | announcement | rebalancing |
        | 2024-04-25 | 2024-04-25   | 2024-04-30  |
        | 2024-05-28 | 2024-05-28   | 2024-05-31  |
