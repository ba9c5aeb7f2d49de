Feature: The index committee's discretion
  The bonds are zeros priced at 100, so that only prices move the index.

  Background:
    Given the methodology "africa-sovereign"
    And an eligible bond has:
      | issuer type   | sovereign  |
      | country       | NG         |
      | currency      | NGN        |
      | par           | 50 billion |
      | security type | bond       |
      | puttable      | no         |
      | coupon type   | zero       |
      | coupon        | 0          |

  Rule: The committee can add a bond

    Scenario: It joins at the next rebalancing, and stays until the decision lapses
      Given an otherwise eligible bond with a par amount of 900 million
      And the committee decides:
        | date       | action | id   | until      | by              | reason             |
        | 2024-03-15 | add    | BOND | 2024-04-30 | Index committee | A reopening is due |
      When the index is rebalanced for February 2024
      Then the bond is excluded by rule "minimum-par"
      When the index is rebalanced for April 2024
      Then the bond is included
      And the reason for the bond says "by Index committee: A reopening is due"
      And a warning says "committee decision of 2024-03-15 to add BOND until 2024-04-30"
      When the index is rebalanced for May 2024
      Then the bond is deleted by rule "minimum-par"

    Scenario: Adding it to one index does not waive the rules of another
      Given an otherwise eligible bond with a country of ZA, a currency of ZAR and a maturity of 2024-10-15
      And the committee decides:
        | date       | action | id   | index   | by              | reason     |
        | 2024-03-15 | add    | BOND | SPFIKEU | Index committee | An example |
      When the index is rebalanced for March 2024
      And the index "kenya"
      Then the bond is included
      When the index "south-africa-1-plus"
      Then the bond is excluded by rule "minimum-maturity"

    Scenario: A bond without a price cannot be held, whoever adds it
      Given these otherwise eligible bonds:
        | id |
        | A  |
        | B  |
      And bond "A" has no price from 2024-01-01 to 2024-12-31
      And the committee decides:
        | date       | action | id | by              | reason     |
        | 2024-03-15 | add    | A  | Index committee | An example |
      When the index is rebalanced for March 2024
      Then bond "A" is excluded by rule "built-in:price"
      And a warning says "the committee has added this bond, but no index can hold it"

  Rule: The committee can remove a bond

    Scenario Outline: It leaves that day, at the committee's price or else the market's, and stays out
      Given these otherwise eligible bonds:
        | id |
        | A  |
        | B  |
      And bond "A" is priced at 90 from 2024-03-12
      And bond "B" is priced at 101 from 2024-03-13
      And the committee decides:
        | date       | action | id | value   | by              | reason  |
        | 2024-03-12 | remove | A  | <price> | Index committee | Default |
      When the index is calculated from 2024-02-29 to 2024-03-29
      Then the total return on 2024-03-12 is <return>
      And the total return on 2024-03-13 is 1%
      And bond "A" is deleted by rule "committee"
      Examples:
        | price | return |
        | 40    | -30%   |
        | 0     | -50%   |
        | none  | -5%    |

    Scenario: Removal from a sub-index leaves the parent alone
      Given these otherwise eligible bonds:
        | id |
        | A  |
        | B  |
      And the committee decides:
        | date       | action | id | index   | value | by              | reason          |
        | 2024-03-12 | remove | A  | nigeria | 0     | Index committee | Not deliverable |
      When the index is calculated from 2024-02-29 to 2024-03-29
      Then the total return on 2024-03-12 is 0%
      And bond "A" is included
      When the index "nigeria"
      Then the total return on 2024-03-12 is -50%
      And bond "A" is deleted by rule "committee"

    Scenario: Removal from a parent reaches its sub-indices
      Given these otherwise eligible bonds:
        | id |
        | A  |
        | B  |
      And the committee decides:
        | date       | action | id | index  | value | by              | reason  |
        | 2024-03-12 | remove | A  | africa | 0     | Index committee | Default |
      And the index "nigeria"
      When the index is calculated from 2024-02-29 to 2024-03-29
      Then the total return on 2024-03-12 is -50%
      And bond "A" is deleted by rule "committee"

    Scenario: A later addition lifts a removal
      Given these otherwise eligible bonds:
        | id |
        | A  |
        | B  |
      And the committee decides:
        | date       | action | id | by              | reason           |
        | 2024-03-12 | remove | A  | Index committee | Sanctions        |
        | 2024-04-10 | add    | A  | Index committee | Sanctions lifted |
      When the index is rebalanced for March 2024
      Then bond "A" is excluded by rule "committee"
      When the index is rebalanced for April 2024
      Then bond "A" is included

    Scenario: An addition to a sub-index lifts a removal from its parent
      Given an eligible bond
      And the committee decides:
        | date       | action | id   | index   | by              | reason           |
        | 2024-03-12 | remove | BOND | africa  | Index committee | Sanctions        |
        | 2024-04-10 | add    | BOND | nigeria | Index committee | Sanctions lifted |
      When the index is rebalanced for April 2024
      Then the bond is included

    Scenario: A removal can lapse
      Given these otherwise eligible bonds:
        | id |
        | A  |
        | B  |
      And the committee decides:
        | date       | action | id | until      | by              | reason       |
        | 2024-03-12 | remove | A  | 2024-04-15 | Index committee | Under review |
      When the index is rebalanced for March 2024
      Then bond "A" is excluded by rule "committee"
      When the index is rebalanced for April 2024
      Then bond "A" is included

  Rule: The committee can set a price

    Scenario: For a day, or for a span
      Given these otherwise eligible bonds:
        | id |
        | A  |
        | B  |
      And the committee decides:
        | date       | action | id | value | until      | by              | reason      |
        | 2024-03-12 | price  | A  | 80    | 2024-03-13 | Index committee | A bad quote |
      When the index is calculated from 2024-02-29 to 2024-03-14
      Then the total return level on 2024-03-12 is 90
      And the total return level on 2024-03-13 is 90
      And the total return level on 2024-03-14 is 100

    Scenario: Its price is carried forward, but the bond still counts as unpriced
      Given these otherwise eligible bonds:
        | id |
        | A  |
        | B  |
      And bond "A" has no price from 2024-03-05 to 2024-03-31
      And the committee decides:
        | date       | action | id | value | by              | reason    |
        | 2024-03-26 | price  | A  | 80    | Index committee | No quotes |
      When the index is calculated from 2024-02-29 to 2024-03-29
      Then the total return level on 2024-03-28 is 90
      And bond "A" is deleted by rule "priced"

  Rule: The committee can move a rebalancing

    Scenario Outline: The other dates move with it
      Given an eligible bond
      And the committee decides:
        | date       | action           | value | by              | reason      |
        | 2024-03-29 | move-rebalancing | <to>  | Index committee | Good Friday |
      Then the rebalancings from 2024-03-01 to 2024-04-15 are:
        | reference   | announcement   | rebalancing |
        | <reference> | <announcement> | <to>        |
      Examples:
        | to         | reference  | announcement |
        | 2024-03-28 | 2024-03-25 | 2024-03-27   |
        | 2024-04-02 | 2024-03-28 | 2024-04-01   |

    Scenario: A new bond starts to count after the new date
      Given these otherwise eligible bonds:
        | id | issue date |
        | A  | 2020-01-01 |
        | B  | 2024-03-01 |
      And bond "B" is priced at 102 from 2024-03-29
      And the committee decides:
        | date       | action           | value      | by              | reason      |
        | 2024-03-01 | move-rebalancing | 2024-03-28 | Index committee | Good Friday |
      When the index is calculated from 2024-02-29 to 2024-04-01
      Then the total return on 2024-03-29 is 1%

    Scenario: It cannot move to a closed day
      Given an eligible bond
      And the committee decides:
        | date       | action           | value      | by              | reason |
        | 2024-03-29 | move-rebalancing | 2024-03-30 | Index committee | A slip |
      When the index is rebalanced for March 2024
      Then the run is refused, saying "cannot move to 2024-03-30, which is not a business day"

  Rule: The committee can declare an unexpected closure

    Scenario: There is no level that day, and the day's prices are ignored
      Given an eligible bond
      And the bond is priced at 70 from 2024-03-12
      And the bond is priced at 101 from 2024-03-14
      And the committee decides:
        | date       | action       | until      | by              | reason  |
        | 2024-03-12 | close-market | 2024-03-13 | Index committee | A storm |
      When the index is calculated from 2024-02-29 to 2024-03-15
      Then there is no level on 2024-03-12
      And there is no level on 2024-03-13
      And the total return on 2024-03-14 is 1%
      And a warning says "close the market until 2024-03-13, by Index committee: A storm"

    Scenario: A closure on the last day brings the rebalancing forward
      Given an eligible bond
      And the committee decides:
        | date       | action       | until | by              | reason  |
        | 2024-03-29 | close-market | none  | Index committee | A storm |
      Then the rebalancings from 2024-03-01 to 2024-03-31 are:
        | reference  | announcement | rebalancing |
        | 2024-03-25 | 2024-03-27   | 2024-03-28  |

  Rule: A decision needs who, why and what

    Scenario Outline: An incomplete decision is refused
      Given an eligible bond
      And the committee decides:
        | date       | action   | id   | value   | by   | reason   |
        | 2024-03-12 | <action> | <id> | <value> | <by> | <reason> |
      When the index is rebalanced for March 2024
      Then the run is refused, saying "<message>"
      Examples:
        | action | id   | value | by        | reason   | message                                  |
        | remove | BOND | none  | none      | Default  | must say who made it and why             |
        | remove | BOND | none  | Committee | none     | must say who made it and why             |
        | remove | BOMD | none  | Committee | Default  | bond 'BOMD' is not in the bonds table    |
        | remove | BOND | -1    | Committee | Default  | price cannot be negative                 |
        | price  | BOND | none  | Committee | No quote | needs a cell in the column 'value'       |
        | delete | BOND | none  | Committee | Default  | is not something that a committee can do |
