Feature: Default, redenomination and a late start
  Unless a scenario says otherwise, a bond pays 10% on 15 March and 15 September under 30/360, and is priced at 40.
  On 29 February 2024 it has accrued 164 days, or 4.555556.

  Background:
    Given the methodology "africa-sovereign"
    And the index "us-dollar"
    And an eligible bond has:
      | issuer type   | sovereign  |
      | country       | GH         |
      | par           | 1 billion  |
      | security type | bond       |
      | puttable      | no         |
      | coupon        | 10         |
      | maturity      | 2030-03-15 |

  Rule: A bond that trades flat has no accrued interest, pays no coupon and is not repaid

    Background:
      Given these otherwise eligible bonds:
        | id | price |
        | D  | 40    |

    Scenario: What had accrued is lost, as interest
      # 100 x 40 / 44.555556
      Given on 2024-03-14 it becomes known that bond "D" has a flat date of 2024-03-14
      When the index is calculated from 2024-02-29 to 2024-04-30
      Then the total return level on 2024-04-30 is 89.775561
      And the price return level on 2024-04-30 is 100
      And no warning may have changed a level

    Scenario: A flat date counts only once it is known
      # The coupon is paid on the 15th. By the 19th, 4 days have accrued, and are lost: 40 / 40.111111.
      Given on 2024-03-20 it becomes known that bond "D" has a flat date of 2024-03-14
      When the index is calculated from 2024-02-29 to 2024-03-20
      Then the total return on 2024-03-20 is -0.277008%
      And a warning says "was not known when the payment of 2024-03-15 was counted"

    Scenario: A repayment that was counted before the default was known stands
      Given on 2024-03-01 it becomes known that bond "D" has a called date of 2024-03-15
      And on 2024-03-20 it becomes known that bond "D" has a flat date of 2024-03-15
      When the index is calculated from 2024-02-29 to 2024-04-30
      Then the index has 0 bonds
      And a warning says "was not known when its repayment of 2024-03-15 was counted"

    Scenario: A bond that is cured after its repayment was missed is named
      Given on 2024-03-01 it becomes known that bond "D" has a called date of 2024-03-15
      And on 2024-03-14 it becomes known that bond "D" has a flat date of 2024-03-14
      And on 2024-03-21 it becomes known that bond "D" has no flat date
      When the index is calculated from 2024-02-29 to 2024-04-30
      Then a warning says "it is cured after its repayment of 2024-03-15 was missed"

    Scenario: A committee price in another unit is named
      Given the committee decides:
        | date       | action | id | value | by        | reason   |
        | 2024-03-12 | remove | D  | 4000  | Committee | Tendered |
      When the index is calculated from 2024-02-29 to 2024-03-20
      Then a warning says "its committee price of 4000 looks to be in another unit"

    Scenario: A bond that is cured accrues again
      # On 2 April 17 days have accrued: 0.472222 on 40.
      Given on 2024-03-14 it becomes known that bond "D" has a flat date of 2024-03-14
      And on 2024-04-02 it becomes known that bond "D" has no flat date
      When the index is calculated from 2024-02-29 to 2024-04-02
      Then the interest return on 2024-04-02 is 1.180556%

    Scenario: A rating of default alone changes nothing, and is named
      Given on 2024-03-14 it becomes known that bond "D" has a Moody's rating of C
      When the index is calculated from 2024-02-29 to 2024-03-15
      Then the price return level on 2024-03-15 is 100
      And a warning says "2024-03-14 D: it is rated as in default, and still accrues"

    Scenario: A committee's removal pays its price alone
      Given on 2024-03-14 it becomes known that bond "D" has a flat date of 2024-03-14
      And the committee decides:
        | date       | action | id | value | by        | reason  |
        | 2024-03-14 | remove | D  | 0     | Committee | Default |
      When the index is calculated from 2024-02-29 to 2024-03-15
      Then the total return level on 2024-03-15 is 0

    Scenario: Without a flat date it pays the interest too, and that is named
      Given the committee decides:
        | date       | action | id | value | by        | reason  |
        | 2024-03-14 | remove | D  | 0     | Committee | Default |
      When the index is calculated from 2024-02-29 to 2024-03-15
      Then a warning says "its accrued interest is still paid"

    Scenario: A row of the redemptions table takes it out at its price
      Given on 2024-03-01 it becomes known that bond "D" has a flat date of 2024-03-01
      And on 2024-03-20 100% of bond "D" is repaid at 42
      When the index is calculated from 2024-02-29 to 2024-03-20
      Then the total return on 2024-03-20 is 5%

    Scenario: A call that falls due is not met
      Given on 2024-03-01 it becomes known that bond "D" has a flat date of 2024-03-01 and a called date of 2024-03-20
      When the index is calculated from 2024-02-29 to 2024-03-20
      Then the total return on 2024-03-20 is 0%

  Rule: Maturity repays at 100 only if the bond does not trade flat

    Scenario: Flat, it keeps its price until a rule removes it
      Given these otherwise eligible bonds:
        | id | price | maturity   | flat date  |
        | D  | 40    | 2024-04-30 | 2024-01-15 |
      When the index is calculated from 2024-03-29 to 2024-04-30
      Then the total return level on 2024-04-30 is 100
      And bond "D" is deleted by rule "minimum-maturity"

    Scenario: Otherwise a repayment far from its price is named
      Given these otherwise eligible bonds:
        | id | price | maturity   |
        | D  | 40    | 2024-04-30 |
      When the index is calculated from 2024-03-29 to 2024-04-30
      Then a warning says "it is repaid at 100 on 2024-04-30, but was last priced at 40"

    Scenario: A coupon that has gone ex, and is then missed, is given back
      # Cash is held, so the index ends where it would without an ex-coupon period.
      Given these otherwise eligible bonds:
        | id | price | ex coupon |
        | D  | 40    | 10 days   |
      And the methodology is changed to say:
        """
        cash: hold
        """
      And on 2024-03-14 it becomes known that bond "D" has a flat date of 2024-03-14
      When the index is calculated from 2024-02-29 to 2024-03-20
      Then the total return level on 2024-03-20 is 89.775561

  Rule: A redenomination moves no level

    Background:
      Given the index "zambia"
      And an eligible bond has:
        | country    | ZM         |
        | coupon     | 0          |
        | issue date | 2010-06-15 |

    Scenario: The data keeps the new code throughout
      Given an otherwise eligible bond with a currency of ZMW and a par amount of 200 billion
      And on 2013-01-01 it becomes known that the bond has a par amount of 200 million
      And a US dollar buys 5200 ZMW from 2012-01-01
      And a US dollar buys 5.2 ZMW from 2013-01-01
      And from 2013-01-01 1000 ZMK are one ZMW
      When the index is calculated from 2012-12-31 to 2013-01-31
      Then the total return in USD on 2013-01-02 is 0%
      And the total return level on 2013-01-31 is 100
      And the bond is held at a par of 200,000,000
      And no warning may have changed a level

    Scenario: Without the table, the rate's step is named, though it falls on a holiday
      Given an otherwise eligible bond with a currency of ZMW
      And a US dollar buys 5200 ZMW from 2012-01-01
      And a US dollar buys 5.2 ZMW from 2013-01-01
      When the index is calculated from 2012-12-31 to 2013-01-03
      Then a warning says "2013-01-02 ZMW: the rate moves from 5200 to 5.2"

    Scenario Outline: The minimum of 50 million new kwacha is 50 billion old ones, on either side of the day
      Given an otherwise eligible bond with a currency of ZMK and a par amount of <par>
      And a US dollar buys 5200 ZMK from 2012-01-01
      And from 2013-01-01 1000 ZMK are one ZMW
      When the index is rebalanced for <month>
      Then the bond is <outcome>
      Examples:
        | par        | month         | outcome                        |
        | 50 billion | November 2012 | included                       |
        | 49 billion | November 2012 | excluded by rule "minimum-par" |
        | 50 billion | January 2013  | included                       |
        | 49 billion | January 2013  | excluded by rule "minimum-par" |

  Rule: An index whose base date has no rebalancing behind it chooses its bonds on that date

    Scenario: A yearly index that is based in February
      Given a methodology that says:
        """
        name: Yearly
        kind: bond
        calendar: weekdays
        schedule: {frequency: yearly, reference: T-2}
        indices:
          - {id: us-dollar, name: All, base: {date: 2024-02-15, value: 100}, publish: [{currency: USD}]}
        """
      And an otherwise eligible bond with a coupon of 0
      And the bond is priced at 105 from 2024-03-01
      When the index is calculated from 2024-02-15 to 2024-03-01
      Then the level on 2024-02-15 is 100
      And the level on 2024-03-01 is 105
