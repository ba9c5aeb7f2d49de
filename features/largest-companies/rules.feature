Feature: Largest companies

  Background:
    Given the methodology "largest-companies"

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
        | 2024-02-29 | excluded by rule "traded" |
        | 2024-02-28 | included                  |

  @free-float
  Rule: Enough of the shares are free to trade

    Scenario Outline: The float around the minimum
      Given an otherwise eligible stock with a float of <float>
      When the index is rebalanced for March 2024
      Then the stock is <outcome>
      Examples:
        | float  | outcome                       |
        | 9.99%  | excluded by rule "free-float" |
        | 10%    | included                      |
        | 10.01% | included                      |

  @largest
  Rule: The largest are in, and members are preferred near the edge

    Scenario: A newcomer must rank in the first 80 to displace a member
      Given these otherwise eligible stocks:
        | id    | count | shares  | member |
        | BIG   | 79    | 9000000 | no     |
        | AT-80 | 1     | 8000000 | no     |
        | AT-81 | 1     | 7000000 | no     |
        | OLD   | 21    | 6000000 | yes    |
      When the index is rebalanced for March 2024
      Then the index has 100 stocks
      And stock "AT-80" is included
      And stock "AT-81" is excluded by rule "largest"

    Scenario: A member stays while it ranks in the first 120
      Given these otherwise eligible stocks:
        | id     | count | shares  | member |
        | BIG    | 119   | 9000000 | no     |
        | AT-120 | 1     | 8000000 | yes    |
        | AT-121 | 1     | 7000000 | yes    |
      When the index is rebalanced for March 2024
      Then stock "AT-120" is included
      And stock "AT-121" is deleted by rule "largest"

  @company-cap
  Rule: No company weighs more than 10%

    Scenario: Two classes of one company share its limit
      Given these otherwise eligible stocks:
        | id    | count | company | shares  | float |
        | A     | 1     | Alpha   | 6000000 | 50%   |
        | B     | 1     | Alpha   | 1000000 | 100%  |
        | OTHER | 10    |         | 1000000 | 100%  |
      When the index is rebalanced for March 2024
      Then the weights are:
        | id     | weight |
        | A      | 7.5%   |
        | B      | 2.5%   |
        | OTHER1 | 9%     |

  Rule: Net return loses 30% of each dividend

    Scenario: One of ten equal stocks pays 2% of its price
      Given these otherwise eligible stocks:
        | id | count |
        | S  | 10    |
      And these corporate actions:
        | date       | id | action   | value |
        | 2024-03-19 | S1 | dividend | 2     |
      When the index is calculated from 2024-03-15 to 2024-03-19
      Then the price return on 2024-03-19 is 0%
      And the total return on 2024-03-19 is 0.2%
      And the net return on 2024-03-19 is 0.14%

  Rule: The index rebalances after each quarter's third Friday

    Scenario: The dates of the first half of 2024
      Then the rebalancings from 2024-01-01 to 2024-06-30 are:
        | reference  | announcement | rebalancing | pricing    |
        | 2024-02-29 | 2024-02-29   | 2024-03-15  | 2024-03-06 |
        | 2024-05-31 | 2024-05-31   | 2024-06-21  | 2024-06-11 |
