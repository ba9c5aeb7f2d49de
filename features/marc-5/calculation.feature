Feature: The MARC 5% calculation
  From 6 March to 31 May 2024 there are 61 business days, so 60 returns. When the three series swing together by 1%, 2%
  and 0.5% a day, their weights are 2/7, 1/7 and 4/7, and the basket swings by 6/7 of 1%. Times the square root of 252
  that is 13.606721% a year, so the leverage is 5% over it: 36.746546%. The rate is zero unless a scenario gives one.

  Background:
    Given the methodology "marc-5"
    And these series:
      | date       | FEDFUNDS |
      | 2024-01-02 | 0        |

  @inverse-volatility-weights
  Rule: Weights are in proportion to one over long-term volatility

    Scenario: Three volatilities
      Given on each "nyse" day from 2024-03-06 to 2024-05-31 these series swing:
        | series   | swing |
        | SP500TR  | 1%    |
        | GOLD_ER  | 2%    |
        | UST10_ER | 0.5%  |
      When the index is calculated from 2024-05-31 to 2024-05-31
      Then the weight of "SP500TR" on 2024-05-31 is 28.571429%
      And the weight of "GOLD_ER" on 2024-05-31 is 14.285714%
      And the weight of "UST10_ER" on 2024-05-31 is 57.142857%

    Scenario: Components without any volatility share all the weight
      Given on each "nyse" day from 2024-03-06 to 2024-05-31 these series swing:
        | series   | swing |
        | SP500TR  | 1%    |
        | GOLD_ER  | 0%    |
        | UST10_ER | 0%    |
      When the index is calculated from 2024-05-31 to 2024-05-31
      Then the weight of "SP500TR" on 2024-05-31 is 0%
      And the weight of "GOLD_ER" on 2024-05-31 is 50%
      And the leverage on 2024-05-31 is 150%

  @variance-seed
  Rule: The first covariances come from the 60 returns that end on the start date

    Scenario: Only the last return is not zero
      # Its share of the short-term seed is 0.06 / (1 - 0.94^60), and it is ln 1.01.
      Given on each "nyse" day from 2024-03-06 to 2024-05-30 these series swing:
        | series   | swing |
        | SP500TR  | 0%    |
        | GOLD_ER  | 0%    |
        | UST10_ER | 0%    |
      And these series:
        | date       | SP500TR | GOLD_ER | UST10_ER | FEDFUNDS |
        | 2024-05-31 | 101     | 101     | 101      |          |
      When the index is calculated from 2024-05-31 to 2024-05-31
      Then the realized volatility on 2024-05-31 is 3.917248%

    Scenario: A 61st return does not count
      Given on each "nyse" day from 2024-03-06 to 2024-05-31 these series swing:
        | series   | swing |
        | SP500TR  | 1%    |
        | GOLD_ER  | 2%    |
        | UST10_ER | 0.5%  |
      And these series:
        | date       | SP500TR | GOLD_ER | UST10_ER | FEDFUNDS |
        | 2024-03-05 | 50      | 50      | 50       |          |
      When the index is calculated from 2024-05-31 to 2024-05-31
      Then the realized volatility on 2024-05-31 is 13.606721%

    Scenario: Fifty-nine returns are too few
      Given on each "nyse" day from 2024-03-07 to 2024-05-31 these series swing:
        | series   | swing |
        | SP500TR  | 1%    |
        | GOLD_ER  | 2%    |
        | UST10_ER | 0.5%  |
      When the index is calculated from 2024-05-31 to 2024-05-31
      Then the run is refused, saying "its seed needs 60 daily returns"

  @ewma
  Rule: Each day's returns update a short-term and a long-term covariance

    Scenario: Weights follow the long-term one
      # Equities move 1% as usual and the other two stand still, so their volatilities fall by the square root of 0.97.
      Given on each "nyse" day from 2024-03-06 to 2024-05-31 these series swing:
        | series   | swing |
        | SP500TR  | 1%    |
        | GOLD_ER  | 2%    |
        | UST10_ER | 0.5%  |
      And these series:
        | date       | SP500TR      | GOLD_ER | UST10_ER | FEDFUNDS |
        | 2024-06-03 | 101.00501671 | 100     | 100      |          |
      When the index is calculated from 2024-05-31 to 2024-06-03
      Then the weight of "SP500TR" on 2024-06-03 is 28.261637%

  @realized-volatility
  Rule: The basket's volatility is the higher of the two estimates

    Scenario: After a still day, the long-term one
      # The variance keeps 0.97 of itself.
      Given on each "nyse" day from 2024-03-06 to 2024-05-31 these series swing:
        | series   | swing |
        | SP500TR  | 1%    |
        | GOLD_ER  | 2%    |
        | UST10_ER | 0.5%  |
      And these series:
        | date       | SP500TR | GOLD_ER | UST10_ER | FEDFUNDS |
        | 2024-06-03 | 100     | 100     | 100      |          |
      When the index is calculated from 2024-05-31 to 2024-06-03
      Then the realized volatility on 2024-06-03 is 13.401066%

    Scenario: After a day of twice the usual move, the short-term one
      # The variance grows by 0.94 + 0.06 x 4.
      Given on each "nyse" day from 2024-03-06 to 2024-05-31 these series swing:
        | series   | swing |
        | SP500TR  | 1%    |
        | GOLD_ER  | 2%    |
        | UST10_ER | 0.5%  |
      And these series:
        | date       | SP500TR      | GOLD_ER      | UST10_ER     | FEDFUNDS |
        | 2024-06-03 | 102.02013400 | 104.08107742 | 101.00501671 |          |
      When the index is calculated from 2024-05-31 to 2024-06-03
      Then the realized volatility on 2024-06-03 is 14.780682%

  @volatility-target
  Rule: Leverage is 5% over that volatility

    Scenario: The usual swings
      Given on each "nyse" day from 2024-03-06 to 2024-05-31 these series swing:
        | series   | swing |
        | SP500TR  | 1%    |
        | GOLD_ER  | 2%    |
        | UST10_ER | 0.5%  |
      When the index is calculated from 2024-05-31 to 2024-05-31
      Then the leverage on 2024-05-31 is 36.746546%

  @leverage-cap
  Rule: Leverage is at most 150%

    Scenario Outline: Swings around the one that needs exactly 150%
      Given on each "nyse" day from 2024-03-06 to 2024-05-31 these series swing:
        | series   | swing   |
        | SP500TR  | <swing> |
        | GOLD_ER  | <swing> |
        | UST10_ER | <swing> |
      When the index is calculated from 2024-05-31 to 2024-05-31
      Then the leverage on 2024-05-31 is <leverage>
      Examples:
        | swing   | leverage    |
        | 0.21%   | 149.985902% |
        | 0.2099% | 150%        |
        | 0.1%    | 150%        |

  @two-day-lag
  Rule: A day's return is earned on the exposure of two business days before

    Scenario: The first two days both use the start's, and the third uses the first's
      # 3 June is still, which lifts the leverage by one over the square root of 0.97. Then all rise 1% a day.
      Given on each "nyse" day from 2024-03-06 to 2024-05-31 these series swing:
        | series   | swing |
        | SP500TR  | 1%    |
        | GOLD_ER  | 2%    |
        | UST10_ER | 0.5%  |
      And these series:
        | date       | SP500TR | GOLD_ER | UST10_ER | FEDFUNDS |
        | 2024-06-03 | 100     | 100     | 100      |          |
        | 2024-06-04 | 101     | 101     | 101      |          |
        | 2024-06-05 | 102.01  | 102.01  | 102.01   |          |
      When the index is calculated from 2024-05-31 to 2024-06-05
      Then the excess return on 2024-06-04 is 0.367465%
      And the excess return on 2024-06-05 is 0.373105%

  @equity-excess-return
  Rule: Equities earn their total return less the previous day's rate

    Scenario: Three days at 3.6% cost 0.03%, and only equities pay it
      Given on each "nyse" day from 2024-03-06 to 2024-05-31 these series swing:
        | series   | swing |
        | SP500TR  | 1%    |
        | GOLD_ER  | 2%    |
        | UST10_ER | 0.5%  |
      And these series:
        | date       | SP500TR | GOLD_ER | UST10_ER | FEDFUNDS |
        | 2024-05-31 |         |         |          | 3.6      |
        | 2024-06-03 | 101     | 100     | 100      | 9        |
      When the index is calculated from 2024-05-31 to 2024-06-03
      # The leverage, times 2/7, times 0.97%.
      Then the excess return on 2024-06-03 is 0.101840%

  @total-return
  Rule: Total return is excess return plus the previous day's rate

    Scenario: Equities rise by just their funding cost
      Given on each "nyse" day from 2024-03-06 to 2024-05-31 these series swing:
        | series   | swing |
        | SP500TR  | 1%    |
        | GOLD_ER  | 2%    |
        | UST10_ER | 0.5%  |
      And these series:
        | date       | SP500TR | GOLD_ER | UST10_ER | FEDFUNDS |
        | 2024-05-31 |         |         |          | 3.6      |
        | 2024-06-03 | 100.03  | 100     | 100      | 9        |
      When the index is calculated from 2024-05-31 to 2024-06-03
      Then the excess return on 2024-06-03 is 0%
      And the total return on 2024-06-03 is 0.03%

    Scenario: Rates that look like fractions are flagged
      Given on each "nyse" day from 2024-03-06 to 2024-05-31 these series swing:
        | series   | swing |
        | SP500TR  | 1%    |
        | GOLD_ER  | 2%    |
        | UST10_ER | 0.5%  |
      And these series:
        | date       | SP500TR | GOLD_ER | UST10_ER | FEDFUNDS |
        | 2024-05-31 |         |         |          | 0.0533   |
        | 2024-06-03 | 100     | 100     | 100      |          |
      When the index is calculated from 2024-05-31 to 2024-06-03
      Then a warning says "looks like fractions"

  @prior-value
  Rule: A component that is not published keeps its prior value

    Scenario: Gold misses a day, and catches up the next
      Given on each "nyse" day from 2024-03-06 to 2024-05-31 these series swing:
        | series   | swing |
        | SP500TR  | 1%    |
        | GOLD_ER  | 2%    |
        | UST10_ER | 0.5%  |
      And these series:
        | date       | SP500TR | GOLD_ER | UST10_ER | FEDFUNDS |
        | 2024-06-03 | 100     |         | 100      |          |
        | 2024-06-04 | 100     | 107     | 100      |          |
      When the index is calculated from 2024-05-31 to 2024-06-04
      Then the excess return on 2024-06-03 is 0%
      And the excess return on 2024-06-04 is 0.367465%
      And a warning says "2024-06-03 GOLD_ER: no value; 100 is carried forward from 2024-05-31"

    Scenario Outline: When the S&P 500 misses a day, its funding is charged on that day or with its next value
      # 36% is 0.1% a day, on an exposure of 2/7 of 36.746546%. Friday's rate is still zero.
      Given the methodology is changed to say:
        """
        unpublished: <carried>
        lag: 5
        """
      And on each "nyse" day from 2024-03-06 to 2024-05-31 these series swing:
        | series   | swing |
        | SP500TR  | 1%    |
        | GOLD_ER  | 2%    |
        | UST10_ER | 0.5%  |
      And these series:
        | date       | SP500TR | GOLD_ER | UST10_ER | FEDFUNDS |
        | 2024-06-03 | 100     | 100     | 100      | 36       |
        | 2024-06-04 |         | 100     | 100      | 36       |
        | 2024-06-05 | 100     | 100     | 100      | 36       |
      When the index is calculated from 2024-05-31 to 2024-06-05
      Then the excess return on 2024-06-04 is <missed>
      And the excess return on 2024-06-05 is <next>
      Examples:
        | carried             | missed     | next       |
        | carry-total-return  | -0.010499% | -0.010499% |
        | carry-excess-return | 0%         | -0.020998% |

    Scenario: Five days are allowed, and a sixth is not
      Given on each "nyse" day from 2024-03-06 to 2024-05-31 these series swing:
        | series   | swing |
        | SP500TR  | 1%    |
        | GOLD_ER  | 2%    |
        | UST10_ER | 0.5%  |
      And these series:
        | date       | SP500TR | GOLD_ER | UST10_ER | FEDFUNDS |
        | 2024-06-03 | 100     |         | 100      |          |
        | 2024-06-04 | 100     |         | 100      |          |
        | 2024-06-05 | 100     |         | 100      |          |
        | 2024-06-06 | 100     |         | 100      |          |
        | 2024-06-07 | 100     |         | 100      |          |
        | 2024-06-10 | 100     |         | 100      |          |
      When the index is calculated from 2024-05-31 to 2024-06-07
      Then the excess return on 2024-06-07 is 0%
      When the index is calculated from 2024-05-31 to 2024-06-10
      Then the run is refused, saying "GOLD_ER has no value after 2024-05-31"

    Scenario: A level of zero is refused
      Given on each "nyse" day from 2024-03-06 to 2024-05-31 these series swing:
        | series   | swing |
        | SP500TR  | 1%    |
        | GOLD_ER  | 2%    |
        | UST10_ER | 0.5%  |
      And these series:
        | date       | SP500TR | GOLD_ER | UST10_ER | FEDFUNDS |
        | 2024-06-03 | 100     | 0       | 100      |          |
      When the index is calculated from 2024-05-31 to 2024-06-03
      Then the run is refused, saying "GOLD_ER is 0 on 2024-06-03"

  @daily-rebalancing
  Rule: The index rebalances at every close

    Scenario: Leverage rises after each still day
      Given on each "nyse" day from 2024-03-06 to 2024-05-31 these series swing:
        | series   | swing |
        | SP500TR  | 1%    |
        | GOLD_ER  | 2%    |
        | UST10_ER | 0.5%  |
      And these series:
        | date       | SP500TR | GOLD_ER | UST10_ER | FEDFUNDS |
        | 2024-06-03 | 100     | 100     | 100      |          |
        | 2024-06-04 | 100     | 100     | 100      |          |
      When the index is calculated from 2024-05-31 to 2024-06-04
      Then the leverage on 2024-06-03 is 37.310465%
      And the leverage on 2024-06-04 is 37.883037%

    Scenario: A methodology can rebalance weekly instead
      Given on each "nyse" day from 2024-03-06 to 2024-05-31 these series swing:
        | series   | swing |
        | SP500TR  | 1%    |
        | GOLD_ER  | 2%    |
        | UST10_ER | 0.5%  |
      And the methodology is changed to say:
        """
        rebalance: weekly
        """
      And these series:
        | date       | SP500TR | GOLD_ER | UST10_ER | FEDFUNDS |
        | 2024-06-03 | 100     | 100     | 100      |          |
        | 2024-06-04 | 100     | 100     | 100      |          |
        | 2024-06-05 | 100     | 100     | 100      |          |
        | 2024-06-06 | 100     | 100     | 100      |          |
        | 2024-06-07 | 100     | 100     | 100      |          |
      When the index is calculated from 2024-05-31 to 2024-06-07
      Then the leverage on 2024-06-06 is 36.746546%
      And the leverage on 2024-06-07 is 39.654017%

    Scenario: Or monthly
      Given on each "nyse" day from 2024-03-01 to 2024-05-29 these series swing:
        | series   | swing |
        | SP500TR  | 1%    |
        | GOLD_ER  | 2%    |
        | UST10_ER | 0.5%  |
      And the methodology is changed to say:
        """
        rebalance: monthly
        """
      And these series:
        | date       | SP500TR | GOLD_ER | UST10_ER | FEDFUNDS |
        | 2024-05-30 | 100     | 100     | 100      |          |
        | 2024-05-31 | 100     | 100     | 100      |          |
      When the index is calculated from 2024-05-29 to 2024-05-31
      Then the leverage on 2024-05-30 is 36.746546%
      And the leverage on 2024-05-31 is 37.883037%

  Rule: The committee has the same discretion as over a bond index

    Scenario: It sets a value
      Given on each "nyse" day from 2024-03-06 to 2024-05-31 these series swing:
        | series   | swing |
        | SP500TR  | 1%    |
        | GOLD_ER  | 2%    |
        | UST10_ER | 0.5%  |
      And these series:
        | date       | SP500TR | GOLD_ER | UST10_ER | FEDFUNDS |
        | 2024-06-03 | 100     | 150     | 100      |          |
      And the committee decides:
        | date       | action | id      | value | by              | reason     |
        | 2024-06-03 | price  | GOLD_ER | 107   | Index committee | An example |
      When the index is calculated from 2024-05-31 to 2024-06-03
      Then the excess return on 2024-06-03 is 0.367465%
      And a warning says "price GOLD_ER at 107, by Index committee"

    Scenario: It removes a component, at zero
      Given on each "nyse" day from 2024-03-06 to 2024-05-31 these series swing:
        | series   | swing |
        | SP500TR  | 1%    |
        | GOLD_ER  | 2%    |
        | UST10_ER | 0.5%  |
      And these series:
        | date       | SP500TR | GOLD_ER | UST10_ER | FEDFUNDS |
        | 2024-06-03 | 100     |         | 100      |          |
        | 2024-06-04 | 100     |         | 100      |          |
        | 2024-06-05 | 100     |         | 100      |          |
        | 2024-06-06 | 100     |         | 100      |          |
        | 2024-06-07 | 100     |         | 100      |          |
        | 2024-06-10 | 100     |         | 100      |          |
      And the committee decides:
        | date       | action | id      | value | by              | reason     |
        | 2024-06-03 | remove | GOLD_ER | 0     | Index committee | An example |
      When the index is calculated from 2024-05-31 to 2024-06-10
      Then the excess return on 2024-06-03 is -5.249507%
      And the weight of "SP500TR" on 2024-06-03 is 33.333333%
      And the excess return on 2024-06-10 is 0%

    Scenario: It adds the component back
      Given on each "nyse" day from 2024-03-06 to 2024-05-31 these series swing:
        | series   | swing |
        | SP500TR  | 1%    |
        | GOLD_ER  | 2%    |
        | UST10_ER | 0.5%  |
      And these series:
        | date       | SP500TR | GOLD_ER | UST10_ER | FEDFUNDS |
        | 2024-06-03 | 100     | 100     | 100      |          |
        | 2024-06-04 | 100     | 100     | 100      |          |
      And the committee decides:
        | date       | action | id      | by              | reason     |
        | 2024-06-03 | remove | GOLD_ER | Index committee | An example |
      And the committee decides:
        | date       | action | id      | by              | reason     |
        | 2024-06-04 | add    | gold_er | Index committee | An example |
      When the index is calculated from 2024-05-31 to 2024-06-04
      Then the weight of "GOLD_ER" on 2024-06-03 is 0%
      And the weight of "GOLD_ER" on 2024-06-04 is 14.285714%

    Scenario: It puts off a rebalancing
      Given on each "nyse" day from 2024-03-06 to 2024-05-31 these series swing:
        | series   | swing |
        | SP500TR  | 1%    |
        | GOLD_ER  | 2%    |
        | UST10_ER | 0.5%  |
      And these series:
        | date       | SP500TR | GOLD_ER | UST10_ER | FEDFUNDS |
        | 2024-06-03 | 100     | 100     | 100      |          |
        | 2024-06-04 | 100     | 100     | 100      |          |
      And the committee decides:
        | date       | action           | value      | by              | reason     |
        | 2024-06-03 | move-rebalancing | 2024-06-04 | Index committee | An example |
      When the index is calculated from 2024-05-31 to 2024-06-04
      Then the leverage on 2024-06-03 is 36.746546%
      And the leverage on 2024-06-04 is 37.883037%

    Scenario: It closes the market
      Given on each "nyse" day from 2024-03-06 to 2024-05-31 these series swing:
        | series   | swing |
        | SP500TR  | 1%    |
        | GOLD_ER  | 2%    |
        | UST10_ER | 0.5%  |
      And these series:
        | date       | SP500TR | GOLD_ER | UST10_ER | FEDFUNDS |
        | 2024-06-03 | 100     | 100     | 100      |          |
        | 2024-06-04 | 100     | 100     | 100      |          |
      And the committee decides:
        | date       | action       | until | by              | reason     |
        | 2024-06-03 | close-market | none  | Index committee | An example |
      When the index is calculated from 2024-05-31 to 2024-06-04
      Then there is no level on 2024-06-03
      And the leverage on 2024-06-04 is 37.310465%
