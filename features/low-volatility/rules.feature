Feature: Low volatility

  Background:
    Given the methodology "low-volatility"

  @traded
  Rule: The stock has a price on the reference date

    Scenario Outline: A missing close on and beside the reference date
      Given these otherwise eligible stocks:
        | id    |
        | STOCK |
        | OTHER |
      And the stock is priced at 110 from 2023-09-01
      And the stock has no price on <day>
      When the index is rebalanced for February 2024
      Then the stock is <outcome>
      Examples:
        | day        | outcome                   |
        | 2024-01-31 | excluded by rule "traded" |
        | 2024-01-30 | included                  |

  @seasoned
  Rule: The stock has a year of prices, and they have moved

    Scenario: One move of 10% in 252 days, beside a split
      Given an eligible stock
      And the stock is priced at 110 from 2023-09-01
      And the stock is priced at 55 from 2023-11-01
      And these corporate actions:
        | date       | id    | action | value |
        | 2023-11-01 | STOCK | split  | 2     |
      When the index is rebalanced for February 2024
      # The standard deviation is 0.1 over the square root of 252.
      Then the measure "volatility" of the stock is 0.006299408
      And the stock is included

    Scenario: A price that never moved
      Given an eligible stock
      When the index is rebalanced for February 2024
      Then the stock is excluded by rule "seasoned"

    Scenario: A stock that listed last summer
      Given an eligible stock
      And the stock is priced at 110 from 2023-09-01
      And the stock has no price from 2022-01-01 to 2023-06-30
      When the index is rebalanced for February 2024
      Then the stock is excluded by rule "seasoned"

  @calmest
  Rule: The 100 least volatile are in

    Scenario: The most volatile of 101 is out
      Given these otherwise eligible stocks:
        | id   | count |
        | CALM | 100   |
        | A    | 1     |
      And every stock is priced at 110 from 2023-09-01
      And stock "A" is priced at 120 from 2023-09-01
      When the index is rebalanced for February 2024
      Then the index has 100 stocks
      And stock "A" is excluded by rule "calmest"

  @inverse-volatility
  Rule: The calmer a stock, the more it weighs

    Scenario: Half the volatility is twice the weight
      Given these otherwise eligible stocks:
        | id |
        | A  |
        | B  |
      And stock "A" is priced at 110 from 2023-09-01
      And stock "B" is priced at 120 from 2023-09-01
      When the index is rebalanced for February 2024
      Then the weights are:
        | id | weight     |
        | A  | 66.666667% |
        | B  | 33.333333% |

  Rule: The index rebalances after the third Friday of February, May, August and November

    Scenario: The dates of the first half of 2024
      Then the rebalancings from 2024-01-01 to 2024-06-30 are:
        | reference  | announcement | rebalancing | pricing    |
        | 2024-01-31 | 2024-01-31   | 2024-02-16  | 2024-02-07 |
        | 2024-04-30 | 2024-04-30   | 2024-05-17  | 2024-05-08 |
