Feature: Cash that earns interest, or is kept

  Background:
    Given a methodology that says:
      """
      name: Conventions
      kind: bond
      calendar: sifma
      schedule: {frequency: monthly, reference: T-3}
      cash: hold
      cash_rate: BILL
      indices:
        - {id: all, name: All, base: {date: 2023-12-29, value: 100}, publish: [{ticker: ALL, currency: USD}]}
      """

  Rule: Cash earns the previous business day's rate, for the days over 360

    Scenario: Half the index is cash from Thursday the 15th. Monday the 19th is a holiday
      Given these otherwise eligible bonds:
        | id    | coupon | maturity   |
        | SHORT | 0      | 2024-02-15 |
        | LONG  | 0      | 2045-06-15 |
      And the series "BILL" is 3.6 on every day from 2024-02-01 to 2024-02-15
      And the series "BILL" is 7.2 on every day from 2024-02-16 to 2024-03-08
      When the index is calculated from 2024-01-31 to 2024-03-01
      Then the total return on 2024-02-15 is 0%
      And the interest return on 2024-02-16 is 0.005%
      And the total return level on 2024-02-20 is 100.045004
      And the total return on 2024-03-01 is 0%

    Scenario: Each currency can have its own rate
      Given the methodology is changed to say:
        """
        cash_rate: {USD: BILL, EUR: EURO}
        """
      And these otherwise eligible bonds:
        | id   | coupon | maturity   | currency |
        | BOND | 0      | 2024-02-15 | EUR      |
      And the series "EURO" is 1.8 on every day from 2024-02-01 to 2024-02-29
      When the index is calculated from 2024-01-31 to 2024-02-16
      Then the total return on 2024-02-16 is 0.005%

    Scenario Outline: A missing rate is carried for five business days
      Given these otherwise eligible bonds:
        | id    | coupon | maturity   |
        | SHORT | 0      | 2024-02-15 |
        | LONG  | 0      | 2045-06-15 |
      And the series "BILL" is 3.6 on every day from 2024-02-01 to 2024-02-15
      When the index is calculated from 2024-01-31 to <day>
      Then <outcome>
      Examples:
        | day        | outcome                                                                                 |
        | 2024-02-26 | a warning says "no value of BILL on 2024-02-23; 3.6 is carried forward from 2024-02-15" |
        | 2024-02-27 | the run is refused, saying "the cash of bond SHORT has no value of BILL on 2024-02-26"  |

  Rule: Kept cash is carried through rebalancings

    Scenario: The bond that is left is still half of the index when it rises by 10%
      Given the methodology is changed to say:
        """
        cash: keep
        """
      And these otherwise eligible bonds:
        | id    | coupon | maturity   |
        | SHORT | 0      | 2024-02-15 |
        | LONG  | 0      | 2045-06-15 |
      And the series "BILL" is 0 on every day from 2024-02-01 to 2024-04-05
      And bond "LONG" is priced at 110 from 2024-04-02
      When the index is calculated from 2024-01-31 to 2024-04-02
      Then the total return on 2024-04-02 is 5%

    Scenario: It earns when no bond is left
      Given the methodology is changed to say:
        """
        cash: keep
        """
      And these otherwise eligible bonds:
        | id   | coupon | maturity   |
        | BOND | 0      | 2024-02-15 |
      And the series "BILL" is 3.6 on every day from 2024-02-01 to 2024-04-05
      When the index is calculated from 2024-01-31 to 2024-04-02
      Then the total return on 2024-03-01 is 0.01%
      And the total return on 2024-04-01 is 0.04%
      And there are no warnings

    Scenario Outline: It counts in the total for caps, is not cut, and takes its share of the excess. The next month's weights are the same
      Given the methodology is changed to say:
        """
        cash: keep
        capping:
          - {id: cap, says: No issuer is above 30% from February., group_by: issuer, limit: 30%, from: 2024-02-01}
        """
      And these otherwise eligible bonds:
        | id    | coupon | maturity   | par         |
        | SHORT | 0      | 2024-02-15 | 500 million |
        | LARGE | 0      | 2045-06-15 | 400 million |
        | SMALL | 0      | 2045-06-15 | 100 million |
      And the series "BILL" is 0 on every day from 2024-02-01 to 2024-04-05
      When the index is rebalanced for January 2024
      And the index is rebalanced for <month> 2024
      Then the weights are:
        | id    | weight   |
        | LARGE | 30%      |
        | SMALL | 11.6667% |
      Examples:
        | month    |
        | February |
        | March    |

    Scenario Outline: What a bond repays keeps its weight, whatever a cap or a formula had made that
      Given the methodology is changed to say:
        """
        cash: keep
        weighting: <weighting>
        capping:
          - {id: cap, says: No issuer is above 40%., group_by: issuer, limit: 40%}
        """
      And these otherwise eligible bonds:
        | id    | coupon | maturity   | par         |
        | SHORT | 0      | 2024-02-15 | 800 million |
        | ONE   | 0      | 2045-06-15 | 100 million |
        | TWO   | 0      | 2045-06-15 | 100 million |
      And the series "BILL" is 0 on every day from 2024-02-01 to 2024-04-05
      When the index is rebalanced for January 2024
      And the index is rebalanced for March 2024
      Then the weights are:
        | id  | weight   |
        | ONE | <weight> |
      Examples:
        | weighting    | weight   |
        | market-value | 30%      |
        | equal        | 33.3333% |

    Scenario: A formula shares out only what is not cash
      Given the methodology is changed to say:
        """
        cash: keep
        weighting: equal
        """
      And these otherwise eligible bonds:
        | id    | coupon | maturity   | par         |
        | SHORT | 0      | 2024-02-15 | 300 million |
        | LARGE | 0      | 2045-06-15 | 500 million |
        | SMALL | 0      | 2045-06-15 | 100 million |
      And the series "BILL" is 0 on every day from 2024-02-01 to 2024-04-05
      When the index is rebalanced for January 2024
      And the index is rebalanced for February 2024
      Then the weights are:
        | id    | weight   |
        | LARGE | 33.3333% |
        | SMALL | 33.3333% |

  Rule: An index ends on its last value date

    Scenario: One of two indices ends in mid-month
      Given the methodology is changed to say:
        """
        indices:
          - {id: all, last_value_date: 2024-02-14}
          - {id: other, name: Other, base: {date: 2023-12-29, value: 100}, publish: [{ticker: OTHER, currency: USD}]}
        """
      And an otherwise eligible bond with a coupon of 0
      When the index is calculated from 2024-01-31 to 2024-03-05
      Then the total return level on 2024-02-14 is 100
      And there is no level on 2024-02-15
      And there is no level on 2024-03-01
