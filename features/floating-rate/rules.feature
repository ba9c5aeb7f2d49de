Feature: Floating rate

  Background:
    Given the methodology "floating-rate"
    And an eligible bond has:
      | coupon_type | floating    |
      | rating_sp   | A           |
      | par         | 500 million |
      | maturity    | 2027-06-15  |

  @dollar
  Rule: The bond is in US dollars

    Scenario Outline: Two currencies
      Given these otherwise eligible bonds:
        | id   | currency   |
        | BOND | <currency> |
      When the index is rebalanced for April 2024
      Then the bond is <outcome>
      Examples:
        | currency | outcome                   |
        | USD      | included                  |
        | EUR      | excluded by rule "dollar" |

  @floating
  Rule: The coupon floats from the start

    Scenario Outline: Each type of coupon
      Given these otherwise eligible bonds:
        | id   | coupon_type   |
        | BOND | <coupon type> |
      When the index is rebalanced for April 2024
      Then the bond is <outcome>
      Examples:
        | coupon type    | outcome                     |
        | floating       | included                    |
        | fixed-to-float | excluded by rule "floating" |
        | fixed          | excluded by rule "floating" |

    Scenario: The fixing of 13 March and the spread give 5.4%, and 31 days of it follow 46: 101.155 / 100.69
      Given these otherwise eligible bonds:
        | id   | reference_rate | spread | reset_lag | frequency | day_count |
        | BOND | TERM           | 40     | 2         | 4         | ACT/360   |
      And these series:
        | date       | TERM |
        | 2024-03-13 | 5    |
        | 2024-03-14 | 5.2  |
      When the index is calculated from 2024-04-30 to 2024-05-31
      Then the total return level on 2024-05-31 is 100.4618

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
  Rule: From the end of the month, at least one month and under five years are left to run

    Scenario Outline: From 30 April 2024
      Given these otherwise eligible bonds:
        | id   | maturity   |
        | BOND | <maturity> |
      When the index is rebalanced for April 2024
      Then the bond is <outcome>
      Examples:
        | maturity   | outcome                 |
        | 2024-05-30 | excluded by rule "term" |
        | 2024-05-31 | included                |
        | 2029-04-29 | included                |
        | 2029-04-30 | excluded by rule "term" |

  Rule: The index is rebalanced at each month's end, on the data of three business days before

    Scenario: April and May 2024
      Then the rebalancings from 2024-04-01 to 2024-05-31 are:
        | reference  | announcement | rebalancing |
        | 2024-04-25 | 2024-04-25   | 2024-04-30  |
        | 2024-05-28 | 2024-05-28   | 2024-05-31  |
