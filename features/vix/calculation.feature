Feature: The equity VIX calculation
  The usual strip has mid quotes of 0.64, 2 and 1.44 at strikes of 80, 100 and 120, and no interest. Its total variance
  is 2 x 20 x (0.0001 + 0.0002 + 0.0001) = 0.016.

  Background:
    Given the methodology "vix"
    And the quotes are for "SPX" on 2024-06-03

  @variance
  Rule: Mid quotes over their strikes squared replicate a variance swap

    Scenario: The usual strip
      # Each mid quote is divided by its strike squared: 0.64/6400, 2/10000 and 1.44/14400.
      # The level is 100 x the square root of 0.016 x 365/30.
      Given these options:
        | expiry     | strike | type | bid  | ask  |
        | 2024-07-03 | 80     | put  | 0.54 | 0.74 |
        | 2024-07-03 | 100    | put  | 1.9  | 2.1  |
        | 2024-07-03 | 100    | call | 1.9  | 2.1  |
        | 2024-07-03 | 120    | call | 1.34 | 1.54 |
      When the index is calculated for 2024-06-03
      Then the figure "level" is 44.121046

  @out-of-the-money
  Rule: Puts are used below the central strike, and calls above it

    Scenario: A call in the money changes nothing
      Given these options:
        | expiry     | strike | type | bid  | ask  |
        | 2024-07-03 | 80     | put  | 0.54 | 0.74 |
        | 2024-07-03 | 100    | put  | 1.9  | 2.1  |
        | 2024-07-03 | 100    | call | 1.9  | 2.1  |
        | 2024-07-03 | 120    | call | 1.34 | 1.54 |
      And these options:
        | expiry     | strike | type | bid | ask |
        | 2024-07-03 | 80     | call | 20  | 21  |
      When the index is calculated for 2024-06-03
      Then the figure "level" is 44.121046

  @zero-bids
  Rule: A zero bid is skipped, and two in a row end the wing

    Scenario: Two that are not in a row
      # The strikes of 40, 60, 80, 100 and 120 are used.
      Given these options:
        | expiry     | strike | type | bid  | ask  |
        | 2024-07-03 | 80     | put  | 0.54 | 0.74 |
        | 2024-07-03 | 100    | put  | 1.9  | 2.1  |
        | 2024-07-03 | 100    | call | 1.9  | 2.1  |
        | 2024-07-03 | 120    | call | 1.34 | 1.54 |
      And these options:
        | expiry     | strike | type | bid | ask |
        | 2024-07-03 | 70     | put  | 0   | 0.1 |
        | 2024-07-03 | 60     | put  | 0.1 | 0.2 |
        | 2024-07-03 | 50     | put  | 0   | 0.1 |
        | 2024-07-03 | 40     | put  | 0.1 | 0.2 |
      When the index is calculated for 2024-06-03
      Then the figure "near term strikes used" is 5
      And the figure "near term 70 put" says "its bid is zero"

    Scenario: Two in a row
      # What is left is the usual strip.
      Given these options:
        | expiry     | strike | type | bid  | ask  |
        | 2024-07-03 | 80     | put  | 0.54 | 0.74 |
        | 2024-07-03 | 100    | put  | 1.9  | 2.1  |
        | 2024-07-03 | 100    | call | 1.9  | 2.1  |
        | 2024-07-03 | 120    | call | 1.34 | 1.54 |
      And these options:
        | expiry     | strike | type | bid | ask |
        | 2024-07-03 | 130    | call | 0   | 0.1 |
        | 2024-07-03 | 140    | call | 0   | 0.1 |
        | 2024-07-03 | 150    | call | 0.1 | 0.2 |
      When the index is calculated for 2024-06-03
      Then the figure "level" is 44.121046
      And the figure "near term 150 call" says "beyond a run of zero bids"

  @near-and-next-term
  Rule: The expiries either side of 30 days are used

    Scenario: Of three, the last two
      # They are 25 and 32 days away, and 25/365 is 0.068493.
      Given these options:
        | expiry                           | strike | type | bid  | ask  |
        | 2024-06-14 2024-06-28 2024-07-05 | 80     | put  | 0.54 | 0.74 |
        | 2024-06-14 2024-06-28 2024-07-05 | 100    | put  | 1.9  | 2.1  |
        | 2024-06-14 2024-06-28 2024-07-05 | 100    | call | 1.9  | 2.1  |
        | 2024-06-14 2024-06-28 2024-07-05 | 120    | call | 1.34 | 1.54 |
      When the index is calculated for 2024-06-03
      Then the figure "near term years" is 0.068493

  @roll
  Rule: An expiry with fewer than seven days left is not used

    Scenario Outline: An expiry needs seven days left
      Given these options:
        | expiry                        | strike | type | bid  | ask  |
        | <first> 2024-07-05 2024-07-12 | 80     | put  | 0.54 | 0.74 |
        | <first> 2024-07-05 2024-07-12 | 100    | put  | 1.9  | 2.1  |
        | <first> 2024-07-05 2024-07-12 | 100    | call | 1.9  | 2.1  |
        | <first> 2024-07-05 2024-07-12 | 120    | call | 1.34 | 1.54 |
      When the index is calculated for 2024-06-03
      # 7/365, or else 32/365.
      Then the figure "near term years" is <years>
      Examples:
        | first      | years    |
        | 2024-06-10 | 0.019178 |
        | 2024-06-09 | 0.087671 |

  @interpolation
  Rule: Total variance is blended in time

    Scenario: Half way from 0.016 to 0.032
      # 30 days is half way from 25 to 35, so total variance is 0.024. The level is 100 x the square root of 0.024 x 365/30.
      Given these options:
        | expiry     | strike | type | bid  | ask  |
        | 2024-06-28 | 80     | put  | 0.54 | 0.74 |
        | 2024-06-28 | 100    | put  | 1.9  | 2.1  |
        | 2024-06-28 | 100    | call | 1.9  | 2.1  |
        | 2024-06-28 | 120    | call | 1.34 | 1.54 |
      And these options:
        | expiry     | strike | type | bid  | ask  |
        | 2024-07-08 | 80     | put  | 1.08 | 1.48 |
        | 2024-07-08 | 100    | put  | 3.8  | 4.2  |
        | 2024-07-08 | 100    | call | 3.8  | 4.2  |
        | 2024-07-08 | 120    | call | 2.68 | 3.08 |
      When the index is calculated for 2024-06-03
      Then the figure "level" is 54.037024
