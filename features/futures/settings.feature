Feature: The settings of a futures index that no shipped methodology uses

  Background:
    Given the methodology "commodity-futures"
    And these series:
      | date       | DTB3 |
      | 2011-01-03 | 5    |
    And these CL contracts:
      | contract | expiry     | price |
      | 2024-02  | 2024-01-22 | 70    |
      | 2024-03  | 2024-02-20 | 80    |
      | 2024-04  | 2024-03-20 | 80    |

  Rule: With weighting by returns, a roll's shares weight the contracts' returns

    Scenario: Four fifths gain 10%
      Given the methodology is changed to say:
        """
        weighting: returns
        """
      And contract "CL 2024-02" is priced at 77 from 2024-01-09
      When the index is calculated from 2024-01-08 to 2024-01-09
      Then the excess return on 2024-01-09 is 8%

  Rule: A roll that waits makes all its missed moves on the next day that has both prices

    Background:
      Given the methodology is changed to say:
        """
        disruption: wait
        """

    Scenario: Two days inside the roll
      Given contract "CL 2024-03" has no price from 2024-01-09 to 2024-01-10
      When the index is calculated from 2024-01-08 to 2024-01-11
      Then a warning says "the roll waits"
      And the contracts held are:
        | date       | contract   | quantity |
        | 2024-01-10 | CL 2024-02 | 0.8      |
        | 2024-01-10 | CL 2024-03 | 0.2      |
        | 2024-01-11 | CL 2024-02 | 0.2      |
        | 2024-01-11 | CL 2024-03 | 0.8      |

    Scenario: The roll's last day
      Given contract "CL 2024-02" has no price from 2024-01-12 to 2024-01-12
      When the index is calculated from 2024-01-11 to 2024-01-16
      Then the contracts held are:
        | date       | contract   | quantity |
        | 2024-01-12 | CL 2024-02 | 0.2      |
        | 2024-01-12 | CL 2024-03 | 0.8      |
        | 2024-01-16 | CL 2024-03 | 1        |

    Scenario: The next contract is first priced on the roll's third day
      Given contract "CL 2024-03" has no price from 2023-01-01 to 2024-01-09
      When the index is calculated from 2024-01-05 to 2024-01-10
      Then the contracts held are:
        | date       | contract   | quantity |
        | 2024-01-09 | CL 2024-02 | 1        |
        | 2024-01-10 | CL 2024-02 | 0.4      |
        | 2024-01-10 | CL 2024-03 | 0.6      |

  Rule: A month that is too short for the roll hurries its last moves, and says so

    Scenario: January 2024 has 21 business days
      Given the methodology is changed to say:
        """
        indices: [{id: crude-oil, roll: {contracts: H J K M N Q U V X Z F G, first_day: 20, last_day: 23}}]
        """
      When the index is calculated from 2024-01-31 to 2024-02-01
      Then a warning says "2024-02-01 crude-oil: there are too few business days for the roll"
      And the contracts held are:
        | date       | contract   | quantity |
        | 2024-01-31 | CL 2024-03 | 0.5      |
        | 2024-01-31 | CL 2024-04 | 0.5      |
        | 2024-02-01 | CL 2024-04 | 1        |

  Rule: A roll can end some business days before expiry

    Scenario: All at once, on the day before
      Given a methodology that says:
        """
        name: Oil
        kind: futures
        calendar: nyse
        root: CL
        roll: {type: before-date, date: expiry, days: 1, ends_before: 1}
        indices:
          - {id: oil, name: Oil, base: {date: 2024-01-18, value: 100}, publish: [{currency: USD, return: excess}]}
        """
      When the index is calculated from 2024-01-18 to 2024-01-22
      Then the contracts held are:
        | date       | contract   | quantity |
        | 2024-01-18 | CL 2024-02 | 1        |
        | 2024-01-19 | CL 2024-03 | 1        |
        | 2024-01-22 | CL 2024-03 | 1        |

  Rule: The committee's decisions come first

    Scenario: A later choice of contracts stands over an earlier one, which then returns
      Given the committee decides:
        | date       | until      | action | id    | by        | reason     |
        | 2024-01-03 | 2024-01-05 | hold   | CLH4  | Committee | Thin trade |
        | 2024-01-04 |            | hold   | CLJ24 | Committee | Thinner    |
      When the index is calculated from 2024-01-03 to 2024-01-05
      Then the contracts held are:
        | date       | contract   | quantity |
        | 2024-01-03 | CL 2024-03 | 1        |
        | 2024-01-04 | CL 2024-04 | 1        |
        | 2024-01-05 | CL 2024-03 | 1        |

    Scenario: A price
      Given the committee decides:
        | date       | action | id         | value | by        | reason      |
        | 2024-01-04 | price  | CL 2024-02 | 73.5  | Committee | Wrong print |
      When the index is calculated from 2024-01-03 to 2024-01-04
      Then the excess return on 2024-01-04 is 5%

    Scenario: A closure is no business day of a monthly roll
      Given the committee decides:
        | date       | action       | by        | reason  |
        | 2024-01-04 | close-market | Committee | A storm |
      When the index is calculated from 2024-01-03 to 2024-01-09
      Then the contracts held are:
        | date       | contract   | quantity |
        | 2024-01-08 | CL 2024-02 | 1        |
        | 2024-01-09 | CL 2024-02 | 0.8      |
        | 2024-01-09 | CL 2024-03 | 0.2      |
