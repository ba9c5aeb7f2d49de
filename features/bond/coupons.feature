Feature: Floating, inflation-linked and pay-in-kind bonds

  Background:
    Given a methodology that says:
      """
      name: Conventions
      kind: bond
      calendar: sifma
      schedule: {frequency: monthly, reference: T-3}
      indices:
        - {id: all, name: All, base: {date: 2023-12-29, value: 100}, publish: [{ticker: ALL, currency: USD}]}
      """

  Rule: A rate that is set in advance is one fixing, plus the spread, between the floor and the cap

    Scenario Outline: Nine days from 31 January
      Given these otherwise eligible bonds:
        | id   | coupon_type | coupon | reference_rate | spread | frequency | day_count | maturity   | reset_lag | rate_floor | rate_cap |
        | BOND | floating    | none   | RATE           | 60     | 4         | ACT/360   | 2027-01-31 | <lag>     | <floor>    | <cap>    |
      And these series:
        | date       | RATE |
        | 2023-10-27 | 1    |
        | 2023-10-31 | 1    |
        | 2024-01-29 | 3    |
        | 2024-01-30 | 3.1  |
        | 2024-01-31 | 4.8  |
      When the index is calculated from 2024-01-31 to 2024-02-09
      Then the total return level on 2024-02-09 is <level>
      Examples:
        | lag  | floor | cap  | level   |
        | 2    | none  | none | 100.09  |
        | none | none  | none | 100.135 |
        | 2    | 7.2   | none | 100.18  |
        | 2    | none  | 1.8  | 100.045 |

    Scenario: A row of the coupons table sets its own period, and no later one
      Given these otherwise eligible bonds:
        | id   | coupon_type | coupon | reference_rate | spread | frequency | day_count | maturity   |
        | BOND | floating    | none   | RATE           | 60     | 4         | ACT/360   | 2027-01-31 |
      And the bond pays 7.2% for periods that start from 2024-01-31
      And the series "RATE" is 3 on every day from 2023-10-25 to 2024-05-02
      When the index is calculated from 2024-01-31 to 2024-05-01
      Then the total return on 2024-02-01 is 0.02%
      And the total return on 2024-05-01 is 0.01%

    Scenario: A fixed-to-float bond needs no fixing until it floats
      Given these otherwise eligible bonds:
        | id   | coupon_type    | coupon | float_date | reference_rate | spread | maturity   |
        | BOND | fixed-to-float | 7.2    | 2024-03-01 | RATE           | 60     | 2030-03-01 |
      And the series "RATE" is 3 on every day from 2024-03-01 to 2024-03-04
      When the index is calculated from 2024-01-31 to 2024-03-04
      Then the total return on 2024-03-04 is 0.03%

    Scenario Outline: A missing fixing is carried for five business days
      Given these otherwise eligible bonds:
        | id   | coupon_type | coupon | reference_rate | spread | frequency | day_count | maturity   |
        | BOND | floating    | none   | RATE           | 60     | 4         | ACT/360   | 2027-01-31 |
      And these series:
        | date       | RATE |
        | 2023-10-31 | 1    |
        | <last>     | 3    |
      When the index is calculated from 2024-01-31 to 2024-02-01
      Then <outcome>
      Examples:
        | last       | outcome                                                                                                  |
        | 2024-01-24 | a warning says "bond BOND has no value of RATE on 2024-01-31; 3 is carried forward from 2024-01-24"      |
        | 2024-01-23 | the run is refused, saying "bond BOND has no value of RATE on 2024-01-31, and the last is of 2024-01-23" |

    Scenario: A floater with no reference rate is flagged in a period that has no row
      Given these otherwise eligible bonds:
        | id   | coupon_type | frequency | maturity   |
        | BOND | floating    | 4         | 2027-02-15 |
      And the bond pays 6% for periods that start from 2023-11-15
      When the index is calculated from 2024-01-31 to 2024-02-16
      Then a warning says "the coupons table has no rate for its period from 2024-02-15, so 6 runs on"

  Rule: A compounded rate is each day's rate, taken some days early

    Scenario: To Monday 5 February, 36% for two days and 72% for three: 1.001 x 1.001 x 1.006, and five days of 0.6%
      Given these otherwise eligible bonds:
        | id   | coupon_type | coupon | reference_rate | spread | frequency | day_count | maturity   | reset      | reset_lag |
        | BOND | floating    | none   | RATE           | 60     | 4         | ACT/360   | 2027-01-31 | compounded | 2         |
      And the series "RATE" is 36 on every day from 2023-10-20 to 2024-01-30
      And the series "RATE" is 72 on every day from 2024-01-31 to 2024-02-05
      When the index is calculated from 2024-01-31 to 2024-02-05
      Then the total return level on 2024-02-05 is 100.809634

  Rule: The index ratio multiplies a linker's price, interest and principal

    Scenario: On 15 January, 307.671 + 14/31 x (307.051 - 307.671) over 233.33058
      Given these otherwise eligible bonds:
        | id   | coupon_type      | inflation_index | base_index |
        | BOND | inflation-linked | CPI             | 233.33058  |
      And these series:
        | date       | CPI     |
        | 2023-09-01 | 307.789 |
        | 2023-10-01 | 307.671 |
        | 2023-11-01 | 307.051 |
      And the methodology is changed to say:
        """
        calendar: weekdays
        """
      When the index is calculated from 2023-12-29 to 2024-01-15
      Then the figure "BOND index ratio" is 1.31741

    Scenario: Its growth is price return, and a coupon of 1.8 is paid at a ratio of 1.1
      Given these otherwise eligible bonds:
        | id   | coupon_type      | coupon | inflation_index | base_index | maturity   |
        | BOND | inflation-linked | 3.6    | CPI             | 100        | 2030-02-15 |
      And the series "CPI" is 100 on every day from 2024-01-20 to 2024-02-14
      And the series "CPI" is 110 on every day from 2024-02-15 to 2024-02-16
      When the index is calculated from 2024-01-31 to 2024-02-15
      Then the price return on 2024-02-15 is 9.8241%
      And the interest return on 2024-02-15 is 0.1867%

    Scenario Outline: After deflation of 10%, a principal floor repays 100
      Given these otherwise eligible bonds:
        | id   | coupon_type      | coupon | inflation_index | base_index | maturity   | principal_floor |
        | BOND | inflation-linked | 0      | CPI             | 100        | 2024-02-15 | <floor>         |
      And the series "CPI" is 90 on every day from 2024-01-20 to 2024-02-15
      When the index is calculated from 2024-01-31 to 2024-02-28
      Then the total return level on 2024-02-28 is <level>
      Examples:
        | floor | level    |
        | true  | 111.1111 |
        | false | 100      |

    Scenario: A monthly series with a row in mid-month is refused
      Given these otherwise eligible bonds:
        | id   | coupon_type      | inflation_index | base_index |
        | BOND | inflation-linked | CPI             | 300        |
      And these series:
        | date       | CPI |
        | 2023-10-01 | 300 |
        | 2023-11-01 | 301 |
        | 2023-12-15 | 302 |
      When the index is calculated from 2024-01-31 to 2024-02-01
      Then the run is refused, saying "CPI looks monthly, but has a value on 2023-12-15"

    Scenario Outline: A missing month is carried, but two are not
      Given these otherwise eligible bonds:
        | id   | coupon_type      | inflation_index | base_index |
        | BOND | inflation-linked | CPI             | 300        |
      And these series:
        | date       | CPI |
        | 2023-10-01 | 300 |
        | 2023-11-01 | 301 |
      When the index is calculated from 2024-01-31 to <day>
      Then <outcome>
      Examples:
        | day        | outcome                                                                                                 |
        | 2024-03-01 | a warning says "no value of CPI on 2023-12-01; 301 is carried forward from 2023-11-01"                  |
        | 2024-03-04 | the run is refused, saying "bond BOND has no value of CPI for 2024-01-01, which it needs on 2024-03-04" |

  Rule: A coupon that is paid in kind is added to the face

    Scenario: 100 at 6% half-yearly becomes 103
      Given these otherwise eligible bonds:
        | id   | coupon_type | coupon | maturity   | as_of      |
        | BOND | pik         | 6      | 2030-02-15 | 2024-01-02 |
      When the index is rebalanced for February 2024
      Then the bond is held at a par of 103,000,000

    Scenario: A coupon between the reference date and the rebalancing counts once. On 26 February, 105.93333 of 211.86667
      Given these otherwise eligible bonds:
        | id   | coupon_type | coupon | maturity   | as_of      | price       |
        | BOND | pik         | 12     | 2028-02-28 | 2024-01-02 | 100         |
        | ZERO | zero        | 0      | 2030-02-28 | 2024-01-02 | 105.9333333 |
      When the index is rebalanced for February 2024
      Then the weights are:
        | id   | weight |
        | BOND | 50%    |

    Scenario: A coupon that has gone ex is in the face at a rebalancing
      Given these otherwise eligible bonds:
        | id   | coupon_type | coupon | maturity   | as_of      | ex_coupon |
        | BOND | pik         | 6      | 2030-03-05 | 2024-01-02 | 10 days   |
      When the index is rebalanced for February 2024
      Then the bond is held at a par of 103,000,000

    Scenario: At a price of 80, the new face is worth 2.4 against the 2.98333 that had accrued
      Given these otherwise eligible bonds:
        | id   | coupon_type | coupon | maturity   | as_of      | price |
        | BOND | pik         | 6      | 2030-02-15 | 2024-01-02 | 80    |
      When the index is calculated from 2024-01-31 to 2024-02-15
      Then the interest return on 2024-02-15 is -0.703%
      And the price return on 2024-02-15 is 0%

    Scenario: The last coupon is repaid with the face: 103 over 102.76667
      Given these otherwise eligible bonds:
        | id   | coupon_type | coupon | maturity   | as_of      |
        | BOND | pik         | 6      | 2024-02-15 | 2024-01-02 |
      When the index is calculated from 2024-01-31 to 2024-02-15
      Then the total return level on 2024-02-15 is 100.2271

  Rule: A column switches nothing on unless it is asked for

    Scenario: Columns that mean something else, with no reference rate and no settlement setting
      Given these otherwise eligible bonds:
        | id   | coupon | maturity   | spread | settlement | reset  | base_index |
        | BOND | 3.6    | 2045-02-01 | wide   | 2024-03-05 | yearly | LUACTRUU   |
      When the index is calculated from 2024-02-29 to 2024-03-01
      Then the total return on 2024-03-01 is 0.0199%

    Scenario: A methodology's own fields
      Given the methodology is changed to say:
        """
        fields: {reference_rate: text, inflation_index: text}
        """
      And these otherwise eligible bonds:
        | id   | coupon_type | coupon | maturity   | reference_rate | inflation_index |
        | BOND | floating    | 3.6    | 2045-02-01 | RATE           | CPI             |
      When the index is calculated from 2024-02-29 to 2024-03-01
      Then the total return on 2024-03-01 is 0.0199%
