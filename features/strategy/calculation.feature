Feature: How a strategy is calculated
  The rate is 3.6%, so cash earns 0.01% a day. A is a total return, and B an excess return.

  Background:
    Given a methodology that says:
      """
      name: Two components
      kind: strategy
      calendar: nyse
      components:
        a: {series: A, return: total}
        b: {series: B, return: excess}
      inputs: {signal: SIGNAL}
      rate: RATE
      schedule: {frequency: daily}
      indices:
        - {id: both, name: Both, base: {date: 2024-01-29, value: 100}, publish: [{currency: USD, return: total}, {currency: USD, return: excess}]}
      """
    And these series:
      | date       | A   | B   | SIGNAL | RATE |
      | 2024-01-29 | 100 | 100 | -1     | 3.6  |
      | 2024-01-30 | 110 | 90  | 0      | 3.6  |
      | 2024-01-31 | 110 | 90  | 2      | 3.6  |
      | 2024-02-01 | 121 | 90  | 0      | 3.6  |
      | 2024-02-02 | 121 | 90  | -2     | 3.6  |
      | 2024-02-05 | 121 | 90  | 0      | 3.6  |

  Rule: What is not in total return components is cash

    Scenario Outline: A gains 10%, and B loses 10%
      Given the methodology is changed to say:
        """
        weights: {a: <a>, b: <b>}
        """
      When the index is calculated from 2024-01-29 to 2024-01-30
      Then the total return on 2024-01-30 is <total>
      And the excess return on 2024-01-30 is <excess>
      Examples:
        | a     | b    | total  | excess |
        | 50%   | 0    | 5.005% | 4.995% |
        | 0     | 100% | -9.99% | -10%   |
        | 200%  | 0    | 19.99% | 19.98% |
        | -100% | -50% | -4.98% | -4.99% |

  Rule: Holding costs are charged on long and short weights alike, by calendar day

    Scenario: Over a weekend
      # 3.65% a year on half the index is 0.005% a day.
      Given the methodology is changed to say:
        """
        weights: {a: 100%, b: -50%}
        costs: {holding: {b: 3.65%}}
        """
      When the index is calculated from 2024-02-02 to 2024-02-05
      Then the total return on 2024-02-05 is -0.015%

  Rule: A measure can read its own past, from the index's first day

    Scenario: A signal that stays on until it is clearly off
      Given the methodology is changed to say:
        """
        measures:
          invested: signal > 1 or (lag(invested, 1) and signal > -2)
        weights: {a: if invested then 100% else 0}
        """
      When the index is calculated from 2024-01-29 to 2024-02-05
      Then the weights at the close are:
        | date       | a    |
        | 2024-01-30 | 0    |
        | 2024-01-31 | 100% |
        | 2024-02-01 | 100% |
        | 2024-02-02 | 0    |
        | 2024-02-05 | 0    |

    Scenario: A stop after a fall from the index's own high
      Given the methodology is changed to say:
        """
        measures:
          high: max(level, coalesce(lag(high, 1), level))
        weights: {b: if level > 95% * high then 100% else 0}
        """
      When the index is calculated from 2024-01-29 to 2024-01-31
      Then the figure "high" is 100
      And the weights at the close are:
        | date       | b    |
        | 2024-01-29 | 100% |
        | 2024-01-30 | 0    |

  Rule: An empty weight is an error

    Scenario: A window reaches back before the first value
      Given the methodology is changed to say:
        """
        weights: {a: 'moving_mean(signal, 5) / 10'}
        """
      When the index is calculated from 2024-01-29 to 2024-01-31
      Then the run is refused, saying "on 2024-01-29, the weight of a in index both is empty, because moving_mean(signal, 5) is empty"

    Scenario: A comparison with such a window is false, and is flagged
      Given the methodology is changed to say:
        """
        weights: {a: 'if a > moving_mean(a, 2) then 100% else 0'}
        """
      When the index is calculated from 2024-01-29 to 2024-01-30
      Then a warning says "moving_mean(a, 2) has no value yet"
      And the weights at the close are:
        | date       | a    |
        | 2024-01-29 | 0    |
        | 2024-01-30 | 100% |

  Rule: Weights can come from a table

    Scenario: Each date of the table is a rebalancing, and a component that it leaves out has no weight
      # 3 February is a Saturday. 55 of 105.005 is 52.378458%.
      Given the methodology is changed to say:
        """
        weights: table
        schedule:
        """
      And these target weights:
        | date       | id | weight |
        | 2024-01-26 | a  | 50%    |
        | 2024-02-03 | b  | 0.25   |
      When the index is calculated from 2024-01-29 to 2024-02-05
      Then the weights at the close are:
        | date       | a          | b   |
        | 2024-01-29 | 50%        | 0   |
        | 2024-01-30 | 52.378458% | 0   |
        | 2024-02-05 | 0          | 25% |

  Rule: A component in another currency is converted

    Scenario: A gains 10% in euros, and the euro gains 25%
      Given the methodology is changed to say:
        """
        components: {a: {currency: EUR}}
        weights: {a: 100%}
        """
      And a US dollar buys 0.64 EUR from 2024-01-30
      And a US dollar buys 0.8 EUR from 2024-01-01
      When the index is calculated from 2024-01-29 to 2024-01-30
      Then the total return on 2024-01-30 is 37.5%

  Rule: Only what is published is rounded

    Scenario: To two decimals
      # 103.4066 x 1.000066 x 1.034066 is 106.9363. From a rounded 103.41 the day before, it would be 106.9328.
      Given the methodology is changed to say:
        """
        weights: {a: 34%}
        decimals: 2
        """
      When the index is calculated from 2024-01-29 to 2024-02-01
      Then the level on 2024-01-30 is 103.41
      And the level on 2024-02-01 is 106.94

  Rule: The committee can add a rebalancing, or move one

    Background:
      Given the methodology is changed to say:
        """
        weights: {a: 50%}
        schedule: {frequency: monthly}
        """

    Scenario: An added rebalancing needs no condition
      Given the methodology is changed to say:
        """
        rebalance_when: drift > 50%
        """
      And the committee decides:
        | date       | action    | by        | reason       |
        | 2024-01-30 | rebalance | Committee | A large move |
      When the index is calculated from 2024-01-29 to 2024-01-30
      Then the weights at the close are:
        | date       | a   |
        | 2024-01-30 | 50% |

    Scenario: January's is a day late
      # 55 of 105.0100005 is 52.375964%.
      Given the committee decides:
        | date       | action           | value      | by        | reason    |
        | 2024-01-31 | move-rebalancing | 2024-02-01 | Committee | An outage |
      When the index is calculated from 2024-01-29 to 2024-02-01
      Then the weights at the close are:
        | date       | a          |
        | 2024-01-31 | 52.375964% |
        | 2024-02-01 | 50%        |
      And the rebalancings from 2024-01-01 to 2024-02-15 are:
        | reference  | announcement | rebalancing |
        | 2024-02-01 | 2024-02-01   | 2024-02-01  |
