Feature: Corporate actions under each weighting

  Background:
    Given a methodology that says:
      """
      name: Two stocks
      kind: equity
      calendar: weekdays
      universe: membership
      schedule: {frequency: never}
      withholding: {US: 30%, Germany: 25%}
      indices:
        - {id: market-value, name: By value, base: {date: 2024-03-01, value: 100}, publish: [{currency: USD}]}
        - {id: price, name: By price, weighting: price, base: {date: 2024-03-01, value: 100}, publish: [{currency: USD}]}
        - {id: equal, name: Equal, weighting: equal, base: {date: 2024-03-01, value: 100}, publish: [{currency: USD}]}
      """
    # A and B are worth 100 million each. The divisors are 2,000,000 by value, 1.5 by price and 0.01 for equal weights.
    And these otherwise eligible stocks:
      | id  | price | shares  | float |
      | A   | 100   | 1000000 | 100%  |
      | B   | 50    | 4000000 | 50%   |
      | NEW | 40    | 500000  | 100%  |
    And the list has always had "A, B"

  Rule: An ordinary dividend counts in total and net return alone

    Scenario: A pays 2% of its price, and 30% of that is withheld
      Given these corporate actions:
        | date       | id | action   | value |
        | 2024-03-05 | A  | dividend | 2     |
      When the index is calculated from 2024-03-01 to 2024-03-05
      Then the price return level on 2024-03-05 is 100
      And the total return level on 2024-03-05 is 101
      And the net return level on 2024-03-05 is 100.7

    Scenario: The rate of tax is that of the stock's country on the day
      Given on 2024-03-04 it becomes known that stock "A" has a country of DE
      And these corporate actions:
        | date       | id | action   | value |
        | 2024-03-05 | A  | dividend | 2     |
      When the index is calculated from 2024-03-01 to 2024-03-05
      Then the net return level on 2024-03-05 is 100.75

    Scenario: A country with no rate stops the run
      Given on 2024-03-04 it becomes known that stock "A" has a country of JP
      And these corporate actions:
        | date       | id | action   | value |
        | 2024-03-05 | A  | dividend | 2     |
      When the index is calculated from 2024-03-01 to 2024-03-05
      Then the run is refused, saying "no withholding rate for the dividend of A on 2024-03-05: its country is JP"

  Rule: A special dividend lowers the previous close, and is not paid again

    Scenario Outline: A pays 20, and then gains a tenth
      Given the index "<index>"
      And these corporate actions:
        | date       | id | action           | value | new_id | price |
        | 2024-03-05 | A  | special-dividend | 20    |        |       |
      And stock "A" is priced at 88 from 2024-03-05
      When the index is calculated from 2024-03-01 to 2024-03-05
      Then the divisor on 2024-03-05 is <divisor>
      And the total return level on 2024-03-05 is <level>
      Examples:
        | index        | divisor   | level      |
        | market-value | 1,800,000 | 104.444444 |
        | price        | 1.3       | 106.153846 |
        | equal        | 0.009000  | 104.444444 |

  Rule: A split changes the divisor only under price weighting

    Scenario Outline: A splits two for one, and gains a tenth
      Given the index "<index>"
      And these corporate actions:
        | date       | id | action | value | new_id | price |
        | 2024-03-05 | A  | split  | 2     |        |       |
      And stock "A" is priced at 55 from 2024-03-05
      When the index is calculated from 2024-03-01 to 2024-03-05
      Then the divisor on 2024-03-05 is <divisor>
      And the total return level on 2024-03-05 is <level>
      Examples:
        | index        | divisor   | level      |
        | market-value | 2,000,000 | 105        |
        | price        | 1         | 105        |
        | equal        | 0.010000  | 105        |

    Scenario: A missing close is the last one, restated
      Given these corporate actions:
        | date       | id | action | value |
        | 2024-03-05 | A  | split  | 2     |
      And stock "A" has no price on 2024-03-05
      When the index is calculated from 2024-03-01 to 2024-03-05
      Then the price return level on 2024-03-05 is 100
      And a warning says "no price; 50 is carried forward from 2024-03-04, restated for its actions since"

  Rule: Rights are taken up if their price is under the previous close

    Scenario Outline: One new share for four at 60 makes the close 92, and A gains a tenth
      Given the index "<index>"
      And these corporate actions:
        | date       | id | action | value | new_id | price |
        | 2024-03-05 | A  | rights | 0.25  |        | 60    |
      And stock "A" is priced at 101.2 from 2024-03-05
      When the index is calculated from 2024-03-01 to 2024-03-05
      Then the divisor on 2024-03-05 is <divisor>
      And the total return level on 2024-03-05 is <level>
      Examples:
        | index        | divisor   | level      |
        | market-value | 2,150,000 | 105.348837 |
        | price        | 1.42      | 106.478873 |
        | equal        | 0.010000  | 105        |

    Scenario Outline: Rights at the previous close change nothing
      Given the index "<index>"
      And these corporate actions:
        | date       | id | action | value | new_id | price |
        | 2024-03-05 | A  | rights | 0.25  |        | 100   |
      And stock "A" is priced at 110 from 2024-03-05
      When the index is calculated from 2024-03-01 to 2024-03-05
      Then the divisor on 2024-03-05 is <divisor>
      And the total return level on 2024-03-05 is <level>
      Examples:
        | index        | divisor   | level      |
        | market-value | 2,000,000 | 105        |
        | price        | 1.5       | 106.666667 |
        | equal        | 0.010000  | 105        |

  Rule: A spun-off company joins at no cost, except under price weighting

    Scenario Outline: A gives half a share that is worth 40, and both gain a tenth
      Given the index "<index>"
      And these corporate actions:
        | date       | id | action   | value | new_id | price |
        | 2024-03-05 | A  | spin-off | 0.5   | NEW    |       |
      And stock "A" is priced at 88 from 2024-03-05
      And stock "NEW" is priced at 44 from 2024-03-05
      When the index is calculated from 2024-03-01 to 2024-03-05
      Then the divisor on 2024-03-05 is <divisor>
      And the total return level on 2024-03-05 is <level>
      Examples:
        | index        | divisor   | level      |
        | market-value | 2,000,000 | 105        |
        | price        | 1.3       | 106.153846 |
        | equal        | 0.010000  | 105        |

    Scenario: The new company stays, and a split of the same day follows the spin-off
      Given these corporate actions:
        | date       | id | action   | value | new_id |
        | 2024-03-05 | A  | split    | 0.5   |        |
        | 2024-03-05 | A  | spin-off | 0.5   | NEW    |
      And stock "A" is priced at 160 from 2024-03-05
      When the index is calculated from 2024-03-01 to 2024-03-07
      Then the price return level on 2024-03-07 is 100
      And after the last close the index holds 500,000 shares of stock "NEW"
      And after the last close the index holds 500,000 shares of stock "A"

  Rule: Only an index by market value follows a new share count

    Scenario Outline: A doubles its shares, and gains a tenth
      Given the index "<index>"
      And these share counts:
        | date       | id | shares  |
        | 2024-03-05 | A  | 2000000 |
      And stock "A" is priced at 110 from 2024-03-05
      When the index is calculated from 2024-03-01 to 2024-03-05
      Then the divisor on 2024-03-05 is <divisor>
      And the total return level on 2024-03-05 is <level>
      Examples:
        | index        | divisor   | level      |
        | market-value | 3,000,000 | 106.666667 |
        | price        | 1.5       | 106.666667 |
        | equal        | 0.010000  | 105        |

    Scenario: A row with only a float keeps the count, which a split has carried on
      Given these corporate actions:
        | date       | id | action | value |
        | 2024-03-04 | A  | split  | 2     |
      And stock "A" is priced at 50 from 2024-03-04
      And these share counts:
        | date       | id | float |
        | 2024-03-05 | A  | 25%   |
      When the index is calculated from 2024-03-01 to 2024-03-05
      Then after the last close the index holds 500,000 shares of stock "A"
      And the divisor on 2024-03-05 is 1,250,000

  Rule: A stock that changes its currency is one holding throughout

    Scenario: A is quoted in euros from one day on
      Given on 2024-03-05 it becomes known that stock "A" has a currency of EUR
      And a US dollar buys 0.8 EUR from 2024-01-01
      And stock "A" is priced at 88 from 2024-03-05
      When the index is calculated from 2024-03-01 to 2024-03-05
      Then the price return level on 2024-03-05 is 105
