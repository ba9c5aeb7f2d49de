Feature: Inflation-linked

  Background:
    Given the methodology "inflation-linked"
    And an eligible bond has:
      | issuer_type           | sovereign        |
      | coupon_type           | inflation-linked |
      | inflation_index       | CPI              |
      | base_index            | 300              |
      | par                   | 1 billion        |
      | central_bank_holdings | 0                |

  @dollar-government
  Rule: The bond is a government's, in US dollars

    Scenario Outline: Other issuers and currencies
      Given these otherwise eligible bonds:
        | id   | issuer_type   | currency   |
        | BOND | <issuer type> | <currency> |
      And these series:
        | date       | CPI   |
        | 2023-10-01 | 300   |
        | 2023-11-01 | 300   |
        | 2023-12-01 | 300   |
        | 2024-01-01 | 300   |
        | 2024-02-01 | 300   |
        | 2024-03-01 | 303.1 |
      When the index is rebalanced for April 2024
      Then the bond is <outcome>
      Examples:
        | issuer type | currency | outcome                              |
        | sovereign   | USD      | included                             |
        | corporate   | USD      | excluded by rule "dollar-government" |
        | sovereign   | EUR      | excluded by rule "dollar-government" |

  @linked
  Rule: The bond's payments follow a price index

    Scenario Outline: With and without an index
      Given these otherwise eligible bonds:
        | id   | inflation_index   |
        | BOND | <inflation index> |
      And these series:
        | date       | CPI   |
        | 2023-10-01 | 300   |
        | 2023-11-01 | 300   |
        | 2023-12-01 | 300   |
        | 2024-01-01 | 300   |
        | 2024-02-01 | 300   |
        | 2024-03-01 | 303.1 |
      When the index is rebalanced for April 2024
      Then the bond is <outcome>
      Examples:
        | inflation index | outcome                   |
        | CPI             | included                  |
        | none            | excluded by rule "linked" |

  @size
  Rule: The public par is at least US$500 million

    Scenario Outline: Of 1 billion, the central bank holds about a half
      Given these otherwise eligible bonds:
        | id   | central_bank_holdings   |
        | BOND | <central bank holdings> |
      And these series:
        | date       | CPI   |
        | 2023-10-01 | 300   |
        | 2023-11-01 | 300   |
        | 2023-12-01 | 300   |
        | 2024-01-01 | 300   |
        | 2024-02-01 | 300   |
        | 2024-03-01 | 303.1 |
      When the index is rebalanced for April 2024
      Then the bond is <outcome>
      Examples:
        | central bank holdings | outcome                 |
        | 500,000,001           | excluded by rule "size" |
        | 500,000,000           | included                |

  @term
  Rule: At least a year is left to run from the end of the month

    Scenario Outline: Around 30 April 2025
      Given these otherwise eligible bonds:
        | id   | maturity   |
        | BOND | <maturity> |
      And these series:
        | date       | CPI   |
        | 2023-10-01 | 300   |
        | 2023-11-01 | 300   |
        | 2023-12-01 | 300   |
        | 2024-01-01 | 300   |
        | 2024-02-01 | 300   |
        | 2024-03-01 | 303.1 |
      When the index is rebalanced for April 2024
      Then the bond is <outcome>
      Examples:
        | maturity   | outcome                 |
        | 2025-04-29 | excluded by rule "term" |
        | 2025-04-30 | included                |

  @public-value
  Rule: Each bond weighs the market value of its public par, with inflation

    Scenario: Three quarters of the larger bond are held, and the other has an index ratio of 1.2: 0.5 and 1.2, out of 1.7
      Given these otherwise eligible bonds:
        | id   | par       | central_bank_holdings | base_index |
        | HELD | 2 billion | 1.5 billion           | 300        |
        | OLD  | 1 billion | 0                     | 250        |
      And these series:
        | date       | CPI   |
        | 2023-10-01 | 300   |
        | 2023-11-01 | 300   |
        | 2023-12-01 | 300   |
        | 2024-01-01 | 300   |
        | 2024-02-01 | 300   |
        | 2024-03-01 | 303.1 |
      When the index is rebalanced for April 2024
      Then the weights are:
        | id   | weight   |
        | HELD | 29.4118% |
        | OLD  | 70.5882% |

  Rule: Trades settle on the next day

    Scenario: The reference index rises by 0.1 a day in May, so 15 May's close has the 301.5 of the 16th
      Given an otherwise eligible bond with a coupon of 0
      And these series:
        | date       | CPI   |
        | 2023-10-01 | 300   |
        | 2023-11-01 | 300   |
        | 2023-12-01 | 300   |
        | 2024-01-01 | 300   |
        | 2024-02-01 | 300   |
        | 2024-03-01 | 303.1 |
      When the index is calculated from 2024-04-30 to 2024-05-15
      Then the price return level on 2024-05-15 is 100.5

  Rule: The index is rebalanced at each month's end, on the data of three business days before

    Scenario: April and May 2024
      Then the rebalancings from 2024-04-01 to 2024-05-31 are:
        | reference  | announcement | rebalancing |
        | 2024-04-25 | 2024-04-25   | 2024-04-30  |
        | 2024-05-28 | 2024-05-28   | 2024-05-31  |
