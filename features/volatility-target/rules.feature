Feature: Stocks at 10% volatility
  When stocks swing up and down by s, the standard deviation of their last 20 returns is s x sqrt(20 / 19).

  Background:
    Given the methodology "volatility-target"
    And these series:
      | date       | RATE |
      | 2023-01-03 | 3.6  |

  @target-weights
  Rule: The weight is 10% over the higher of two volatilities, and at most 150%

    Scenario Outline: Steady swings
      # A swing of 1% is a volatility of 1% x sqrt(252 x 20 / 19), or 16.286901%.
      Given on each "nyse" day from 2024-02-01 to 2024-05-31 these series swing:
        | series | swing   |
        | STOCKS | <swing> |
      When the index is calculated from 2024-05-31 to 2024-05-31
      Then the weights at the close are:
        | date       | stocks   |
        | 2024-05-31 | <weight> |
      Examples:
        | swing | weight      |
        | 1%    | 61.399033%  |
        | 0.41% | 149.753739% |
        | 0.4%  | 150%        |

    Scenario: The last 20 days are calm
      # 40 of the 60 returns are 1%, up or down, so the volatility is 1% x sqrt(252 x 40 / 59).
      Given on each "nyse" day from 2024-02-01 to 2024-05-02 these series swing:
        | series | swing |
        | STOCKS | 1%    |
      And the series "STOCKS" is 100 on every day from 2024-05-03 to 2024-05-31
      When the index is calculated from 2024-05-31 to 2024-05-31
      Then the figure "volatility" is 13.070863%

  @rebalancing @cash
  Rule: Each close uses the day before's volatility, and a weight above 100% borrows at the rate

    Scenario: A fall of 10% after calm
      # 150% loses 15%, and the 50% that is borrowed costs 3.6% over 360 days.
      # With the fall, the last 20 returns are 0, ln 0.9, and 18 swings of 0.1%.
      Given on each "nyse" day from 2024-02-01 to 2024-05-31 these series swing:
        | series | swing |
        | STOCKS | 0.1%  |
      And these series:
        | date       | STOCKS |
        | 2024-06-03 | 100    |
        | 2024-06-04 | 90     |
        | 2024-06-05 | 90     |
      When the index is calculated from 2024-05-31 to 2024-06-05
      Then the total return on 2024-06-04 is -15.005%
      And the weights at the close are:
        | date       | stocks     |
        | 2024-06-04 | 150%       |
        | 2024-06-05 | 26.715698% |
