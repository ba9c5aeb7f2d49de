Feature: Rankings, weights and caps

  Background:
    Given the methodology "family.yaml"
    And an eligible bond has:
      | coupon | 0 |
    And these otherwise eligible bonds:
      | id | par       | sector | score |
      | A  | 500000000 | power  | 1     |
      | B  | 250000000 | power  | 2     |
      | C  | 150000000 | water  | 3     |
      | D  | 60000000  | water  | 4     |
      | E  | 40000000  | roads  | 0     |

  Rule: A buffer takes the first ranks, then members, then the best of the rest

    Scenario Outline: <member> is a member
      Given the methodology is changed to say:
        """
        rules: [{id: top, says: Three with a buffer., top: {count: 3, by: [par descending], enter: 2, keep: 4}}]
        """
      And bond "<member>" is already a member
      When the index is rebalanced for January 2024
      Then the members are "<members>"
      And bond "D" ranks 4 by rule "top"
      And the reason for bond "<out>" says "<reason>"

      Examples:
        | member | members | out | reason                                       |
        | D      | A, B, D | C   | so it is number 4 in line                    |
        | E      | A, B, C | E   | is a member, but outside the first 4         |
        | A      | A, B, C | D   | is no member, nor within the first 2         |

  Rule: A ranking can take a share, a coverage, or a few of each group

    Scenario Outline: <top>
      Given the methodology is changed to say:
        """
        rules: [{id: top, says: The largest., top: {by: [par descending], <top>}}]
        """
      When the index is rebalanced for January 2024
      Then the members are "<members>"

      Examples:
        | top                                            | members |
        | count: 40%                                     | A, B    |
        | count: 50%                                     | A, B, C |
        | coverage: {of: market_value, reach: 75%}       | A, B    |
        | coverage: {of: market_value, reach: 76%}       | A, B, C |
        | count: 3, at_most: {count: 1, per: sector}     | A, C, E |

  Rule: Weights are in proportion to a formula

    Scenario Outline: <weighting>
      Given the methodology is changed to say:
        """
        weighting: <weighting>
        """
      When the index is rebalanced for January 2024
      Then the index has 5 bonds
      And the weights are:
        | id | weight |
        | A  | <A>    |
        | D  | <D>    |
        | E  | <E>    |

      Examples:
        | weighting                                                          | A        | D       | E        |
        | market-value                                                       | 50%      | 6%      | 4%       |
        | equal                                                              | 20%      | 20%     | 20%      |
        | {by: score}                                                        | 10%      | 40%     | 0%       |
        | {by: market_value / sum(market_value per sector where selected)}   | 22.2222% | 9.5238% | 33.3333% |

    Scenario: A negative weight is an error that names the bond
      Given the methodology is changed to say:
        """
        weighting: {by: score - 1}
        """
      When the index is rebalanced for January 2024
      Then the run is refused, saying "the weight in index all is -1 for E"

    Scenario: Equal weights hold at the pricing date's prices, and drift from there
      Given the methodology is changed to say:
        """
        schedule: {reference: T-5, pricing: T-2}
        weighting: equal
        """
      And bond "A" is priced at 80 from 2024-01-26
      And bond "A" is priced at 100 from 2024-01-30
      And bond "A" is priced at 110 from 2024-02-01
      When the index is calculated from 2024-01-31 to 2024-02-01
      # A grows from 1 to 1.25 parts beside four others, so it earns 10% on 1.25 / 5.25.
      Then the total return on 2024-02-01 is 2.380952%

  Rule: Limits and floors hold together

    Scenario Outline: <cap>
      Given the methodology is changed to say:
        """
        capping: [{id: band, says: A band., group_by: id, <cap>}]
        """
      When the index is rebalanced for January 2024
      Then the weights are:
        | id | weight |
        | A  | <A>    |
        | B  | <B>    |
        | D  | <D>    |
        | E  | <E>    |

      # Under a limit of 40%, D's share of the excess lifts it past a floor of 6.5%, but not past one of 7%.
      Examples:
        | cap                                 | A        | B        | D       | E       |
        | limit: 40%                          | 40%      | 30%      | 7.2%    | 4.8%    |
        | limit: 40%, floor: 7%               | 40%      | 28.75%   | 7%      | 7%      |
        | limit: 40%, floor: 6.5%             | 40%      | 29.0761% | 6.9783% | 6.5%    |
        | floor: 14%                          | 38.6667% | 19.3333% | 14%     | 14%     |
        | limit: 40%, when_above: 50%         | 50%      | 25%      | 6%      | 4%      |
        | limit: 40%, when_above: 49%         | 40%      | 30%      | 7.2%    | 4.8%    |
        | limit: score * 20%                  | 20%      | 40%      | 11.4286% | 0%     |

    Scenario: Floors that add up to more than the whole stop the index
      Given the methodology is changed to say:
        """
        capping: [{id: band, says: A floor., group_by: id, floor: 21%}]
        """
      When the index is rebalanced for January 2024
      Then the index stops, because rule "band" cannot be met

    Scenario: A limit must have one value in each group
      Given the methodology is changed to say:
        """
        capping: [{id: band, says: A cap., group_by: sector, limit: score * 20%}]
        """
      When the index is rebalanced for January 2024
      Then the run is refused, saying "for 'power' on 2024-01-31 it is 20% for A and 40% for B"
