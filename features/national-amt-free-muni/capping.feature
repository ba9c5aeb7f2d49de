Feature: Issuer concentration limits
  All bonds have the same price and accrued interest, so par gives the uncapped weight. Each bond is its own
  issuer unless it names one, and the par amounts add up to 10,000 million.

  Background:
    Given the methodology "national-amt-free-muni"
    And an eligible bond has:
      | issuer type        | local       |
      | state              | TX          |
      | S&P rating         | AA          |
      | tax status         | exempt      |
      | security type      | bond        |
      | sector             | utility     |
      | conduit            | no          |
      | insured            | no          |
      | for-profit obligor | no          |
      | fund held          | yes         |
      | deal size          | 500 million |

  @issuer-cap
  Rule: No issuer weighs more than 25%

    Scenario Outline: An issuer around the cap
      Given these otherwise eligible bonds:
        | id  | count | par             |
        | BIG | 1     | <big> million   |
        | S   | 25    | <small> million |
      When the index is rebalanced for March 2024
      Then the weights are:
        | id  | weight         |
        | BIG | <big weight>   |
        | S1  | <small weight> |
      Examples:
        | big  | small | big weight | small weight |
        | 2490 | 300.4 | 24.9%      | 3.004%       |
        | 2500 | 300   | 25%        | 3%           |
        | 2510 | 299.6 | 25%        | 3%           |

    Scenario: An issuer's bonds keep their proportions
      Given these otherwise eligible bonds:
        | id | count | par          | issuer |
        | A  | 1     | 3000 million | City   |
        | B  | 1     | 1000 million | City   |
        | S  | 25    | 240 million  |        |
      When the index is rebalanced for March 2024
      Then the weights are:
        | id | weight |
        | A  | 18.75% |
        | B  | 6.25%  |
        | S1 | 3%     |

    Scenario: Refunded bonds are outside the cap, and share in the excess
      # The other 60% grows to 75%.
      Given these otherwise eligible bonds:
        | id | count | par          | issuer | refunding    |
        | A  | 1     | 4000 million | City   |              |
        | B  | 1     | 1500 million | City   | pre-refunded |
        | C  | 1     | 1500 million | City   | escrowed     |
        | S  | 20    | 150 million  |        |              |
      When the index is rebalanced for March 2024
      Then the weights are:
        | id | weight |
        | A  | 25%    |
        | B  | 18.75% |
        | C  | 18.75% |
        | S1 | 1.875% |

    Scenario: Prices after the reference date do not matter
      Given these otherwise eligible bonds:
        | id  | count | par          |
        | BIG | 1     | 2000 million |
        | S   | 25    | 320 million  |
      And bond "BIG" is priced at 150 from 2024-03-25
      When the index is rebalanced for March 2024
      Then the weights are:
        | id  | weight |
        | BIG | 20%    |

    Scenario: A sub-index is capped on its own market values
      Given the index "california"
      And these otherwise eligible bonds:
        | id  | count | par          | state |
        | BIG | 1     | 1000 million | CA    |
        | CA  | 25    | 40 million   | CA    |
        | TX  | 25    | 320 million  | TX    |
      When the index is rebalanced for March 2024
      Then the weights are:
        | id  | weight |
        | BIG | 25%    |
        | CA1 | 3%     |

    Scenario: Three issuers cannot meet it
      Given these otherwise eligible bonds:
        | id | count |
        | S  | 3     |
      When the index is rebalanced for March 2024
      Then the index stops, because rule "issuer-cap" cannot be met

  @large-issuer-cap
  Rule: Issuers of 5% or more weigh at most 50% together

    Scenario: Exactly 50% is allowed
      Given these otherwise eligible bonds:
        | id | count | par          |
        | A  | 1     | 2400 million |
        | B  | 1     | 2000 million |
        | C  | 1     | 600 million  |
        | S  | 20    | 250 million  |
      When the index is rebalanced for March 2024
      Then the weights are:
        | id | weight |
        | A  | 24%    |
        | B  | 20%    |
        | C  | 6%     |
        | S1 | 2.5%   |

    Scenario: The excess is shared pro rata among all that are not cut, large or small
      # The rest grow by 95.5 / 92.
      Given these otherwise eligible bonds:
        | id | count | par          |
        | A  | 2     | 2200 million |
        | C  | 1     | 800 million  |
        | S  | 10    | 480 million  |
      When the index is rebalanced for March 2024
      Then the weights are:
        | id | weight     |
        | A1 | 22.836957% |
        | C  | 4.5%       |
        | S1 | 4.982609%  |

    Scenario: The smallest large issuer stays large, if some weight for it meets the limit
      # The small issuers must reach 50%, so all that are not cut grow by 50 / 46.
      Given these otherwise eligible bonds:
        | id | count | par          |
        | A  | 1     | 2000 million |
        | B  | 1     | 1800 million |
        | C  | 1     | 1600 million |
        | S  | 23    | 200 million  |
      When the index is rebalanced for March 2024
      Then the weights are:
        | id | weight     |
        | A  | 21.739130% |
        | B  | 19.565217% |
        | C  | 8.695652%  |
        | S1 | 2.173913%  |

    Scenario: An issuer at exactly 5% is large
      # The rest grow by 95.5 / 95.
      Given these otherwise eligible bonds:
        | id | count | par          |
        | A  | 1     | 2400 million |
        | B  | 1     | 2300 million |
        | C  | 1     | 500 million  |
        | S  | 20    | 240 million  |
      When the index is rebalanced for March 2024
      Then the weights are:
        | id | weight    |
        | C  | 4.5%      |
        | S1 | 2.412632% |

    Scenario: Issuers at the 25% cap take none of it
      Given these otherwise eligible bonds:
        | id | count | par          |
        | A  | 2     | 2500 million |
        | C  | 1     | 600 million  |
        | S  | 10    | 440 million  |
      When the index is rebalanced for March 2024
      Then the weights are:
        | id | weight |
        | A1 | 25%    |
        | C  | 4.5%   |
        | S1 | 4.55%  |

    Scenario: Of issuers that the 25% cap has made equal, the one that was smaller gives way
      Given these otherwise eligible bonds:
        | id | count | par          |
        | A  | 1     | 3300 million |
        | B  | 1     | 3200 million |
        | C  | 1     | 3100 million |
        | S  | 16    | 25 million   |
      When the index is rebalanced for March 2024
      Then the weights are:
        | id | weight   |
        | A  | 25%      |
        | B  | 25%      |
        | C  | 4.5%     |
        | S1 | 2.84375% |

    Scenario: With no other room, the issuers that were cut rise together, and ties go by name
      Given the methodology is changed to say:
        """
        capping:
          - {id: issuer-cap, limit: 20%}
        """
      And these otherwise eligible bonds:
        | id | count | par         |
        | S  | 14    | 100 million |
      When the index is rebalanced for March 2024
      Then the weights are:
        | id | weight    |
        | S1 | 4.545455% |
        | S6 | 4.545455% |
        | S7 | 10%       |
        | S8 | 20%       |
        | S9 | 20%       |

    Scenario: An issuer just under 5% is not large
      Given these otherwise eligible bonds:
        | id | count | par            |
        | A  | 1     | 2400 million   |
        | B  | 1     | 2300 million   |
        | C  | 1     | 499 million    |
        | S  | 20    | 240.05 million |
      When the index is rebalanced for March 2024
      Then the weights are:
        | id | weight  |
        | C  | 4.99%   |
        | S1 | 2.4005% |

    Scenario: Refunded bonds do not count as large
      Given these otherwise eligible bonds:
        | id | count | par          | refunding    |
        | A  | 2     | 2400 million |              |
        | B  | 1     | 1000 million | pre-refunded |
        | C  | 1     | 1000 million | escrowed     |
        | S  | 20    | 160 million  |              |
      When the index is rebalanced for March 2024
      Then the weights are:
        | id | weight |
        | A1 | 24%    |
        | B  | 10%    |
        | C  | 10%    |
        | S1 | 1.6%   |

    Scenario: Ten issuers cannot meet it
      Given these otherwise eligible bonds:
        | id | count |
        | S  | 10    |
      When the index is rebalanced for March 2024
      Then the index stops, because rule "large-issuer-cap" cannot be met

  Rule: Under the smallest-first procedure, the small issuers take the excess first

    Background:
      Given the methodology is changed to say:
        """
        capping:
          - {id: large-issuer-cap, procedure: smallest-first}
        """

    Scenario: The smallest large issuer gives up just the excess, if it stays large
      Given these otherwise eligible bonds:
        | id | count | par           |
        | A  | 1     | 2400 million  |
        | B  | 1     | 2000 million  |
        | C  | 1     | 610 million   |
        | S  | 20    | 249.5 million |
      When the index is rebalanced for March 2024
      Then the weights are:
        | id | weight |
        | C  | 6%     |
        | S1 | 2.5%   |

    Scenario: An issuer at exactly 5% is large, and goes to 4.5%
      Given these otherwise eligible bonds:
        | id | count | par          |
        | A  | 1     | 2400 million |
        | B  | 1     | 2300 million |
        | C  | 1     | 500 million  |
        | S  | 20    | 240 million  |
      When the index is rebalanced for March 2024
      Then the weights are:
        | id | weight |
        | C  | 4.5%   |
        | S1 | 2.425% |

    Scenario: One issuer after another
      Given these otherwise eligible bonds:
        | id | count | par          |
        | A  | 1     | 2400 million |
        | B  | 1     | 2000 million |
        | C  | 1     | 1000 million |
        | D  | 1     | 600 million  |
        | S  | 20    | 200 million  |
      When the index is rebalanced for March 2024
      Then the weights are:
        | id | weight |
        | A  | 24%    |
        | B  | 20%    |
        | C  | 6%     |
        | D  | 4.5%   |
        | S1 | 2.275% |

    Scenario: The 25% cap comes first
      Given these otherwise eligible bonds:
        | id | count | par          |
        | A  | 1     | 3000 million |
        | B  | 1     | 2000 million |
        | C  | 1     | 1200 million |
        | D  | 1     | 800 million  |
        | S  | 20    | 150 million  |
      When the index is rebalanced for March 2024
      Then the weights are:
        | id | weight     |
        | A  | 25%        |
        | B  | 21.428571% |
        | C  | 4.5%       |
        | D  | 4.5%       |
        | S1 | 2.228571%  |

    Scenario: With no room among the small issuers, the other large ones take the weight
      Given these otherwise eligible bonds:
        | id | count | par          |
        | L  | 2     | 2000 million |
        | S  | 12    | 500 million  |
      When the index is rebalanced for March 2024
      Then the weights are:
        | id  | weight |
        | L1  | 23%    |
        | L2  | 23%    |
        | S1  | 4.5%   |
        | S12 | 4.5%   |

    Scenario: A tie goes against the first by name
      Given these otherwise eligible bonds:
        | id | count | par          |
        | A  | 1     | 2200 million |
        | B  | 1     | 2200 million |
        | C  | 1     | 600 million  |
        | D  | 1     | 600 million  |
        | S  | 20    | 220 million  |
      When the index is rebalanced for March 2024
      Then the weights are:
        | id | weight |
        | C  | 4.5%   |
        | D  | 6%     |
        | S1 | 2.275% |
