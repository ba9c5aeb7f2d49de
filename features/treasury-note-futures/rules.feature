Feature: 10-year Treasury note futures
  The bill rate is 5%, so a bill earns b = (1 / (1 - 0.05 x 91 / 360))^(1 / 91) - 1 a day: 0.01397838%.

  Background:
    Given the methodology "treasury-note-futures"
    And these series:
      | date       | DTB3 |
      | 2011-01-03 | 5    |
    And these TY contracts:
      | contract | first notice | expiry     | price |
      | 2024-03  | 2024-02-29   | 2024-03-19 | 110   |
      | 2024-06  | 2024-05-31   | 2024-06-18 | 110   |
      | 2024-09  | 2024-08-30   | 2024-09-19 | 110   |

  @roll
  Rule: A third moves at each of three closes, of which the last is two business days before first notice

    Scenario: First notice is on Thursday 29 February
      When the index is calculated from 2024-02-22 to 2024-02-28
      Then the contracts held are:
        | date       | contract   | quantity |
        | 2024-02-22 | TY 2024-03 | 1        |
        | 2024-02-23 | TY 2024-03 | 0.666667 |
        | 2024-02-23 | TY 2024-06 | 0.333333 |
        | 2024-02-26 | TY 2024-03 | 0.333333 |
        | 2024-02-26 | TY 2024-06 | 0.666667 |
        | 2024-02-27 | TY 2024-06 | 1        |
        | 2024-02-28 | TY 2024-06 | 1        |

    Scenario: A holiday is no day of the roll
      # First notice is on Friday 31 May, and the market is closed on Monday the 27th.
      When the index is calculated from 2024-05-23 to 2024-05-29
      Then the contracts held are:
        | date       | contract   | quantity |
        | 2024-05-23 | TY 2024-06 | 1        |
        | 2024-05-24 | TY 2024-06 | 0.666667 |
        | 2024-05-24 | TY 2024-09 | 0.333333 |
        | 2024-05-29 | TY 2024-09 | 1        |

  @total-return
  Rule: The total return adds a day's bill return, and compounds it over closed days

    Scenario: Over a weekend
      # (1 + 0.02 + b) x (1 + b)^2 - 1
      Given contract "TY 2024-03" is priced at 112.2 from 2024-01-29
      When the index is calculated from 2024-01-26 to 2024-01-29
      Then the excess return on 2024-01-29 is 2%
      And the total return on 2024-01-29 is 2.042500%
