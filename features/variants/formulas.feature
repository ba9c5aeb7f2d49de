Feature: Variants of any index or series
  X rises 1% over the weekend to 3 June 2024, and falls 1% the next day. The rate is 3.6%, which is 0.01% a day.

  Background:
    Given the methodology "marc-5"
    And the index "v"
    And these series:
      | date       | X      | RATE | X_FV |
      | 2024-05-31 | 200    | 3.6  |      |
      | 2024-06-03 | 202    | 3.6  | 1.02 |
      | 2024-06-04 | 199.98 | 3.6  | 1    |

  Rule: Excess return takes off the cost of funding

    Scenario: Three days, then one
      Given the methodology is changed to say:
        """
        variants:
          - {id: v, type: excess-return, of: {series: X, return: total}, rate: RATE}
        """
      When the index is calculated from 2024-05-31 to 2024-06-04
      Then the excess return on 2024-06-03 is 0.97%
      And the excess return on 2024-06-04 is -1.01%

  Rule: A leveraged variant borrows, and an inverse one lends

    Scenario: Three times: 3% less twice 0.03%
      Given the methodology is changed to say:
        """
        variants:
          - {id: v, type: leveraged, of: {series: X, return: total}, leverage: 3, rate: RATE}
        """
      When the index is calculated from 2024-05-31 to 2024-06-04
      Then the total return on 2024-06-03 is 2.94%

    Scenario: Minus twice: -2% plus three times 0.03%
      Given the methodology is changed to say:
        """
        variants:
          - {id: v, type: inverse, of: {series: X, return: total}, leverage: 2, rate: RATE}
        """
      When the index is calculated from 2024-05-31 to 2024-06-04
      Then the total return on 2024-06-03 is -1.91%

    Scenario: A level at or below zero is published as zero, and stays there
      Given the methodology is changed to say:
        """
        variants:
          - {id: v, type: inverse, of: {series: X, return: total}, leverage: 2, rate: RATE}
        """
      And these series:
        | date       | X   |
        | 2024-06-05 | 400 |
        | 2024-06-06 | 100 |
      When the index is calculated from 2024-05-31 to 2024-06-06
      Then the total return level on 2024-06-05 is 0
      And the total return level on 2024-06-06 is 0
      And a warning says "it is published as zero"

  Rule: A decrement takes off a fee

    Scenario Outline: Three days of 3.65% or of 36.5 points a year
      Given the methodology is changed to say:
        """
        variants:
          - {id: v, type: decrement, of: {series: X, return: total}, <fee>}
        """
      When the index is calculated from 2024-05-31 to 2024-06-04
      Then the total return level on 2024-06-03 is <level>
      Examples:
        | fee                                            | level      |
        | fee: 3.65%                                     | 100.969700 |
        | fee: 3.65%, method: subtract                   | 100.970000 |
        | fee: 3.6%, method: subtract, days_in_year: 360 | 100.970000 |
        | points: 36.5                                   | 100.700000 |

  Rule: A currency variant moves with the exchange rate

    Scenario: The dollar gains 5% on the euro
      Given the methodology is changed to say:
        """
        variants:
          - {id: v, type: currency, of: {series: X, return: total}, currency: EUR}
        """
      And these exchange rates:
        | date       | currency | rate | forward 1m |
        | 2024-05-31 | EUR      | 0.8  | 0.828      |
        | 2024-06-03 | EUR      | 0.84 | 0.868      |
        | 2024-06-04 | EUR      | 0.9  | 0.928      |
      When the index is calculated from 2024-05-31 to 2024-06-04
      Then the total return in EUR on 2024-06-03 is 6.05%

  Rule: A hedged variant sells its currencies one month forward

    Scenario: Reset monthly
      # June's last business day is the 28th. On the 3rd: 1.0605 + (0.828 - (0.84 + 0.028 x 25/28)) / 0.8.
      # On the 4th, from the same start: 0.9999 x 0.9/0.8 + (0.828 - (0.9 + 0.028 x 24/28)) / 0.8.
      Given the methodology is changed to say:
        """
        variants:
          - {id: v, type: hedged, of: {series: X, return: total}, currency: EUR}
        """
      And these exchange rates:
        | date       | currency | rate | forward 1m |
        | 2024-05-31 | EUR      | 0.8  | 0.828      |
        | 2024-06-03 | EUR      | 0.84 | 0.868      |
        | 2024-06-04 | EUR      | 0.9  | 0.928      |
      When the index is calculated from 2024-05-31 to 2024-06-04
      Then the total return level on 2024-06-03 is 101.425000
      And the total return level on 2024-06-04 is 100.488750

    Scenario: Reset daily
      # On the 4th, from the 3rd: 0.99 x 0.9/0.84 + (0.865 - 0.924) / 0.84.
      Given the methodology is changed to say:
        """
        variants:
          - {id: v, type: hedged, of: {series: X, return: total}, currency: EUR, reset: daily}
        """
      And these exchange rates:
        | date       | currency | rate | forward 1m |
        | 2024-05-31 | EUR      | 0.8  | 0.828      |
        | 2024-06-03 | EUR      | 0.84 | 0.868      |
        | 2024-06-04 | EUR      | 0.9  | 0.928      |
      When the index is calculated from 2024-05-31 to 2024-06-04
      Then the total return on 2024-06-04 is -0.952381%

    Scenario: A month's hedge is sized on the day before it is struck
      # The level went from 100 to 125 on 31 May, so the hedge is 100/125 of it: 1.0605 + 0.8 x -0.037/0.8.
      Given the methodology is changed to say:
        """
        variants:
          - {id: v, type: hedged, of: {series: X, return: total}, currency: EUR}
        """
      And these exchange rates:
        | date       | currency | rate | forward 1m |
        | 2024-05-31 | EUR      | 0.8  | 0.828      |
        | 2024-06-03 | EUR      | 0.84 | 0.868      |
        | 2024-06-04 | EUR      | 0.9  | 0.928      |
        | 2024-05-30 | EUR      | 0.8  | 0.8        |
      And these series:
        | date       | X   |
        | 2024-05-30 | 160 |
      When the index is calculated from 2024-05-30 to 2024-06-04
      Then the total return on 2024-06-03 is 2.35%

    Scenario: Without forward rates it is refused
      Given the methodology is changed to say:
        """
        variants:
          - {id: v, type: hedged, of: {series: X, return: total}, currency: EUR}
        """
      And these exchange rates:
        | date       | currency | rate | forward 1m |
        | 2024-05-31 | EUR      | 0.8  |            |
      When the index is calculated from 2024-05-31 to 2024-06-04
      Then the run is refused, saying "there is no forward rate for EUR"

  Rule: Risk control is the MARC calculation with one component

    Scenario: A seed of one return
      # The leverage is 10% over ln 1.0097 times the square root of 252, and the next day earns it on -1.01%.
      Given the methodology is changed to say:
        """
        variants:
          - {id: v, type: risk-control, of: {series: X, return: total}, rate: RATE, target_volatility: 10%, max_leverage: 150%, seed_days: 1}
        """
      When the index is calculated from 2024-05-31 to 2024-06-04
      Then the leverage on 2024-06-03 is 65.256813%
      And the excess return on 2024-06-04 is -0.659094%

  Rule: Fair value adjusts one day's prices, and is not chained

    Scenario: A factor of 1.02, and then none
      Given the methodology is changed to say:
        """
        variants:
          - {id: v, type: fair-value, of: {series: X, return: total}, factor_suffix: _FV}
        """
      When the index is calculated from 2024-05-31 to 2024-06-04
      Then the total return level on 2024-06-03 is 206.04
      And the total return level on 2024-06-04 is 199.98

  Rule: Variants can be stacked, and scaled to a base date

    Scenario: Twice the excess return, less a fee
      # 2 x 0.97% - 0.03%.
      Given the methodology is changed to say:
        """
        variants:
          - {id: er, type: excess-return, of: {series: X, return: total}, rate: RATE, ticker: XER}
          - {id: twice, type: leveraged, of: XER, leverage: 2}
          - {id: v, type: decrement, of: twice, fee: 3.65%, method: subtract, first_value_date: 2024-05-31, base: {date: 2024-06-04, value: 1000}}
        """
      When the index is calculated from 2024-05-31 to 2024-06-04
      Then the excess return on 2024-06-03 is 1.91%
      And the excess return level on 2024-06-04 is 1000
