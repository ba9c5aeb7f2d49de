Feature: A fixed mix of stocks and bonds
  The prices start at 60 and 40, so while they add up to 100 they are also the weights.

  Background:
    Given the methodology "fixed-mix"
    And these series:
      | date       | STOCKS | BONDS | RATE |
      | 2024-01-29 | 60     | 40    | 3.6  |

  @target-weights @drift
  Rule: The index starts at 60 to 40, and then holds units

    Scenario: Stocks gain 5% and then 5% again
      # 63 of 103 is 61.165049%, and 66.15 + 40 is 106.15.
      Given these series:
        | date       | STOCKS | BONDS |
        | 2024-01-30 | 63     | 40    |
        | 2024-01-31 | 66.15  | 40    |
      When the index is calculated from 2024-01-29 to 2024-01-31
      Then the total return level on 2024-01-31 is 1061.5
      And the weights at the close are:
        | date       | stocks     | bonds      | cash |
        | 2024-01-29 | 60%        | 40%        | 0    |
        | 2024-01-30 | 61.165049% | 38.834951% | 0    |

  @rebalancing
  Rule: The weights are put back at a month's last close, if one is 2 points or more from its target

    Scenario Outline: At the end of January
      Given these series:
        | date       | STOCKS   | BONDS   |
        | 2024-01-30 | <stocks> | <bonds> |
        | 2024-01-31 | <stocks> | <bonds> |
      When the index is calculated from 2024-01-29 to 2024-01-31
      Then the weights at the close are:
        | date       | stocks    |
        | 2024-01-30 | <stocks>% |
        | 2024-01-31 | <after>   |
      Examples:
        | stocks | bonds | after  |
        | 61.99  | 38.01 | 61.99% |
        | 62     | 38    | 60%    |
        | 62.01  | 37.99 | 60%    |
        | 58     | 42    | 60%    |

  @costs
  Rule: Each change of weight costs 0.05%, which comes off the next day's return

    Scenario: Two points are sold, and two are bought
      Given these series:
        | date       | STOCKS | BONDS |
        | 2024-01-31 | 62     | 38    |
        | 2024-02-01 | 62     | 38    |
      When the index is calculated from 2024-01-29 to 2024-02-01
      Then the total return on 2024-01-30 is 0%
      And the total return on 2024-02-01 is -0.0020000%

  @cash
  Rule: The excess return is the total return less the overnight rate

    Scenario: A day at 3.6%
      Given these series:
        | date       | STOCKS | BONDS |
        | 2024-01-30 | 61     | 40    |
      When the index is calculated from 2024-01-29 to 2024-01-30
      Then the total return on 2024-01-30 is 1%
      And the excess return on 2024-01-30 is 0.99%
