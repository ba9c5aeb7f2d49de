Feature: A bad day of a basket never goes out
  The basket's three components have swung from day to day up to Friday 31 May 2024, which has been published.

  Background:
    Given the methodology "marc-5"
    And these series:
      | date       | FEDFUNDS |
      | 2024-01-02 | 5        |
      | 2024-05-30 | 5        |
      | 2024-05-31 | 5        |
    And on each "nyse" day from 2024-03-01 to 2024-05-31 these series swing:
      | series   | swing |
      | SP500TR  | 1%    |
      | GOLD_ER  | 2%    |
      | UST10_ER | 0.5%  |
    And the index is published from 2024-05-30 to 2024-05-31

  Rule: A day is held if every component repeats, if one moves fivefold, or if the interest rate moves by over 20 points

    Scenario Outline: <accident>
      Given these series:
        | date       | SP500TR  | GOLD_ER | UST10_ER | FEDFUNDS |
        | 2024-06-03 | <shares> | 100     | 100      | <rate>   |
        | 2024-06-04 | 100.5    | 100.2   | 100.1    | <rate>   |
      When the index is published from 2024-05-30 to 2024-06-04
      Then the publication is held, saying "<words>"

      Examples:
        | accident                    | shares | rate  | words                                   |
        | Friday's file is sent again | 100    | 5     | all 3 values repeat those of 2024-05-31 |
        | A decimal point slips       | 1003   | 5     | SP500TR moves from 100 to 1003          |
        | The rate is in basis points | 100.3  | 500   | FEDFUNDS moves from 5 to 500            |
        | The rate is just over       | 100.3  | 25.01 | the limit is 20 points                  |

    Scenario: A rate that moves by exactly 20 points goes out
      Given these series:
        | date       | SP500TR | GOLD_ER | UST10_ER | FEDFUNDS |
        | 2024-06-03 | 100.3   | 100     | 100      | 25       |
        | 2024-06-04 | 100.5   | 100.2   | 100.1    | 25       |
      When the index is published from 2024-05-30 to 2024-06-04
      Then 2 new days are published

  Rule: A frozen series holds a strict publication

    Scenario: The gold index has stopped moving
      Given these series:
        | date       | SP500TR | GOLD_ER | UST10_ER | FEDFUNDS |
        | 2024-06-03 | 100.1   | 100     | 100.2    | 5        |
        | 2024-06-04 | 100.2   | 100     | 100.3    | 5        |
        | 2024-06-05 | 100.3   | 100     | 100.4    | 5        |
        | 2024-06-06 | 100.4   | 100     | 100.5    | 5        |
        | 2024-06-07 | 100.5   | 100     | 100.6    | 5        |
        | 2024-06-10 | 100.6   | 100     | 100.7    | 5        |
      When the index is published strictly from 2024-05-30 to 2024-06-10
      Then the publication is held, saying "GOLD_ER"
