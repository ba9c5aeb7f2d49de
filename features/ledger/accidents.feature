Feature: A bad day never goes out
  The index holds twenty zero-coupon bonds of equal size. It has been published up to Tuesday 2 April 2024. One price
  moves on each day, so that no day is the same as another unless a scenario makes it so.

  Background:
    Given a methodology that says:
      """
      name: An index to publish every night
      kind: bond
      calendar: weekdays
      schedule: {frequency: monthly, reference: T-3}
      stale_limit: 2
      rules: [{id: minimum-par, says: At least a million is outstanding., require: par >= 1 million}]
      indices:
        - {id: all, name: All bonds, base: {date: 2024-03-29, value: 100}, publish: [{ticker: ALL, currency: USD}]}
      """
    And these otherwise eligible bonds:
      | id | count | coupon type | coupon | currency | par       |
      | A  | 9     | zero        | 0      | USD      | 1000000   |
      | B  | 9     | zero        | 0      | USD      | 1000000   |
    And these otherwise eligible bonds:
      | id | coupon type | coupon | currency | par       |
      | M  | zero        | 0      | USD      | 1000000   |
      | Y  | zero        | 0      | JPY      | 140000000 |
    And a US dollar buys 140 JPY from 2024-01-01
    And bond "M" is priced at 101 from 2024-04-01
    And bond "M" is priced at 102 from 2024-04-02
    And bond "M" is priced at 103 from 2024-04-03
    And the index is published from 2024-03-29 to 2024-04-02

  Rule: An ordinary day goes out, even with some prices carried forward

    Scenario: One bond has no price
      Given bond "A1" has no price on 2024-04-03
      When the index is published strictly from 2024-03-29 to 2024-04-03
      Then 1 new day is published
      And the published level on 2024-04-03 is 100.15

  Rule: A day that repeats an earlier one in every price is held

    Scenario: Yesterday's file is sent again with today's date
      Given bond "M" is priced at 102 from 2024-04-03
      When the index is published from 2024-03-29 to 2024-04-03
      Then the publication is held, saying "all 20 prices repeat those of 2024-04-02"
      When the index is published from 2024-03-29 to 2024-04-03, accepting "the market did not move"
      Then the published level on 2024-04-03 is 100.1

    Scenario: Monday's file is sent again on Wednesday
      Given bond "M" is priced at 101 from 2024-04-03
      When the index is published from 2024-03-29 to 2024-04-03
      Then the publication is held, saying "repeat those of 2024-04-01"

    Scenario: A methodology for a quiet market asks for more members
      Given the methodology is changed to say:
        """
        publication: {repeat_members: 21}
        """
      And bond "M" is priced at 102 from 2024-04-03
      When the index is published from 2024-03-29 to 2024-04-03
      Then 1 new day is published

  Rule: A day that prices under half as many members as the days before is held

    Background:
      Given bond "B1" has no price on 2024-04-03
      And bond "B2" has no price on 2024-04-03
      And bond "B3" has no price on 2024-04-03
      And bond "B4" has no price on 2024-04-03
      And bond "B5" has no price on 2024-04-03
      And bond "B6" has no price on 2024-04-03
      And bond "B7" has no price on 2024-04-03
      And bond "B8" has no price on 2024-04-03
      And bond "B9" has no price on 2024-04-03
      And bond "Y" has no price on 2024-04-03

    Scenario: Exactly half are priced
      When the index is published from 2024-03-29 to 2024-04-03
      Then 1 new day is published

    Scenario: The file is cut one row sooner
      Given bond "A9" has no price on 2024-04-03
      When the index is published from 2024-03-29 to 2024-04-03
      Then the publication is held, saying "prices for only 9 of the members, against at least 20"

  Rule: A price or an exchange rate that moves fivefold is held, unless an event explains it

    Scenario: The rates file is cut in the middle of a number
      Given a US dollar buys 14 JPY from 2024-04-03
      When the index is published from 2024-03-29 to 2024-04-03
      Then the publication is held, saying "JPY moves from 140 to 14"

    Scenario: A price falls to exactly a fifth
      Given bond "A1" is priced at 20 from 2024-04-03
      When the index is published from 2024-03-29 to 2024-04-03
      Then the publication is held, saying "A1 moves from 100 to 20"

    Scenario: A default explains the fall
      Given bond "A1" is priced at 20 from 2024-04-03
      And on 2024-04-03 it becomes known that bond "A1" has an S&P rating of D
      When the index is published strictly from 2024-03-29 to 2024-04-03
      Then the published level on 2024-04-03 is 96.15

    Scenario: The committee has set the price
      Given the committee decides:
        | date       | action | by              | reason         | id | value |
        | 2024-04-03 | price  | Index committee | A dealers poll | A1 | 20    |
      When the index is published strictly from 2024-03-29 to 2024-04-03
      Then the published level on 2024-04-03 is 96.15

  Rule: A value that halves or doubles holds a strict publication, and is a warning in any other

    Scenario: A price halves
      Given bond "A1" is priced at 50 from 2024-04-03
      When the index is published strictly from 2024-03-29 to 2024-04-03
      Then the publication is held, saying "A1 moves from 100 to 50"
      When the index is published from 2024-03-29 to 2024-04-03
      Then the published level on 2024-04-03 is 97.65
      And the publication warns that "A1 moves from 100 to 50"

    Scenario: A price falls by a little less
      Given bond "A1" is priced at 50.2 from 2024-04-03
      When the index is published strictly from 2024-03-29 to 2024-04-03
      Then the published level on 2024-04-03 is 97.66

  Rule: A rate that is carried past the stale limit holds a strict publication

    Scenario: The yen has had no rate for two days, and then for three
      Given there is no rate for JPY from 2024-04-03 to 2024-04-05
      And bond "M" is priced at 104 from 2024-04-04
      And bond "M" is priced at 105 from 2024-04-05
      When the index is published strictly from 2024-03-29 to 2024-04-04
      Then 2 new days are published
      When the index is published strictly from 2024-03-29 to 2024-04-05
      Then the publication is held, saying "the rate of JPY is carried forward from 2024-04-02"

  Rule: A business day without data makes a strict publication late

    Scenario: The prices have not come
      Given no bond has a price on 2024-04-03
      When the index is published strictly from 2024-03-29 to 2024-04-03
      Then the publication is late, saying "2024-04-03: this is a business day"

    Scenario: The market was closed
      Given no bond has a price on 2024-04-03
      And the committee decides:
        | date       | action       | by              | reason  |
        | 2024-04-03 | close-market | Index committee | A storm |
      When the index is published strictly from 2024-03-29 to 2024-04-03
      Then 0 new days are published

  Rule: The constituents with which a day opens are not changed once they are published

    Scenario: A removal is dated at the close that has gone out
      Given the committee decides:
        | date       | action | by              | reason | id |
        | 2024-04-02 | remove | Index committee | Fraud  | A1 |
      When the index is published from 2024-03-29 to 2024-04-03
      Then the publication is refused, saying "the weights with which all opens after this close were published"
      When the index is restated from 2024-03-29 to 2024-04-03, because "the removal came late"
      Then 1 new day is published
      And the ledger replays exactly

    Scenario: Closing the rebalancing's day would move it to a day that has gone out
      Given the index is published from 2024-03-29 to 2024-04-29, accepting "the invented prices stand still"
      And the committee decides:
        | date       | action       | by              | reason  |
        | 2024-04-30 | close-market | Index committee | A storm |
      When the index is published from 2024-03-29 to 2024-05-01, accepting "the invented prices stand still"
      Then the publication is refused, saying "move-rebalancing"

  Rule: A portfolio that differs from the announced pro-forma holds a strict publication

    Scenario: A bond's size is corrected after the announcement
      Given the index is published from 2024-03-29 to 2024-04-29, accepting "the invented prices stand still"
      And bond "M" is priced at 104 from 2024-04-30
      And on 2024-04-24 it becomes known that bond "A1" has a par of 500,000
      When the index is published strictly from 2024-03-29 to 2024-04-30
      Then the publication is held, saying "A1 is dropped from all"
      When the index is published from 2024-03-29 to 2024-04-30
      Then 1 new day is published
      And the publication warns that "A1 is dropped from all"
