Feature: My bond index

  Background:
    Given the methodology "methodology.yaml"
    And an eligible bond has:
      | S&P rating | AA |

  @minimum-par
  Rule: The bond is large enough

    Scenario Outline: Par amount around the minimum
      Given an otherwise eligible bond with a par amount of <par>
      When the index is rebalanced for March 2024
      Then the bond is <outcome>
      Examples:
        | par        | outcome                        |
        | 25,000,000 | included                       |
        | 24,999,999 | excluded by rule "minimum-par" |

  @investment-grade
  Rule: The bond is investment grade

    Scenario Outline: Ratings around the boundary
      Given an otherwise eligible bond with an S&P rating of <rating>
      When the index is rebalanced for March 2024
      Then the bond is <outcome>
      Examples:
        | rating | outcome                             |
        | BBB-   | included                            |
        | BB+    | excluded by rule "investment-grade" |
        | none   | excluded by rule "investment-grade" |

  @minimum-term
  Rule: The bond has a year to run

    Scenario Outline: Maturity around the end of March 2025
      Given an otherwise eligible bond with a maturity of <maturity>
      When the index is rebalanced for March 2024
      Then the bond is <outcome>
      Examples:
        | maturity   | outcome                         |
        | 2025-03-31 | included                        |
        | 2025-03-30 | excluded by rule "minimum-term" |

  Rule: The index rebalances on each month's last business day

    Scenario: Good Friday brings March forward
      Then the rebalancings from 2024-03-01 to 2024-03-31 are:
        | reference  | announcement | rebalancing |
        | 2024-03-25 | 2024-03-26   | 2024-03-28  |
