Feature: The best three of six asset classes
  Every component stands at 100 on 2023-11-28, which is 126 business days before 30 May 2024, and at 95 on the days around it.

  Background:
    Given the methodology "momentum-rotation"
    And these series:
      | date       | RATE |
      | 2023-01-03 | 3.6  |
    And these series:
      | date       | STOCKS | FOREIGN_STOCKS | PROPERTY | BONDS | GOLD | COMMODITIES |
      | 2023-11-27 | 95     | 95             | 95       | 95    | 95   | 95          |
      | 2023-11-28 | 100    | 100            | 100      | 100   | 100  | 100         |
    And the series "STOCKS" is 95 on every day from 2023-11-29 to 2024-05-29
    And the series "FOREIGN_STOCKS" is 95 on every day from 2023-11-29 to 2024-05-29
    And the series "PROPERTY" is 95 on every day from 2023-11-29 to 2024-05-29
    And the series "BONDS" is 95 on every day from 2023-11-29 to 2024-05-29
    And the series "GOLD" is 95 on every day from 2023-11-29 to 2024-05-29
    And the series "COMMODITIES" is 95 on every day from 2023-11-29 to 2024-05-29

  @target-weights
  Rule: Each of the three best has a third, unless it has not risen

    Scenario: All have risen
      Given these series:
        | date       | STOCKS | FOREIGN_STOCKS | PROPERTY | BONDS | GOLD | COMMODITIES |
        | 2024-05-30 | 106    | 101            | 105      | 102   | 104  | 103         |
      When the index is calculated from 2024-05-30 to 2024-05-30
      Then the weights at the close are:
        | date       | stocks   | foreign_stocks | property | bonds | gold     | commodities | cash |
        | 2024-05-30 | 33.3333% | 0              | 33.3333% | 0     | 33.3333% | 0           | 0    |
      And the figure "momentum of stocks" is 6%

    Scenario: The third best has not moved
      Given these series:
        | date       | STOCKS | FOREIGN_STOCKS | PROPERTY | BONDS | GOLD | COMMODITIES |
        | 2024-05-30 | 106    | 97             | 100.01   | 98    | 100  | 99          |
      When the index is calculated from 2024-05-30 to 2024-05-30
      Then the weights at the close are:
        | date       | stocks   | foreign_stocks | property | bonds | gold | commodities | cash     |
        | 2024-05-30 | 33.3333% | 0              | 33.3333% | 0     | 0    | 0           | 33.3333% |

    Scenario: Two tie for the third place
      Given these series:
        | date       | STOCKS | FOREIGN_STOCKS | PROPERTY | BONDS | GOLD | COMMODITIES |
        | 2024-05-30 | 106    | 101            | 105      | 104   | 104  | 103         |
      When the index is calculated from 2024-05-30 to 2024-05-30
      Then the weights at the close are:
        | date       | stocks | foreign_stocks | property | bonds | gold | commodities | cash |
        | 2024-05-30 | 25%    | 0              | 25%      | 25%   | 25%  | 0           | 0    |

  @rebalancing @cash
  Rule: The weights are set at each month's last close, and what is not invested earns the rate

    Scenario: Stocks give way to gold
      # On 31 May a third falls from 106 to 90, and two thirds earn 3.6% over 360 days.
      Given these series:
        | date       | STOCKS | FOREIGN_STOCKS | PROPERTY | BONDS | GOLD | COMMODITIES |
        | 2024-05-30 | 106    | 90             | 90       | 90    | 90   | 90          |
        | 2024-05-31 | 90     | 90             | 90       | 90    | 104  | 90          |
      When the index is calculated from 2024-05-30 to 2024-05-31
      Then the total return on 2024-05-31 is -5.024780%
      And the weights at the close are:
        | date       | stocks | gold     |
        | 2024-05-31 | 0      | 33.3333% |
