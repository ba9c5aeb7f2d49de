Feature: Price weight

  Background:
    Given the methodology "price-weight"
    And these otherwise eligible stocks:
      | id | shares  | price |
      | A  | 1000000 | 300   |
      | B  | 9000000 | 100   |
      | C  | 5000000 | 50    |
    And the list has always had "A, B"

  Rule: The index holds one share of each stock on the list

    Scenario: The dearer stock moves the index more
      Given stock "A" is priced at 312 from 2024-01-02
      When the index is calculated from 2023-12-29 to 2024-01-02
      Then the divisor on 2024-01-02 is 0.4
      And the price return level on 2024-01-02 is 1030
      And after the last close the index holds "A, B"

  Rule: A change to the list changes the divisor, and not the level

    Scenario: One stock replaces another
      Given the list changes:
        | date       | id | change |
        | 2024-01-03 | B  | remove |
        | 2024-01-03 | C  | add    |
      When the index is calculated from 2023-12-29 to 2024-01-03
      Then the divisor on 2024-01-03 is 0.35
      And the price return level on 2024-01-03 is 1000

  Rule: The index never rebalances

    Scenario: A year has no rebalancing
      Then there are no rebalancings from 2024-01-01 to 2024-12-31
