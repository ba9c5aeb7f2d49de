Feature: Settlement and price side

  Background:
    Given a methodology that says:
      """
      name: Conventions
      kind: bond
      calendar: sifma
      schedule: {frequency: monthly, reference: T-3}
      settlement: {lag: 1 day, month_end: first-of-next-month}
      indices:
        - {id: all, name: All, base: {date: 2023-12-29, value: 100}, publish: [{ticker: ALL, currency: USD}]}
      """

  Rule: Interest accrues, and payments count, up to the settlement date

    Scenario: February runs from 46 days of interest to 76: 101.26667 / 100.76667
      Given these otherwise eligible bonds:
        | id   | coupon |
        | BOND | 6      |
      When the index is calculated from 2024-01-31 to 2024-02-29
      Then the total return level on 2024-02-29 is 100.4962

    Scenario: A Friday earns one day, and a Monday three
      Given these otherwise eligible bonds:
        | id   | coupon | maturity   |
        | BOND | 3.6    | 2045-02-01 |
      When the index is calculated from 2024-01-31 to 2024-02-05
      Then the total return on 2024-02-01 is 0.01%
      And the total return level on 2024-02-02 is 100.02
      And the total return level on 2024-02-05 is 100.05

    Scenario: A bond that matures on the 15th is repaid on the 14th
      Given these otherwise eligible bonds:
        | id   | coupon | maturity   | price |
        | BOND | 0      | 2024-02-15 | 80    |
      When the index is calculated from 2024-01-31 to 2024-02-15
      Then the total return on 2024-02-14 is 25%
      And the total return on 2024-02-15 is 0%

  Rule: A bond's own lag outranks the methodology's, and counts in its own calendar

    Scenario Outline: The interest of Thursday 2 May, from 1 May. London is closed on the 6th
      Given these otherwise eligible bonds:
        | id   | coupon | maturity   | settlement | calendar   |
        | BOND | 3.6    | 2045-05-01 | <lag>      | <calendar> |
      When the index is calculated from 2024-04-30 to 2024-05-02
      Then the total return level on 2024-05-02 is <level>
      Examples:
        | lag             | calendar | level  |
        | none            | none     | 100.02 |
        | 0 days          | none     | 100.01 |
        | 2 business days | none     | 100.05 |
        | T+2             | london   | 100.06 |

    Scenario: A lag that is no lag is refused
      Given these otherwise eligible bonds:
        | id   | settlement |
        | BOND | 2024-03-05 |
      When the index is calculated from 2024-01-31 to 2024-02-05
      Then the run is refused, saying "is not a lag such as"

    Scenario: Settlement falls back past a coupon at the month's end, and it is not paid twice: 101.82 / 101.49, and then 99.99 / 100.02
      Given these otherwise eligible bonds:
        | id   | coupon | maturity   | settlement      |
        | BOND | 3.6    | 2045-03-02 | 3 business days |
      When the index is calculated from 2024-01-31 to 2024-02-29
      Then the total return level on 2024-02-29 is 100.2951

  Rule: A default and a removal go by the calculation day

    Scenario: Accrued interest is lost on the flat date, and not the day before
      Given these otherwise eligible bonds:
        | id   | coupon | maturity   | flat_date  |
        | BOND | 3.6    | 2045-02-01 | 2024-02-07 |
      When the index is calculated from 2024-01-31 to 2024-02-07
      Then the total return level on 2024-02-06 is 100.06
      And the total return level on 2024-02-07 is 100

    Scenario: A removal at 90 has the interest of its own day's settlement
      Given these otherwise eligible bonds:
        | id   | coupon | maturity   |
        | BOND | 3.6    | 2045-02-01 |
      And the committee decides:
        | date       | action | id   | value | by              | reason   |
        | 2024-02-07 | remove | BOND | 90    | Index committee | Invented |
      When the index is calculated from 2024-01-31 to 2024-02-08
      Then the total return level on 2024-02-06 is 100.06
      And the total return level on 2024-02-07 is 90.07
      And the total return on 2024-02-08 is 0%

  Rule: A bond that joins opens at the ask

    Scenario: A member worth 900, and an addition of 100 that is quoted 99.5 to 100
      Given the methodology is changed to say:
        """
        entry_price: ask
        """
      And these otherwise eligible bonds:
        | id  | coupon | par         | price | as_of      |
        | OLD | 0      | 900 million | 100   | 2020-01-01 |
        | NEW | 0      | 100 million | 99.5  | 2024-02-10 |
      And the daily ask of bond "NEW" is 100 from 2024-02-10
      And the daily ask of bond "OLD" is 101 from 2024-01-01
      When the index is calculated from 2024-01-31 to 2024-03-04
      Then the total return on 2024-02-01 is 0%
      And the total return on 2024-02-29 is 0%
      And the price return on 2024-03-01 is -0.05%
      And the total return on 2024-03-04 is 0%

    Scenario Outline: A missing ask is carried for five business days
      Given the methodology is changed to say:
        """
        entry_price: ask
        """
      And these otherwise eligible bonds:
        | id  | coupon | as_of      |
        | OLD | 0      | 2020-01-01 |
        | NEW | 0      | 2024-02-10 |
      And the daily ask of bond "NEW" is 101 from 2024-02-10
      And bond "NEW" has no daily ask from <day>
      When the index is calculated from 2024-01-31 to 2024-03-01
      Then <outcome>
      Examples:
        | day        | outcome                                                                                        |
        | 2024-02-23 | a warning says "no ask; 101 is carried forward from 2024-02-22"                                |
        | 2024-02-22 | the run is refused, saying "bond NEW joins at the ask, but has no ask on 2024-02-29"           |
        | 2024-02-10 | the run is refused, saying "bond NEW joins at the ask, but has no ask on or before 2024-02-29" |
