Feature: Single commodity futures indices
  The 5th business day of January 2024 is the 8th, and the 9th is the 12th.
  The bill rate is 5%, so a bill earns b = (1 / (1 - 0.05 x 91 / 360))^(1 / 91) - 1 a day: 0.01397838%.

  Background:
    Given the methodology "commodity-futures"
    And these series:
      | date       | DTB3 |
      | 2011-01-03 | 5    |

  @roll
  Rule: A fifth of the quantity moves to next month's contract at the closes of business days 5 to 9

    Scenario Outline: January's roll
      Given the index "<index>"
      And every <root> contract from February 2024 to April 2024 is priced at 80
      When the index is calculated from 2024-01-05 to 2024-01-16
      Then the contracts held are:
        | date       | contract       | quantity |
        | 2024-01-05 | <root> 2024-02 | 1        |
        | 2024-01-08 | <root> 2024-02 | 0.8      |
        | 2024-01-08 | <root> <next>  | 0.2      |
        | 2024-01-11 | <root> 2024-02 | 0.2      |
        | 2024-01-11 | <root> <next>  | 0.8      |
        | 2024-01-12 | <root> <next>  | 1        |
        | 2024-01-16 | <root> <next>  | 1        |
      Examples:
        | index     | root | next    |
        | crude-oil | CL   | 2024-03 |
        | gold      | GC   | 2024-04 |

    Scenario: Crude oil holds the next month's contract at the start of each month
      Given every CL contract from February 2023 to January 2024 is priced at 80
      When the index is calculated from 2023-01-03 to 2023-12-01
      Then the contracts held are:
        | date       | contract   | quantity |
        | 2023-01-03 | CL 2023-02 | 1        |
        | 2023-02-01 | CL 2023-03 | 1        |
        | 2023-03-01 | CL 2023-04 | 1        |
        | 2023-04-03 | CL 2023-05 | 1        |
        | 2023-05-01 | CL 2023-06 | 1        |
        | 2023-06-01 | CL 2023-07 | 1        |
        | 2023-07-03 | CL 2023-08 | 1        |
        | 2023-08-01 | CL 2023-09 | 1        |
        | 2023-09-01 | CL 2023-10 | 1        |
        | 2023-10-02 | CL 2023-11 | 1        |
        | 2023-11-01 | CL 2023-12 | 1        |
        | 2023-12-01 | CL 2024-01 | 1        |

    Scenario: Gold holds five contracts in a year, and passes over October's
      Given the index "gold"
      And every GC contract from February 2023 to February 2024 is priced at 2000
      When the index is calculated from 2023-01-03 to 2023-12-01
      Then the contracts held are:
        | date       | contract   | quantity |
        | 2023-01-03 | GC 2023-02 | 1        |
        | 2023-02-01 | GC 2023-04 | 1        |
        | 2023-03-01 | GC 2023-04 | 1        |
        | 2023-04-03 | GC 2023-06 | 1        |
        | 2023-05-01 | GC 2023-06 | 1        |
        | 2023-06-01 | GC 2023-08 | 1        |
        | 2023-07-03 | GC 2023-08 | 1        |
        | 2023-08-01 | GC 2023-12 | 1        |
        | 2023-09-01 | GC 2023-12 | 1        |
        | 2023-10-02 | GC 2023-12 | 1        |
        | 2023-11-01 | GC 2023-12 | 1        |
        | 2023-12-01 | GC 2024-02 | 1        |

    Scenario: The next contract has no price yet
      Given every CL contract from February 2024 to February 2024 is priced at 80
      When the index is calculated from 2024-01-05 to 2024-01-08
      Then the run is refused, saying "on 2024-01-08, index crude-oil needs CL 2024-03, which has no price yet"

  @excess-return
  Rule: The excess return is yesterday's quantities at today's prices, over the same at yesterday's

    Background:
      Given these CL contracts:
        | contract | price |
        | 2024-02  | 70    |
        | 2024-03  | 80    |

    Scenario: On the roll's second day
      # 0.8 x 77 + 0.2 x 80 is 77.6, and 0.8 x 70 + 0.2 x 80 is 72.
      Given contract "CL 2024-02" is priced at 77 from 2024-01-09
      When the index is calculated from 2024-01-08 to 2024-01-09
      Then the excess return on 2024-01-09 is 7.777778%

    Scenario: One price may be negative
      # 0.2 x -10 + 0.8 x 80 is 62, and 0.2 x 70 + 0.8 x 80 is 78.
      Given contract "CL 2024-02" is priced at -10 from 2024-01-12
      When the index is calculated from 2024-01-11 to 2024-01-12
      Then the excess return on 2024-01-12 is -20.512821%

    Scenario: A holding that is worth nothing has no return
      Given contract "CL 2024-02" is priced at 0 from 2024-01-04
      When the index is calculated from 2024-01-03 to 2024-01-05
      Then the run is refused, saying "on 2024-01-04, what index crude-oil holds is worth nothing or less"

  @total-return
  Rule: The total return adds a day's bill return, and compounds it over closed days

    Scenario: Over a weekend
      # (1 + 0.05 + b) x (1 + b)^2 - 1
      Given the index "gold"
      And every GC contract from April 2024 to April 2024 is priced at 2000
      And contract "GC 2024-04" is priced at 2100 from 2024-01-29
      When the index is calculated from 2024-01-26 to 2024-01-29
      Then the total return on 2024-01-29 is 5.043339%

  @missing-price
  Rule: A missing price is the last one for five business days, and the roll goes on

    Background:
      Given every CL contract from February 2024 to March 2024 is priced at 80

    Scenario: A day of the roll
      Given contract "CL 2024-03" has no price from 2024-01-09 to 2024-01-09
      When the index is calculated from 2024-01-08 to 2024-01-10
      Then a warning says "2024-01-09 CL 2024-03: no price; 80 is carried forward from 2024-01-08"
      And the contracts held are:
        | date       | contract   | quantity |
        | 2024-01-09 | CL 2024-02 | 0.6      |
        | 2024-01-09 | CL 2024-03 | 0.4      |

    Scenario: Five days
      Given contract "CL 2024-03" has no price from 2024-01-22 to 2024-01-26
      When the index is calculated from 2024-01-19 to 2024-01-29
      Then the level on 2024-01-29 is 100

    Scenario: Six days
      Given contract "CL 2024-03" has no price from 2024-01-22 to 2024-01-29
      When the index is calculated from 2024-01-19 to 2024-01-30
      Then the run is refused, saying "on 2024-01-29, index crude-oil needs CL 2024-03, whose last price is of 2024-01-21"

  @committee-contracts
  Rule: The committee can say which contracts are held between two dates

    Scenario: The two decisions of 2020
      # The index left June's contract at once on 28 April, and then rolled from July's to August's in May.
      Given every CL contract from June 2020 to September 2020 is priced at 30
      And the committee decides:
        | date       | until      | action | id         | value | by        | reason                   |
        | 2020-04-28 | 2020-05-06 | hold   | CL 2020-07 |       | Committee | June could go below zero |
        | 2020-05-07 |            | hold   | CL 2020-07 | 0.8   | Committee | Roll to August           |
        | 2020-05-07 |            | hold   | CL 2020-08 | 0.2   | Committee | Roll to August           |
        | 2020-05-08 |            | hold   | CL 2020-07 | 0.6   | Committee | Roll to August           |
        | 2020-05-08 |            | hold   | CL 2020-08 | 0.4   | Committee | Roll to August           |
        | 2020-05-11 |            | hold   | CL 2020-07 | 0.4   | Committee | Roll to August           |
        | 2020-05-11 |            | hold   | CL 2020-08 | 0.6   | Committee | Roll to August           |
        | 2020-05-12 |            | hold   | CL 2020-07 | 0.2   | Committee | Roll to August           |
        | 2020-05-12 |            | hold   | CL 2020-08 | 0.8   | Committee | Roll to August           |
        | 2020-05-13 | 2020-06-15 | hold   | CL 2020-08 |       | Committee | Roll to August           |
      When the index is calculated from 2020-04-27 to 2020-07-08
      Then the contracts held are:
        | date       | contract   | quantity |
        | 2020-04-27 | CL 2020-06 | 1        |
        | 2020-04-28 | CL 2020-07 | 1        |
        | 2020-05-08 | CL 2020-07 | 0.6      |
        | 2020-05-08 | CL 2020-08 | 0.4      |
        | 2020-06-08 | CL 2020-08 | 1        |
        | 2020-07-08 | CL 2020-08 | 0.8      |
        | 2020-07-08 | CL 2020-09 | 0.2      |
