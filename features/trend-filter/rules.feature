Feature: Stocks above their 200-day average

  Background:
    Given the methodology "trend-filter"
    And these series:
      | date       | RATE |
      | 2023-01-03 | 3.6  |

  @target-weights
  Rule: The index is in stocks while they are above their average of 200 business days

    Scenario Outline: After a flat year
      Given the series "STOCKS" is 100 on every day from 2023-06-01 to 2024-05-28
      And the series "STOCKS" is <last> on every day from 2024-05-29 to 2024-05-29
      When the index is calculated from 2024-05-29 to 2024-05-29
      Then the weights at the close are:
        | date       | stocks   |
        | 2024-05-29 | <weight> |
      Examples:
        | last   | weight |
        | 99.99  | 0      |
        | 100    | 0      |
        | 100.01 | 100%   |

    Scenario: The average has 200 days
      # 2023-08-14 is the first of the 200 days, and the only one at 120.
      Given the series "STOCKS" is 120 on every day from 2023-06-01 to 2023-08-14
      And the series "STOCKS" is 100 on every day from 2023-08-15 to 2024-05-29
      When the index is calculated from 2024-05-29 to 2024-05-29
      Then the figure "average" is 100.1

  @rebalancing @cash
  Rule: Each close acts on the day before's signal, and cash earns the overnight rate

    Scenario: Stocks rise through their average on a Tuesday
      # Cash earns 3.6% over 360 days until Wednesday's close.
      Given the series "STOCKS" is 100 on every day from 2023-06-01 to 2024-06-03
      And these series:
        | date       | STOCKS |
        | 2024-06-04 | 101    |
        | 2024-06-05 | 110    |
        | 2024-06-06 | 121    |
      When the index is calculated from 2024-05-31 to 2024-06-06
      Then the total return on 2024-06-05 is 0.01%
      And the total return on 2024-06-06 is 10%
      And the weights at the close are:
        | date       | stocks | cash |
        | 2024-06-04 | 0      | 100% |
        | 2024-06-05 | 100%   | 0    |
