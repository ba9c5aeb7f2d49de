Feature: My equity index

  Background:
    Given the methodology "methodology.yaml"

  @minimum-size
  Rule: The stock is large enough

    Scenario Outline: Market value around the minimum, at a price of 100
      Given an otherwise eligible stock with a share count of <shares>
      When the index is rebalanced for March 2024
      Then the stock is <outcome>
      Examples:
        | shares      | outcome                         |
        | 200,000,000 | included                        |
        | 199,999,999 | excluded by rule "minimum-size" |

  Rule: The index rebalances after each quarter's third Friday

    Scenario: The first quarter of 2024
      Then the rebalancings from 2024-01-01 to 2024-03-31 are:
        | reference  | announcement | rebalancing |
        | 2024-03-08 | 2024-03-08   | 2024-03-15  |
