Feature: Equal weight

  Background:
    Given the methodology "equal-weight"

  @traded
  Rule: The stock has a price on the reference date

    Scenario Outline: A missing close on and beside the reference date
      Given these otherwise eligible stocks:
        | id    |
        | STOCK |
        | OTHER |
      And the stock has no price on <day>
      When the index is rebalanced for March 2024
      Then the stock is <outcome>
      Examples:
        | day        | outcome                   |
        | 2024-03-08 | excluded by rule "traded" |
        | 2024-03-07 | included                  |

  Rule: Every member has the same weight at the reference date's prices

    Scenario: The weights drift until the rebalancing, and a split does not disturb them
      Given these otherwise eligible stocks:
        | id | shares  | price |
        | A  | 9000000 | 100   |
        | B  | 1000000 | 20    |
      And these corporate actions:
        | date       | id | action | value |
        | 2024-03-12 | A  | split  | 2     |
      And stock "A" is priced at 60 from 2024-03-12
      When the index is calculated from 2024-03-15 to 2024-03-18
      # A has gained 20% since the reference date: 1.2 / 2.2.
      Then after the last close stock "A" weighs 54.545455%

  Rule: A spun-off company is dropped after its first close

    Scenario: The index keeps what the new company was worth
      Given these otherwise eligible stocks:
        | id  | price |
        | A   | 100   |
        | NEW | 40    |
      And stock "NEW" has no price from 2024-01-01 to 2024-03-18
      And these corporate actions:
        | date       | id | action   | value | new_id |
        | 2024-03-19 | A  | spin-off | 0.5   | NEW    |
      And stock "A" is priced at 82 from 2024-03-19
      When the index is calculated from 2024-03-15 to 2024-03-19
      Then the price return on 2024-03-19 is 2%
      And after the last close the index holds "A"

  Rule: The index rebalances after each quarter's third Friday

    Scenario: The dates of the first half of 2024
      Then the rebalancings from 2024-01-01 to 2024-06-30 are:
        | reference  | announcement | rebalancing | pricing    |
        | 2024-03-08 | 2024-03-08   | 2024-03-15  | 2024-03-08 |
        | 2024-06-13 | 2024-06-13   | 2024-06-21  | 2024-06-13 |
