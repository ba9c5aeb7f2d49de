Feature: Capped sectors

  Background:
    Given the methodology "capped-sectors"
    And the index "energy"
    And an eligible stock has:
      | sector | Energy |

  @counted
  Rule: The stock has a share count

    Scenario: A stock with no count stays out
      Given these otherwise eligible stocks:
        | id | shares  |
        | A  | 1000000 |
        | B  | none    |
      When the index is rebalanced for March 2024
      Then stock "A" is included
      And stock "B" is excluded by rule "counted"

  @sector
  Rule: Each index holds one sector

    Scenario Outline: The index <index>
      Given the index "<index>"
      And these otherwise eligible stocks:
        | id  | sector   |
        | IN  | <sector> |
        | OUT | Other    |
      When the index is rebalanced for March 2024
      Then stock "IN" is included
      And stock "OUT" is excluded by rule "sector"
      Examples:
        | index                  | sector                 |
        | communication-services | Communication Services |
        | consumer-discretionary | Consumer Discretionary |
        | consumer-staples       | Consumer Staples       |
        | energy                 | Energy                 |
        | financials             | Financials             |
        | health-care            | Health Care            |
        | industrials            | Industrials            |
        | information-technology | Information Technology |
        | materials              | Materials              |
        | real-estate            | Real Estate            |
        | utilities              | Utilities              |

  @company-cap
  Rule: A company above 24% is capped at 23%

    Scenario Outline: The largest company at and above the trigger
      Given these otherwise eligible stocks:
        | id    | count | shares  |
        | A     | 1     | <large> |
        | SMALL | 20    | <small> |
      When the index is rebalanced for March 2024
      Then the weights are:
        | id     | weight       |
        | A      | <its weight> |
        | SMALL1 | <theirs>     |
      Examples:
        | large  | small | its weight | theirs |
        | 239000 | 38050 | 23.9%      | 3.805% |
        | 240000 | 38000 | 24%        | 3.8%   |
        | 241000 | 37950 | 23%        | 3.85%  |

  @concentration
  Rule: The companies above 4.8% weigh at most 50% together

    Scenario: At exactly 50% nothing changes
      Given these otherwise eligible stocks:
        | id     | count | shares |
        | LARGE  | 5     | 1000   |
        | MIDDLE | 1     | 480    |
        | SMALL  | 20    | 226    |
      When the index is rebalanced for March 2024
      Then the weights are:
        | id     | weight |
        | LARGE1 | 10%    |
        | MIDDLE | 4.8%   |

    Scenario: At 50.4% they are scaled to 45%, and the small ones take the excess
      Given these otherwise eligible stocks:
        | id    | count | shares |
        | A     | 1     | 2200   |
        | B     | 1     | 1400   |
        | C     | 1     | 957    |
        | D     | 1     | 483    |
        | E     | 1     | 478    |
        | SMALL | 18    | 249    |
      When the index is rebalanced for March 2024
      # A gets 45% x 22 / 50.4. D would get 4.3125%, and stops at 4.5%. E is not large, and is cut to 4.5%.
      Then the weights are:
        | id     | weight     |
        | A      | 19.642857% |
        | B      | 12.5%      |
        | D      | 4.5%       |
        | E      | 4.5%       |
        | SMALL1 | 2.795139%  |

    Scenario: The excess of the company cap goes to the small companies alone
      Given these otherwise eligible stocks:
        | id    | count | shares |
        | A     | 1     | 3000   |
        | B     | 1     | 2000   |
        | E     | 1     | 470    |
        | SMALL | 20    | 226.5  |
      When the index is rebalanced for March 2024
      Then the weights are:
        | id     | weight |
        | A      | 23%    |
        | B      | 20%    |
        | E      | 4.5%   |
        | SMALL1 | 2.625% |

  Rule: The caps are tested again on the quarter's second-last business day

    Scenario Outline: A company rises after the rebalancing
      Given these otherwise eligible stocks:
        | id    | count | shares |
        | A     | 1     | 2000   |
        | SMALL | 25    | 320    |
      And stock "A" is priced at <on the test day> from 2024-03-27
      And stock "A" is priced at 165 from 2024-03-28
      When the index is calculated from 2024-03-15 to 2024-03-28
      # At 150, A weighs 27.3% and is cut to 23%. It then gains a tenth: 25.3 / 102.3.
      Then after the last close stock "A" weighs <weight>
      Examples:
        | on the test day | weight     |
        | 150             | 24.731183% |
        | 125             | 29.203540% |

  Rule: The index rebalances after each quarter's third Friday

    Scenario: The dates of the first half of 2024
      Then the rebalancings from 2024-01-01 to 2024-06-30 are:
        | reference  | announcement | rebalancing | pricing    |
        | 2024-03-06 | 2024-03-06   | 2024-03-15  | 2024-03-06 |
        | 2024-06-12 | 2024-06-12   | 2024-06-21  | 2024-06-12 |
