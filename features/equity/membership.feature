Feature: The membership list and the committee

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

  Rule: A stock that is taken off the list leaves at its previous close, or at the price given

    Scenario Outline: B leaves, and A gains a tenth
      Given the index "<index>"
      And the list changes:
        | date       | id  | change | price |
        | 2024-03-05 | B   | remove |       |
      And stock "A" is priced at 110 from 2024-03-05
      When the index is calculated from 2024-03-01 to 2024-03-05
      Then the divisor on 2024-03-05 is <divisor>
      And the total return level on 2024-03-05 is <level>
      Examples:
        | index        | divisor   | level      |
        | market-value | 1,000,000 | 110        |
        | price        | 1         | 110        |
        | equal        | 0.005000  | 110        |

    Scenario Outline: B leaves at nothing, and A gains a tenth
      Given the index "<index>"
      And the list changes:
        | date       | id  | change | price |
        | 2024-03-05 | B   | remove | 0     |
      And stock "A" is priced at 110 from 2024-03-05
      When the index is calculated from 2024-03-01 to 2024-03-05
      Then the divisor on 2024-03-05 is <divisor>
      And the total return level on 2024-03-05 is <level>
      Examples:
        | index        | divisor   | level      |
        | market-value | 2,000,000 | 55         |
        | price        | 1.5       | 73.333333  |
        | equal        | 0.010000  | 55         |

    Scenario Outline: B is taken over at 60, and A gains a tenth
      Given the index "<index>"
      And the list changes:
        | date       | id  | change | price |
        | 2024-03-05 | B   | remove | 60    |
      And stock "A" is priced at 110 from 2024-03-05
      When the index is calculated from 2024-03-01 to 2024-03-05
      Then the divisor on 2024-03-05 is <divisor>
      And the total return level on 2024-03-05 is <level>
      Examples:
        | index        | divisor   | level      |
        | market-value | 909,090.9091 | 121        |
        | price        | 0.9375    | 117.333333 |
        | equal        | 0.00454545 | 121        |

  Rule: A stock that is put on the list joins at its previous close, except in an index by formula

    Scenario Outline: NEW joins, and A gains a tenth
      Given the index "<index>"
      And the list changes:
        | date       | id  | change | price |
        | 2024-03-05 | NEW | add    |       |
      And stock "A" is priced at 110 from 2024-03-05
      When the index is calculated from 2024-03-01 to 2024-03-05
      Then the divisor on 2024-03-05 is <divisor>
      And the total return level on 2024-03-05 is <level>
      Examples:
        | index        | divisor   | level      |
        | market-value | 2,200,000 | 104.545455 |
        | price        | 1.9       | 105.263158 |
        | equal        | 0.010000  | 105        |

    Scenario Outline: It waits if it fails a condition, or if the index has a ranking
      Given the methodology is changed to say:
        """
        rules: [{id: test, says: A rule., <rule>}]
        """
      And the list changes:
        | date       | id  | change |
        | 2024-03-05 | NEW | add    |
      When the index is calculated from 2024-03-01 to 2024-03-05
      Then after the last close the index holds "<members>"
      Examples:
        | rule                                            | members   |
        | require: price >= 40                            | A, B, NEW |
        | require: price > 40                             | A, B      |
        | top: {count: 10, by: [market_value descending]} | A, B      |

    Scenario: With no previous close, it joins after its first
      Given stock "NEW" has no price from 2024-01-01 to 2024-03-04
      And the list changes:
        | date       | id  | change |
        | 2024-03-05 | NEW | add    |
      When the index is calculated from 2024-03-01 to 2024-03-06
      Then the divisor on 2024-03-05 is 2,000,000
      And the divisor on 2024-03-06 is 2,200,000
      And a warning says "it is put on the list, but has no previous close"

    Scenario: A change cannot take effect before it is known
      Given the list changes:
        | date       | id  | change | as_of      |
        | 2024-03-04 | NEW | add    | 2024-03-06 |
      When the index is calculated from 2024-03-01 to 2024-03-06
      Then the divisor on 2024-03-05 is 2,000,000
      And the divisor on 2024-03-06 is 2,200,000
      And the reason for stock "NEW" says "was put on the list, and joined on 2024-03-06"

  Rule: The committee can remove a stock at a close, and at a price of its own

    Scenario: B is removed at 40
      Given the committee decides:
        | date       | action | id | value | by        | reason    |
        | 2024-03-04 | remove | B  | 40    | Committee | Suspended |
      And stock "A" is priced at 110 from 2024-03-05
      When the index is calculated from 2024-03-01 to 2024-03-05
      Then the price return level on 2024-03-04 is 90
      And the price return level on 2024-03-05 is 99
      And after the last close the index holds "A"

  Rule: Every published currency has its own level

    Scenario: The dollar gains a tenth against the euro
      Given the methodology is changed to say:
        """
        indices: [{id: market-value, publish: [{currency: USD}, {currency: EUR}]}]
        """
      And a US dollar buys 0.88 EUR from 2024-03-05
      When the index is calculated from 2024-03-01 to 2024-03-05
      Then the total return in USD on 2024-03-05 is 0%
      And the total return in EUR on 2024-03-05 is 10%
