Feature: Schedules

  Background:
    Given the methodology "family.yaml"
    And these otherwise eligible bonds:
      | id | par       |
      | A  | 300000000 |
      | B  | 100000000 |

  Rule: A schedule names its days as a rule book does

    Scenario: Good Friday, 18 April 2025, was a third Friday
      Given the methodology is changed to say:
        """
        calendar: nyse
        schedule:
          frequency: quarterly
          month: January
          day: third Friday
          reference: last business day of the previous month
          announcement: second Friday
          pricing: Wednesday before the second Friday
        """
      Then the rebalancings from 2025-02-01 to 2025-07-31 are:
        | reference  | announcement | rebalancing | pricing    |
        | 2025-03-31 | 2025-04-11   | 2025-04-17  | 2025-04-09 |
        | 2025-06-30 | 2025-07-11   | 2025-07-18  | 2025-07-09 |

    Scenario Outline: <schedule>
      Given the methodology is changed to say:
        """
        calendar: nyse
        schedule: {<schedule>}
        """
      Then the rebalancings from <from> to <to> are:
        | reference   | announcement | rebalancing |
        | <reference> | <reference>  | <day>       |

      Examples:
        | schedule                                                | from       | to         | reference  | day        |
        | day: first business day, reference: T-1                 | 2025-01-01 | 2025-01-31 | 2024-12-31 | 2025-01-02 |
        | day: 5th business day, reference: first business day    | 2025-07-01 | 2025-07-31 | 2025-07-01 | 2025-07-08 |
        | day: second last business day, reference: 15th          | 2025-06-01 | 2025-06-30 | 2025-06-13 | 2025-06-27 |
        | day: 15th, if_closed: next, reference: T                | 2025-02-01 | 2025-02-28 | 2025-02-18 | 2025-02-18 |
        | day: last Friday, reference: Monday after the 2nd Friday | 2025-05-01 | 2025-05-31 | 2025-05-12 | 2025-05-30 |
        | frequency: weekly, day: Friday, reference: Wednesday    | 2025-04-14 | 2025-04-20 | 2025-04-16 | 2025-04-17 |
        | frequency: daily, reference: T-1                        | 2025-04-18 | 2025-04-21 | 2025-04-17 | 2025-04-21 |

  Rule: Outside the months for selecting, the members stay and are weighted again

    Scenario Outline: B shrinks below the minimum in February
      Given the methodology is changed to say:
        """
        schedule: {select_in: [January, March]}
        rules: [{id: size, says: 100 million., require: par >= 100 million}]
        """
      And on 2024-02-05 it becomes known that bond "B" has a par of 75,000,000
      When the index is calculated from 2024-01-31 to <day>
      Then the members are "<members>"
      And the weights are:
        | id | weight   |
        | A  | <weight> |

      Examples:
        | day        | members | weight |
        | 2024-02-29 | A, B    | 80%    |
        | 2024-03-29 | A       | 100%   |

  Rule: A sub-index with its own schedule chooses from its parent's members as they stand

    Scenario Outline: B falls below the quarterly parent's minimum in February, and A comes into the monthly band
      Given the methodology is changed to say:
        """
        schedule: {frequency: quarterly, month: January}
        rules: [{id: size, says: 100 million., require: par >= 100 million}]
        indices:
          - id: small
            name: Small
            parent: all
            base: {date: 2024-01-31, value: 100}
            schedule: {frequency: monthly}
            rules: [{id: band, says: Under 200 million., require: par < 200 million}]
            publish: [{currency: USD}]
        """
      And the index "small"
      And on 2024-02-05 it becomes known that bond "B" has a par of 75,000,000
      And on 2024-02-05 it becomes known that bond "A" has a par of 150,000,000
      When the index is calculated from 2024-01-31 to <day>
      Then the members are "<members>"

      Examples:
        | day        | members |
        | 2024-01-31 | B       |
        | 2024-02-29 | A, B    |
        | 2024-04-30 | A       |

  Rule: The committee can add a rebalancing, which reads its own day

    Scenario: A bond that shrank that morning leaves at the close
      Given the methodology is changed to say:
        """
        rules: [{id: size, says: 100 million., require: par >= 100 million}]
        """
      And on 2024-02-14 it becomes known that bond "B" has a par of 75,000,000
      And the committee decides:
        | date       | action    | by              | reason   |
        | 2024-02-14 | rebalance | Index committee | A tender |
      When the index is calculated from 2024-01-31 to 2024-02-14
      Then bond "B" is deleted by rule "size"

  Rule: A change that is dated 'from' a rebalancing governs it, and one that is dated 'after' it does not

    Scenario Outline: <key>
      Given the methodology is changed to say:
        """
        rules: [{id: size, says: 200 million., <key>: 2024-02-29, require: par >= 200 million}]
        """
      When the index is calculated from 2024-01-31 to 2024-02-29
      Then the members are "<members>"

      Examples:
        | key   | members |
        | from  | A       |
        | after | A, B    |

  Rule: An index that never rebalances chooses once, on its base date

    Scenario: It keeps a bond that would now fail
      Given the methodology is changed to say:
        """
        schedule: {frequency: never}
        rules: [{id: size, says: 100 million., require: par >= 100 million}]
        """
      And on 2024-02-05 it becomes known that bond "B" has a par of 75,000,000
      When the index is calculated from 2024-01-31 to 2024-04-30
      Then bond "B" is included
      And there are no rebalancings from 2024-02-01 to 2025-12-31

  Rule: Moving one schedule's rebalancing leaves the other schedules alone

    Scenario: The third Friday moves, and the month's end stays
      Given the methodology is changed to say:
        """
        indices:
          - id: friday
            name: Friday
            publish: [{ticker: FRIDAY, currency: USD}]
            base: {date: 2024-01-31, value: 100}
            schedule: {frequency: monthly, day: third Friday}
        """
      And the committee decides:
        | date       | action           | by              | reason  | value      |
        | 2024-03-15 | move-rebalancing | Index committee | A storm | 2024-03-14 |
      Then the rebalancings from 2024-03-01 to 2024-03-31 are:
        | reference  | announcement | rebalancing |
        | 2024-03-14 | 2024-03-14   | 2024-03-14  |
        | 2024-03-27 | 2024-03-27   | 2024-03-29  |
