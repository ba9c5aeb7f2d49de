Feature: Dividend yield

  Background:
    Given the methodology "dividend-yield"
    And an eligible stock has:
      | sector | Utilities |

  @traded
  Rule: The stock has a price on the reference date

    Scenario Outline: A missing close on and beside the reference date
      Given these otherwise eligible stocks:
        | id    |
        | STOCK |
        | OTHER |
      And every stock pays a dividend of 2 on 2023-06-01
      And the stock has no price on <day>
      When the index is rebalanced for January 2024
      Then the stock is <outcome>
      Examples:
        | day        | outcome                   |
        | 2023-12-29 | excluded by rule "traded" |
        | 2023-12-28 | included                  |

  @pays
  Rule: The stock has paid a dividend in the last twelve months

    Scenario Outline: A dividend at the edge of the year to 29 December 2023
      Given an eligible stock
      And every stock pays a dividend of 2 on <ex-date>
      When the index is rebalanced for January 2024
      Then the stock is <outcome>
      Examples:
        | ex-date    | outcome                 |
        | 2022-12-29 | excluded by rule "pays" |
        | 2022-12-30 | included                |

    Scenario: A dividend from before a split counts for one new share, and a special dividend does not count
      Given an eligible stock
      And these corporate actions:
        | date       | id    | action           | value |
        | 2023-03-01 | STOCK | dividend         | 2     |
        | 2023-06-01 | STOCK | split            | 2     |
        | 2023-09-01 | STOCK | dividend         | 1.5   |
        | 2023-10-02 | STOCK | special-dividend | 5     |
      And the stock is priced at 50 from 2023-06-01
      When the index is rebalanced for January 2024
      Then the measure "dividend_yield" of the stock is 5%

  @highest-yields
  Rule: The highest yields are in, spread over sectors

    Scenario: Fifty are chosen, and the lowest yield is not
      Given these otherwise eligible stocks:
        | id   | count | sector      | price |
        | A    | 9     | Utilities   | 50    |
        | B    | 9     | Energy      | 50    |
        | C    | 8     | Materials   | 50    |
        | D    | 8     | Financials  | 50    |
        | E    | 8     | Industrials | 50    |
        | F    | 8     | Health Care | 50    |
        | DEAR | 1     | Real Estate | 100   |
      And every stock pays a dividend of 2 on 2023-06-01
      When the index is rebalanced for January 2024
      Then the index has 50 stocks
      And stock "DEAR" is excluded by rule "highest-yields"

    Scenario: The eleventh of a sector is passed over
      Given these otherwise eligible stocks:
        | id   | count | price |
        | A    | 10    | 50    |
        | DEAR | 1     | 100   |
      And every stock pays a dividend of 2 on 2023-06-01
      When the index is rebalanced for January 2024
      Then the index has 10 stocks
      And stock "DEAR" is excluded by rule "highest-yields"

  @by-yield @company-cap
  Rule: Weights follow the yield, up to 4% for a company

    Scenario: One very high yield is capped, and the rest keep their proportions
      Given these otherwise eligible stocks:
        | id    | count | sector     | price |
        | CHEAP | 1     | Financials | 10    |
        | A     | 10    | Utilities  | 50    |
        | B     | 10    | Energy     | 50    |
        | C     | 10    | Materials  | 100   |
      And every stock pays a dividend of 2 on 2023-06-01
      When the index is rebalanced for January 2024
      Then the weights are:
        | id    | weight |
        | CHEAP | 4%     |
        | A1    | 3.84%  |
        | C1    | 1.92%  |

  Rule: The index rebalances at the ends of January and July

    Scenario: The dates of the first half of 2024
      Then the rebalancings from 2024-01-01 to 2024-06-30 are:
        | reference  | announcement | rebalancing | pricing    |
        | 2023-12-29 | 2023-12-29   | 2024-01-31  | 2024-01-24 |
