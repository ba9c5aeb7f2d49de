Feature: My strategy

  Background:
    Given the methodology "methodology.yaml"

  @target-weights @rebalancing
  Rule: The weights drift, and go back to 60 and 40 at a month's end

    Scenario: Stocks gain a tenth
      # 66 of 106 is 62.2642%.
      Given these series:
        | date       | STOCKS | BONDS |
        | 2024-01-29 | 100    | 100   |
        | 2024-01-30 | 110    | 100   |
        | 2024-01-31 | 110    | 100   |
      When the index is calculated from 2024-01-29 to 2024-01-31
      Then the level on 2024-01-30 is 106
      And the weights at the close are:
        | date       | stocks   | bonds    |
        | 2024-01-30 | 62.2642% | 37.7358% |
        | 2024-01-31 | 60%      | 40%      |
