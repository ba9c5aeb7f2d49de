Feature: World government

  Background:
    Given the methodology "world-government"
    And an eligible bond has:
      | issuer_type           | sovereign  |
      | country               | US         |
      | rating_sp             | AA         |
      | par                   | 60 billion |
      | central_bank_holdings | 0          |

  @government
  Rule: The bond is a government's, with a fixed coupon

    Scenario Outline: Beside a bond that keeps its market in
      Given these otherwise eligible bonds:
        | id    | issuer_type | coupon_type |
        | BOND  | <issuer>    | <coupon>    |
        | LARGE | sovereign   | fixed       |
      When the index is rebalanced for April 2024
      Then the bond is <outcome>
      Examples:
        | issuer    | coupon   | outcome                       |
        | sovereign | fixed    | included                      |
        | agency    | fixed    | excluded by rule "government" |
        | sovereign | floating | excluded by rule "government" |

  @size
  Rule: The public par is at least the minimum for its currency

    Scenario Outline: The central bank holds 100 million of each, and nothing of the bond that keeps the market in
      Given these otherwise eligible bonds:
        | id    | currency   | par        | central_bank_holdings |
        | AT    | <currency> | <par>      | 100,000,000           |
        | UNDER | <currency> | <par>      | 100,000,001           |
        | LARGE | USD        | 60 billion | 0                     |
      When the index is rebalanced for April 2024
      Then bond "AT" is included
      And bond "UNDER" is excluded by rule "size"
      Examples:
        | currency | par           |
        | USD      | 5.1 billion   |
        | EUR      | 2.6 billion   |
        | GBP      | 2.1 billion   |
        | JPY      | 500.1 billion |
        | CAD      | 2.6 billion   |
        | AUD      | 850 million   |

  @term
  Rule: At least a year is left to run from the end of the month

    Scenario: Around 30 April 2025
      Given these otherwise eligible bonds:
        | id    | maturity   |
        | AT    | 2025-04-30 |
        | UNDER | 2025-04-29 |
      When the index is rebalanced for April 2024
      Then bond "AT" is included
      And bond "UNDER" is excluded by rule "term"

  @market-rating
  Rule: A market joins when it is rated A- or better. It leaves, with all its bonds, below BBB-

    Scenario Outline: A bond that is not a member goes the way of its market's other bond
      Given these otherwise eligible bonds:
        | id    | rating_sp | member         |
        | BOND  | AA        | no             |
        | OTHER | <rating>  | <market is in> |
      When the index is rebalanced for April 2024
      Then the bond is <outcome>
      Examples:
        | rating | market is in | outcome                          |
        | A-     | no           | included                         |
        | BBB+   | no           | excluded by rule "market-rating" |
        | BBB-   | yes          | included                         |
        | BB+    | yes          | excluded by rule "market-rating" |

  @market-size
  Rule: A market joins at a size of US$50 billion. It leaves, with all its bonds, below US$25 billion

    Scenario Outline: A bond of 8 billion euros counts for 10 billion dollars
      Given these otherwise eligible bonds:
        | id    | currency | par       | member         |
        | BOND  | EUR      | 8 billion | no             |
        | OTHER | USD      | <par>     | <market is in> |
      When the index is rebalanced for April 2024
      Then the bond is <outcome>
      Examples:
        | par            | market is in | outcome                        |
        | 40,000,000,000 | no           | included                       |
        | 39,999,999,999 | no           | excluded by rule "market-size" |
        | 15,000,000,000 | yes          | included                       |
        | 14,999,999,999 | yes          | excluded by rule "market-size" |

    Scenario: Bonds that are not eligible add nothing to its size, and do not lower its rating
      Given these otherwise eligible bonds:
        | id     | issuer_type | par        | maturity   | rating_sp |
        | BOND   | sovereign   | 49 billion | 2045-06-15 | AA        |
        | AGENCY | agency      | 10 billion | 2045-06-15 | BB        |
        | SMALL  | sovereign   | 2 billion  | 2045-06-15 | BB        |
        | SHORT  | sovereign   | 10 billion | 2024-12-15 | BB        |
      When the index is rebalanced for April 2024
      Then the bond is excluded by rule "market-size"

  @public-value
  Rule: Each bond weighs the market value of its public par

    Scenario: The central bank holds three quarters of the larger bond
      Given these otherwise eligible bonds:
        | id   | par         | central_bank_holdings |
        | HELD | 120 billion | 90 billion            |
        | FREE | 60 billion  | 0                     |
      When the index is rebalanced for April 2024
      Then the weights are:
        | id   | weight   |
        | HELD | 33.3333% |
        | FREE | 66.6667% |

  @country-cap
  Rule: No country weighs more than 25%, if there are enough countries

    Scenario: One large country among five
      Given these otherwise eligible bonds:
        | id | country | par         |
        | US | US      | 600 billion |
        | DE | DE      | 60 billion  |
        | FR | FR      | 60 billion  |
        | GB | GB      | 60 billion  |
        | CA | CA      | 60 billion  |
      When the index is rebalanced for April 2024
      Then the weights are:
        | id | weight |
        | US | 25%    |
        | DE | 18.75% |

  Rule: The index is rebalanced at each month's end, on the data of three business days before

    Scenario: April and May 2024
      Then the rebalancings from 2024-04-01 to 2024-05-31 are:
        | reference  | announcement | rebalancing |
        | 2024-04-25 | 2024-04-25   | 2024-04-30  |
        | 2024-05-28 | 2024-05-28   | 2024-05-31  |
