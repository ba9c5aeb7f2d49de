Feature: VIX futures indices
  The roll period from 17 January to 14 February 2024 has 20 business days. At the close of 23 January, 15 of them are left.
  The bill rate is 5% unless a scenario gives another, so a bill earns b = (1 / (1 - 0.05 x 91 / 360))^(1 / 91) - 1 a day: 0.01397838%.

  Background:
    Given the methodology "vix-futures"
    And these series:
      | date       | DTB3 |
      | 2011-01-03 | 5    |
    And these VX contracts:
      | contract | expiry     | price |
      | 2024-01  | 2024-01-17 | 16    |
      | 2024-02  | 2024-02-14 | 16    |
      | 2024-03  | 2024-03-20 | 20    |
      | 2024-04  | 2024-04-17 | 20    |
      | 2024-05  | 2024-05-22 | 20    |
      | 2024-06  | 2024-06-18 | 20    |
      | 2024-07  | 2024-07-17 | 20    |
      | 2024-08  | 2024-08-21 | 20    |
      | 2024-09  | 2024-09-18 | 20    |
      | 2024-10  | 2024-10-16 | 20    |

  @roll
  Rule: The first month is held for the share of the period that is left, the last for the rest, and those between in full

    Scenario: The index short-term holds months 1 to 2
      Given the index "short-term"
      When the index is calculated from 2024-01-23 to 2024-01-23
      Then the contracts held are:
        | date       | contract   | quantity |
        | 2024-01-23 | VX 2024-02 | 0.75     |
        | 2024-01-23 | VX 2024-03 | 0.25     |

    Scenario: The index 2-month holds months 2 to 3
      Given the index "2-month"
      When the index is calculated from 2024-01-23 to 2024-01-23
      Then the contracts held are:
        | date       | contract   | quantity |
        | 2024-01-23 | VX 2024-03 | 0.75     |
        | 2024-01-23 | VX 2024-04 | 0.25     |

    Scenario: The index 3-month holds months 3 to 4
      Given the index "3-month"
      When the index is calculated from 2024-01-23 to 2024-01-23
      Then the contracts held are:
        | date       | contract   | quantity |
        | 2024-01-23 | VX 2024-04 | 0.75     |
        | 2024-01-23 | VX 2024-05 | 0.25     |

    Scenario: The index 4-month holds months 4 to 5
      Given the index "4-month"
      When the index is calculated from 2024-01-23 to 2024-01-23
      Then the contracts held are:
        | date       | contract   | quantity |
        | 2024-01-23 | VX 2024-05 | 0.75     |
        | 2024-01-23 | VX 2024-06 | 0.25     |

    Scenario: The index mid-term holds months 4 to 7
      Given the index "mid-term"
      When the index is calculated from 2024-01-23 to 2024-01-23
      Then the contracts held are:
        | date       | contract   | quantity |
        | 2024-01-23 | VX 2024-05 | 0.75     |
        | 2024-01-23 | VX 2024-06 | 1        |
        | 2024-01-23 | VX 2024-07 | 1        |
        | 2024-01-23 | VX 2024-08 | 0.25     |

    Scenario: The index 6-month holds months 5 to 8
      Given the index "6-month"
      When the index is calculated from 2024-01-23 to 2024-01-23
      Then the contracts held are:
        | date       | contract   | quantity |
        | 2024-01-23 | VX 2024-06 | 0.75     |
        | 2024-01-23 | VX 2024-07 | 1        |
        | 2024-01-23 | VX 2024-08 | 1        |
        | 2024-01-23 | VX 2024-09 | 0.25     |

    Scenario: A contract is gone by the close before its expiry
      # The next period has 24 business days, and 23 are left at the close of 14 February.
      When the index is calculated from 2024-02-12 to 2024-02-14
      Then the contracts held are:
        | date       | contract   | quantity |
        | 2024-02-12 | VX 2024-02 | 0.05     |
        | 2024-02-12 | VX 2024-03 | 0.95     |
        | 2024-02-13 | VX 2024-03 | 1        |
        | 2024-02-14 | VX 2024-03 | 0.958333 |
        | 2024-02-14 | VX 2024-04 | 0.041667 |

    Scenario: An unscheduled closure has no level, and counts as a business day
      # With 29 and 30 October 2012, the period has 25 business days. 17 are left at the close of the 26th, and 14 at that of the 31st.
      Given these VX contracts:
        | contract | expiry     | price |
        | 2012-10  | 2012-10-17 | 18    |
        | 2012-11  | 2012-11-21 | 18    |
        | 2012-12  | 2012-12-19 | 18    |
      When the index is calculated from 2012-10-26 to 2012-10-31
      Then there is no level on 2012-10-29
      And the contracts held are:
        | date       | contract   | quantity |
        | 2012-10-26 | VX 2012-11 | 0.68     |
        | 2012-10-26 | VX 2012-12 | 0.32     |
        | 2012-10-31 | VX 2012-11 | 0.56     |
        | 2012-10-31 | VX 2012-12 | 0.44     |

  @excess-return
  Rule: The excess return is yesterday's quantities at today's prices, over the same at yesterday's

    Scenario: The first month rises by 2
      # 0.75 x 18 + 0.25 x 20 is 18.5, and 0.75 x 16 + 0.25 x 20 is 17.
      Given contract "VX 2024-02" is priced at 18 from 2024-01-24
      When the index is calculated from 2024-01-23 to 2024-01-24
      Then the excess return on 2024-01-24 is 8.823529%

  @total-return
  Rule: The total return adds the bill's return over the calendar days since the last close

    Scenario: Over a weekend
      # At Friday's close 12 days are left. 0.6 x 18 + 0.4 x 20 is 18.8, against 17.6. The bill adds (1 + b)^3 - 1.
      Given contract "VX 2024-02" is priced at 18 from 2024-01-29
      When the index is calculated from 2024-01-26 to 2024-01-29
      Then the total return on 2024-01-29 is 6.860123%

    Scenario: Only a week's first rate counts, and only from the day after its own
      Given these series:
        | date       | DTB3 |
        | 2024-01-22 | 0    |
        | 2024-01-23 | 4    |
      When the index is calculated from 2024-01-19 to 2024-01-24
      Then the total return on 2024-01-22 is 0.041941%
      And the total return on 2024-01-23 is 0%
      And the total return on 2024-01-24 is 0%

  @missing-price
  Rule: A missing price is the last one for five business days, and the roll goes on

    Scenario: A month loses its price
      # On the sixth day March is interpolated between February and April, which are 24 and 19 business days from it.
      Given contract "VX 2024-03" has no price from 2024-01-24 to 2024-01-31
      When the index is calculated from 2024-01-23 to 2024-01-31
      Then the excess return on 2024-01-30 is 0%
      And the excess return on 2024-01-31 is -4.609862%
      And a warning says "no price; 20 is carried forward from 2024-01-23"

  @unpriced-month
  Rule: A month with no price yet is on a straight line in squared price, over business days to expiry

    Scenario: Between two priced months
      # 16^2 + (20^2 - 16^2) x 24 / 43 is the square of 18.340450.
      Given contract "VX 2024-03" has no price from 2023-01-01 to 2024-01-23
      When the index is calculated from 2024-01-23 to 2024-01-24
      Then the excess return on 2024-01-24 is 2.501566%
      And a warning says "is interpolated from 2024-02 and 2024-04"

    Scenario: Beyond the last two
      # August is 25 business days after July, and September 19 after August: 20^2 + (21^2 - 20^2) x 44 / 25 is the square of 21.729243.
      Given the index "6-month"
      And contract "VX 2024-08" is priced at 21 from 2024-01-02
      And contract "VX 2024-09" has no price from 2023-01-01 to 2024-01-23
      And contract "VX 2024-10" has no price from 2023-01-01 to 2024-01-23
      When the index is calculated from 2024-01-23 to 2024-01-24
      Then the excess return on 2024-01-24 is -0.703719%
      And a warning says "is extrapolated from 2024-07 and 2024-08"

  @committee-contracts
  Rule: The committee can say which contracts are held between two dates

    Scenario: One day in a later month
      Given the committee decides:
        | date       | action | id         | by        | reason       |
        | 2024-01-23 | hold   | VX 2024-05 | Committee | No liquidity |
      When the index is calculated from 2024-01-23 to 2024-01-24
      Then the contracts held are:
        | date       | contract   | quantity |
        | 2024-01-23 | VX 2024-05 | 1        |
        | 2024-01-24 | VX 2024-02 | 0.7      |
        | 2024-01-24 | VX 2024-03 | 0.3      |
