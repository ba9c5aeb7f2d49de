Feature: Constrained high yield

  Background:
    Given the methodology "constrained-high-yield"
    And an eligible bond has:
      | issuer_type | corporate   |
      | rating_sp   | BB          |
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

  @high-yield
  Rule: The average rating is below BBB-

    Scenario Outline: An average that is half way goes to the worse grade
      Given these otherwise eligible bonds:
        | id   | rating_sp   | rating_moodys   |
        | BOND | <rating sp> | <rating moodys> |
      When the index is rebalanced for April 2024
      Then the bond is <outcome>
      Examples:
        | rating sp | rating moodys | outcome                       |
        | BBB-      | Baa3          | excluded by rule "high-yield" |
        | BBB-      | Ba1           | included                      |
        | BBB       | Ba1           | excluded by rule "high-yield" |
        | B         | B2            | included                      |

  @size
  Rule: At least US$250 million is outstanding

    Scenario Outline: Just under, at and just over the minimum
      Given these otherwise eligible bonds:
        | id   | par   |
        | BOND | <par> |
      When the index is rebalanced for April 2024
      Then the bond is <outcome>
      Examples:
        | par         | outcome                 |
        | 249,999,999 | excluded by rule "size" |
        | 250,000,000 | included                |
        | 250,000,001 | included                |

  @term-at-issue
  Rule: The bond had at least 18 months to run when it was issued

    Scenario Outline: Issued on 15 March 2024
      Given these otherwise eligible bonds:
        | id   | issue_date   | maturity   |
        | BOND | <issue date> | <maturity> |
      When the index is rebalanced for April 2024
      Then the bond is <outcome>
      Examples:
        | issue date | maturity   | outcome                          |
        | 2024-03-15 | 2025-09-14 | excluded by rule "term-at-issue" |
        | 2024-03-15 | 2025-09-15 | included                         |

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

  @coupon
  Rule: The coupon is fixed, and is paid in cash or in kind

    Scenario Outline: Each type of coupon
      Given these otherwise eligible bonds:
        | id   | coupon_type   | coupon   |
        | BOND | <coupon type> | <coupon> |
      When the index is rebalanced for April 2024
      Then the bond is <outcome>
      Examples:
        | coupon type | coupon | outcome                   |
        | fixed       | 5      | included                  |
        | step        | 5      | included                  |
        | zero        | 0      | included                  |
        | pik         | 5      | included                  |
        | floating    | 5      | excluded by rule "coupon" |

  @not-in-default
  Rule: A bond that has defaulted, and so trades flat, is out

    Scenario Outline: With and without a flat date
      Given these otherwise eligible bonds:
        | id   | flat_date   |
        | BOND | <flat date> |
      When the index is rebalanced for April 2024
      Then the bond is <outcome>
      Examples:
        | flat date  | outcome                           |
        | none       | included                          |
        | 2024-03-15 | excluded by rule "not-in-default" |

  @issuer-cap
  Rule: No issuer weighs more than 2%. If there are fewer than 50, all weigh the same

    Scenario: One large issuer among 57: the other 56 share 98%
      Given these otherwise eligible bonds:
        | id    | count | par         |
        | LARGE | 1     | 5 billion   |
        | SMALL | 56    | 500 million |
      When the index is rebalanced for April 2024
      Then the weights are:
        | id     | weight |
        | LARGE  | 2%     |
        | SMALL1 | 1.75%  |

    Scenario: Four issuers of different sizes
      Given these otherwise eligible bonds:
        | id    | count | par         |
        | LARGE | 1     | 5 billion   |
        | SMALL | 3     | 500 million |
      When the index is rebalanced for April 2024
      Then the weights are:
        | id     | weight |
        | LARGE  | 25%    |
        | SMALL1 | 25%    |

  Rule: Trades settle on the next day

    Scenario: A 6% bond at 100 accrues from 46 days to 76 in February: 101.26667 / 100.76667
      Given an otherwise eligible bond with a coupon of 6
      When the index is calculated from 2024-01-31 to 2024-02-29
      Then the total return level on 2024-02-29 is 100.4962

    Scenario: Thursday 28 March settles on the 29th, after 104 days: 101.73333 / 101.26667
      Given an otherwise eligible bond with a coupon of 6
      When the index is calculated from 2024-02-29 to 2024-03-28
      Then the total return level on 2024-03-28 is 100.4608

  Rule: The index is rebalanced at each month's end, on the data of three business days before

    Scenario: April and May 2024
      Then the rebalancings from 2024-04-01 to 2024-05-31 are:
        | reference  | announcement | rebalancing |
        | 2024-04-25 | 2024-04-25   | 2024-04-30  |
        | 2024-05-28 | 2024-05-28   | 2024-05-31  |
