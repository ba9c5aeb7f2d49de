Feature: The Credit VIX calculation
  The usual strip has a forward of 80, an annuity of 4, and premiums of 4, 16 and 4 at strikes ten apart. Its total
  variance is 2/4 x 10 x 24 = 120. Over 30 days, to 3 July, the level is the square root of 120 x 365/30, or 38.209946.

  Background:
    Given the methodology "credit-vix"
    And the quotes are for "CDX.NA.IG" on 2024-06-03

  @variance
  Rule: The premiums replicate a variance swap on the forward spread

    Scenario: The usual strip
      # Total variance is 2/4 x 10 x (4 + 16 + 4) = 120, and the level is the square root of 120 x 365/30.
      # The strike of 80 adds 2/4 x 10 x 16 x 365/30 to a year's variance.
      Given these options:
        | expiry     | strike | type     | price |
        | 2024-07-03 | 70     | receiver | 4     |
        | 2024-07-03 | 80     | receiver | 16    |
        | 2024-07-03 | 80     | payer    | 16    |
        | 2024-07-03 | 90     | payer    | 4     |
      And these forwards:
        | expiry     | forward | annuity |
        | 2024-07-03 | 80      | 4       |
      When the index is calculated for 2024-06-03
      Then the figure "level" is 38.209946
      And the figure "near term strike 80" is 973.333333

    Scenario: A forward of 83 takes off 3 squared
      # Total variance is 120 - (83 - 80)^2 = 111, and the level is the square root of 111 x 365/30.
      Given these options:
        | expiry     | strike | type     | price |
        | 2024-07-03 | 70     | receiver | 4     |
        | 2024-07-03 | 80     | receiver | 16    |
        | 2024-07-03 | 80     | payer    | 16    |
        | 2024-07-03 | 90     | payer    | 4     |
      And these forwards:
        | expiry     | forward | annuity |
        | 2024-07-03 | 83      | 4       |
      When the index is calculated for 2024-06-03
      Then the figure "level" is 36.749150

    Scenario: Without a forward, put-call parity gives it
      # The forward is 80 + (22 - 10) / 4. The mean of 10 and 22 is the usual 16, so the level is the square root of (120 - 9) x 365/30.
      Given these options:
        | expiry     | strike | type     | price |
        | 2024-07-03 | 70     | receiver | 4     |
        | 2024-07-03 | 80     | receiver | 10    |
        | 2024-07-03 | 80     | payer    | 22    |
        | 2024-07-03 | 90     | payer    | 4     |
      And these forwards:
        | expiry     | forward | annuity |
        | 2024-07-03 | none    | 4       |
      When the index is calculated for 2024-06-03
      Then the figure "near term forward" is 83
      And the figure "level" is 36.749150
      And a warning says "the forward is from put-call parity"

    Scenario: Without an annuity, a flat hazard curve gives it
      # The hazard is 0.008 / 0.6, and the annuity is (exp(-hazard x 30/365) - exp(-hazard x 5)) / hazard.
      Given these options:
        | expiry     | strike | type     | price |
        | 2024-07-03 | 70     | receiver | 4     |
        | 2024-07-03 | 80     | receiver | 16    |
        | 2024-07-03 | 80     | payer    | 16    |
        | 2024-07-03 | 90     | payer    | 4     |
      And these forwards:
        | expiry     | forward | annuity |
        | 2024-07-03 | 80      | none    |
      When the index is calculated for 2024-06-03
      Then the figure "near term annuity" is 4.754829
      And a warning says "the annuity is from a flat hazard curve"

    Scenario Outline: Each underlying has its own recovery: 30% for high yield, and 40% for the rest
      # The hazard is 0.05 / 0.7 for high yield, and 0.008 / 0.6 for the rest.
      # The annuity is (exp(-hazard x 30/365) - exp(-hazard x 5)) / hazard.
      Given the index "<index>"
      And the quotes are for "<underlying>" on 2024-06-03
      And these options:
        | expiry     | strike | type     | price |
        | 2024-07-03 | <low>  | receiver | 4     |
        | 2024-07-03 | <mid>  | receiver | 16    |
        | 2024-07-03 | <mid>  | payer    | 16    |
        | 2024-07-03 | <high> | payer    | 4     |
      And these forwards:
        | expiry     | forward   | annuity |
        | 2024-07-03 | <forward> | none    |
      When the index is calculated for 2024-06-03
      Then the figure "near term annuity" is <annuity>
      Examples:
        | index | underlying   | low   | mid | high | forward | annuity  |
        | VIXHY | CDX.NA.HY    | 100.4 | 100 | 99.6 | 500     | 4.122633 |
        | VIXIE | ITRAXX.MAIN  | 70    | 80  | 90   | 80      | 4.754829 |
        | VIXXO | ITRAXX.XOVER | 70    | 80  | 90   | 80      | 4.754829 |

    Scenario: A negative variance gives no level
      # 2/4 x 10 x (1 + 1.6 + 1) - (89 - 80)^2 = 18 - 81.
      Given these options:
        | expiry     | strike | type     | price |
        | 2024-07-03 | 70     | receiver | 1     |
        | 2024-07-03 | 80     | receiver | 1.6   |
        | 2024-07-03 | 80     | payer    | 1.6   |
        | 2024-07-03 | 90     | payer    | 1     |
      And these forwards:
        | expiry     | forward | annuity |
        | 2024-07-03 | 89      | 4       |
      When the index is calculated for 2024-06-03
      Then the figure "level" says "its variance is negative"

  @out-of-the-money
  Rule: Only the options out of the money, and both at the central strike, are used

    Scenario: Options in the money change nothing
      # The usual strip's level is the square root of 120 x 365/30.
      Given these options:
        | expiry     | strike | type     | price |
        | 2024-07-03 | 70     | receiver | 4     |
        | 2024-07-03 | 80     | receiver | 16    |
        | 2024-07-03 | 80     | payer    | 16    |
        | 2024-07-03 | 90     | payer    | 4     |
      And these forwards:
        | expiry     | forward | annuity |
        | 2024-07-03 | 80      | 4       |
      And these options:
        | expiry     | strike | type     | price |
        | 2024-07-03 | 70     | payer    | 44    |
        | 2024-07-03 | 90     | receiver | 44    |
      When the index is calculated for 2024-06-03
      Then the figure "level" is 38.209946
      And the figure "near term 70 payer" says "out-of-the-money"

    Scenario Outline: The central strike is the highest that is not above the forward
      Given these options:
        | expiry     | strike | type     | price |
        | 2024-07-03 | 70     | receiver | 4     |
        | 2024-07-03 | 80     | receiver | 16    |
        | 2024-07-03 | 80     | payer    | 16    |
        | 2024-07-03 | 90     | payer    | 4     |
      And these options:
        | expiry     | strike | type     | price |
        | 2024-07-03 | 60     | receiver | 2     |
        | 2024-07-03 | 70     | payer    | 44    |
      And these forwards:
        | expiry     | forward   | annuity |
        | 2024-07-03 | <forward> | 4       |
      When the index is calculated for 2024-06-03
      Then the figure "near term central strike" is <strike>
      Examples:
        | forward | strike |
        | 79.99   | 70     |
        | 80      | 80     |
        | 89.99   | 80     |

    Scenario: A missing wing gives no level
      Given these options:
        | expiry     | strike | type     | price |
        | 2024-07-03 | 70     | receiver | 4     |
        | 2024-07-03 | 80     | receiver | 16    |
        | 2024-07-03 | 80     | payer    | 16    |
      And these forwards:
        | expiry     | forward | annuity |
        | 2024-07-03 | 80      | 4       |
      When the index is calculated for 2024-06-03
      Then a warning says "its upper wing is missing"

    Scenario Outline: A bad quote gives no level
      Given these options:
        | expiry     | strike | type     | price |
        | 2024-07-03 | 70     | receiver | 4     |
        | 2024-07-03 | 80     | receiver | 16    |
        | 2024-07-03 | 80     | payer    | 16    |
        | 2024-07-03 | 90     | payer    | 4     |
      And these forwards:
        | expiry     | forward | annuity |
        | 2024-07-03 | 80      | 4       |
      And these options:
        | expiry     | strike | type  | bid   | ask   |
        | 2024-07-03 | 100    | payer | <bid> | <ask> |
      When the index is calculated for 2024-06-03
      Then the figure "level" says "<reason>"
      Examples:
        | bid | ask | reason                |
        | 2   | 1   | its quote is crossed  |
        | -1  | 1   | its quote is negative |

    Scenario: So does a bid without an ask
      Given these options:
        | expiry     | strike | type     | bid | ask  |
        | 2024-07-03 | 70     | receiver | 3   | none |
        | 2024-07-03 | 80     | receiver | 15  | 17   |
        | 2024-07-03 | 80     | payer    | 15  | 17   |
        | 2024-07-03 | 90     | payer    | 3   | 5    |
      When the index is calculated for 2024-06-03
      Then the figure "level" says "has an ask that is empty or zero"

    Scenario: And a premium of zero at the central strike
      Given these options:
        | expiry     | strike | type     | price |
        | 2024-07-03 | 70     | receiver | 4     |
        | 2024-07-03 | 80     | receiver | 16    |
        | 2024-07-03 | 80     | payer    | 0     |
        | 2024-07-03 | 90     | payer    | 4     |
      And these forwards:
        | expiry     | forward | annuity |
        | 2024-07-03 | 80      | 4       |
      When the index is calculated for 2024-06-03
      Then the figure "level" says "the 80 payer"

    Scenario: A methodology can leave a bad quote out instead
      Given these options:
        | expiry     | strike | type     | price |
        | 2024-07-03 | 70     | receiver | 4     |
        | 2024-07-03 | 80     | receiver | 16    |
        | 2024-07-03 | 80     | payer    | 16    |
        | 2024-07-03 | 90     | payer    | 4     |
      And these forwards:
        | expiry     | forward | annuity |
        | 2024-07-03 | 80      | 4       |
      And the methodology is changed to say:
        """
        bad_quotes: leave-out
        """
      And these options:
        | expiry     | strike | type  | bid | ask |
        | 2024-07-03 | 100    | payer | 2   | 1   |
      When the index is calculated for 2024-06-03
      Then the figure "level" is 38.209946
      And a warning says "the 100 payer is left out"

  @delta-cut-off
  Rule: An option with a delta under 1% is left out

    Scenario Outline: A further payer adds 2/4 x 10 x 2 if it is in
      # The level is the square root of 130 x 365/30 with it, and of 120 x 365/30 without.
      Given these options:
        | expiry     | strike | type     | price |
        | 2024-07-03 | 70     | receiver | 4     |
        | 2024-07-03 | 80     | receiver | 16    |
        | 2024-07-03 | 80     | payer    | 16    |
        | 2024-07-03 | 90     | payer    | 4     |
      And these forwards:
        | expiry     | forward | annuity |
        | 2024-07-03 | 80      | 4       |
      And these options:
        | expiry     | strike | type  | price | delta   |
        | 2024-07-03 | 100    | payer | 2     | <delta> |
      When the index is calculated for 2024-06-03
      Then the figure "level" is <level>
      Examples:
        | delta   | level     |
        | 0.011   | 39.770173 |
        | 0.01    | 39.770173 |
        | 0.00995 | 38.209946 |

    Scenario: Without a delta, Black's model gives one from the price
      Given these options:
        | expiry     | strike | type     | price |
        | 2024-07-03 | 70     | receiver | 4     |
        | 2024-07-03 | 80     | receiver | 16    |
        | 2024-07-03 | 80     | payer    | 16    |
        | 2024-07-03 | 90     | payer    | 4     |
      And these forwards:
        | expiry     | forward | annuity |
        | 2024-07-03 | 80      | 4       |
      And these options:
        | expiry     | strike | type  | price |
        | 2024-07-03 | 120    | payer | 0.001 |
      When the index is calculated for 2024-06-03
      Then the figure "near term 120 payer" says "delta-cut-off"

  @price-strikes
  Rule: High yield strikes are quoted as prices

    Scenario: A strip in price is the usual one in spread, moved to 500
      # With an annuity of 4 and no interest, 0.4 of price is 10 of spread. A put on the price is a payer.
      Given the index "VIXHY"
      And the quotes are for "CDX.NA.HY" on 2024-06-03
      And these options:
        | expiry     | strike | type | price |
        | 2024-07-03 | 100.4  | call | 4     |
        | 2024-07-03 | 100    | call | 16    |
        | 2024-07-03 | 100    | put  | 16    |
        | 2024-07-03 | 99.6   | put  | 4     |
      And these forwards:
        | expiry     | forward | annuity |
        | 2024-07-03 | 500     | 4       |
      When the index is calculated for 2024-06-03
      Then the figure "level" is 38.209946

  @near-and-next-term
  Rule: The expiries either side of the horizon are used

    Scenario: Of four, the middle two
      # They are 20 and 40 days away: 20/365 and 40/365.
      Given these options:
        | expiry                                      | strike | type     | price |
        | 2024-06-13 2024-06-23 2024-07-13 2024-08-02 | 70     | receiver | 4     |
        | 2024-06-13 2024-06-23 2024-07-13 2024-08-02 | 80     | receiver | 16    |
        | 2024-06-13 2024-06-23 2024-07-13 2024-08-02 | 80     | payer    | 16    |
        | 2024-06-13 2024-06-23 2024-07-13 2024-08-02 | 90     | payer    | 4     |
      And these forwards:
        | expiry                                      | forward | annuity |
        | 2024-06-13 2024-06-23 2024-07-13 2024-08-02 | 80      | 4       |
      When the index is calculated for 2024-06-03
      Then the figure "near term years" is 0.054795
      And the figure "next term years" is 0.109589

    Scenario Outline: With both on one side, the nearest two are extrapolated and flagged
      # The weight is (next - 30) / (next - near), in days: (60 - 30) / (60 - 40), and (20 - 30) / (20 - 10).
      Given these options:
        | expiry     | strike | type     | price |
        | <expiries> | 70     | receiver | 4     |
        | <expiries> | 80     | receiver | 16    |
        | <expiries> | 80     | payer    | 16    |
        | <expiries> | 90     | payer    | 4     |
      And these forwards:
        | expiry     | forward | annuity |
        | <expiries> | 80      | 4       |
      When the index is calculated for 2024-06-03
      Then the figure "near term weight" is <weight>
      And a warning says "the nearest two are extrapolated"
      Examples:
        | expiries                         | weight |
        | 2024-07-13 2024-08-02 2024-09-01 | 1.5    |
        | 2024-06-11 2024-06-13 2024-06-23 | -1     |

    Scenario: A single expiry off the horizon gives no level
      Given these options:
        | expiry     | strike | type     | price |
        | 2024-07-13 | 70     | receiver | 4     |
        | 2024-07-13 | 80     | receiver | 16    |
        | 2024-07-13 | 80     | payer    | 16    |
        | 2024-07-13 | 90     | payer    | 4     |
      And these forwards:
        | expiry     | forward | annuity |
        | 2024-07-13 | 80      | 4       |
      When the index is calculated for 2024-06-03
      Then a warning says "has a single expiry that can be used"

    Scenario Outline: Each tenor has its horizon
      # The square root of 120 x 365/90, and of 120 x 365/180.
      Given the index "<index>"
      And these options:
        | expiry   | strike | type     | price |
        | <expiry> | 70     | receiver | 4     |
        | <expiry> | 80     | receiver | 16    |
        | <expiry> | 80     | payer    | 16    |
        | <expiry> | 90     | payer    | 4     |
      And these forwards:
        | expiry   | forward | annuity |
        | <expiry> | 80      | 4       |
      When the index is calculated for 2024-06-03
      Then the figure "level" is <level>
      Examples:
        | index   | expiry     | level     |
        | VIXIG3M | 2024-09-01 | 22.060523 |
        | VIXIG6M | 2024-11-30 | 15.599145 |

  @roll
  Rule: An expiry with under seven days left is dropped

    Scenario Outline: The near term around seven days
      # 8/365 and 7/365. With six days left, the next expiry takes its place: 40/365.
      Given these options:
        | expiry                        | strike | type     | price |
        | <first> 2024-07-13 2024-08-02 | 70     | receiver | 4     |
        | <first> 2024-07-13 2024-08-02 | 80     | receiver | 16    |
        | <first> 2024-07-13 2024-08-02 | 80     | payer    | 16    |
        | <first> 2024-07-13 2024-08-02 | 90     | payer    | 4     |
      And these forwards:
        | expiry                        | forward | annuity |
        | <first> 2024-07-13 2024-08-02 | 80      | 4       |
      When the index is calculated for 2024-06-03
      Then the figure "near term years" is <years>
      Examples:
        | first      | years    |
        | 2024-06-11 | 0.021918 |
        | 2024-06-10 | 0.019178 |
        | 2024-06-09 | 0.109589 |

  @interpolation
  Rule: Total variance is blended in time

    Scenario: A quarter of the way from 120 to 240
      # 30 days is a quarter of the way from 25 to 45, so total variance is 150. The level is the square root of 150 x 365/30.
      Given these options:
        | expiry     | strike | type     | price |
        | 2024-06-28 | 70     | receiver | 4     |
        | 2024-06-28 | 80     | receiver | 16    |
        | 2024-06-28 | 80     | payer    | 16    |
        | 2024-06-28 | 90     | payer    | 4     |
      And these forwards:
        | expiry     | forward | annuity |
        | 2024-06-28 | 80      | 4       |
      And these options:
        | expiry     | strike | type     | price |
        | 2024-07-18 | 70     | receiver | 8     |
        | 2024-07-18 | 80     | receiver | 32    |
        | 2024-07-18 | 80     | payer    | 32    |
        | 2024-07-18 | 90     | payer    | 8     |
      And these forwards:
        | expiry     | forward | annuity |
        | 2024-07-18 | 80      | 4       |
      When the index is calculated for 2024-06-03
      Then the figure "level" is 42.720019

    Scenario: An extrapolation below zero gives no level
      # Total variance is 120 at 60 days and 240 at 70, so at 30 days it would be 120 - 3 x 120.
      Given these options:
        | expiry     | strike | type     | price |
        | 2024-08-02 | 70     | receiver | 4     |
        | 2024-08-02 | 80     | receiver | 16    |
        | 2024-08-02 | 80     | payer    | 16    |
        | 2024-08-02 | 90     | payer    | 4     |
      And these forwards:
        | expiry     | forward | annuity |
        | 2024-08-02 | 80      | 4       |
      And these options:
        | expiry     | strike | type     | price |
        | 2024-08-12 | 70     | receiver | 8     |
        | 2024-08-12 | 80     | receiver | 32    |
        | 2024-08-12 | 80     | payer    | 32    |
        | 2024-08-12 | 90     | payer    | 8     |
      And these forwards:
        | expiry     | forward | annuity |
        | 2024-08-12 | 80      | 4       |
      When the index is calculated for 2024-06-03
      Then the figure "level" says "negative once it is extrapolated"

  @expected-range
  Rule: The spread is expected within the level times the square root of the tenor

    Scenario Outline: A level of 30 on a spread of 75
      # The usual premiums are multiplied by 900/1460, which gives a level of 30.
      # The range is 75, plus or minus 30 x the square root of 1/12, which is 8.6603.
      Given these options:
        | expiry     | strike | type     | price    |
        | 2024-07-03 | 70     | receiver | 2.465753 |
        | 2024-07-03 | 80     | receiver | 9.863014 |
        | 2024-07-03 | 80     | payer    | 9.863014 |
        | 2024-07-03 | 90     | payer    | 2.465753 |
      And these forwards:
        | expiry     | forward | annuity |
        | 2024-07-03 | 80      | 4       |
      And these series:
        | date       | id        | value |
        | 2024-06-03 | CDX.NA.IG | 75    |
        | 2024-07-03 | CDX.NA.IG | <end> |
      When the index is calculated for 2024-06-03
      Then the expected range is 66.3397 to 83.6603, and the spread ends <where> it
      Examples:
        | end  | where   |
        | 66.3 | outside |
        | 66.4 | inside  |
        | 83.6 | inside  |
        | 83.7 | outside |

    Scenario Outline: Each index has its own horizon and tenor
      # The usual strip, expiring on the horizon. Half the range is the square root of 120 x 365/days x months/12.
      Given the index "<index>"
      And the quotes are for "<underlying>" on 2024-06-03
      And these options:
        | expiry   | strike | type     | price |
        | <expiry> | <low>  | receiver | 4     |
        | <expiry> | <mid>  | receiver | 16    |
        | <expiry> | <mid>  | payer    | 16    |
        | <expiry> | <high> | payer    | 4     |
      And these forwards:
        | expiry   | forward   | annuity |
        | <expiry> | <forward> | 4       |
      And these series:
        | date       | id           | value |
        | 2024-06-03 | <underlying> | 75    |
        | <end>      | <underlying> | 75    |
      When the index is calculated for 2024-06-03
      Then the expected range is <from> to <to>, and the spread ends inside it
      Examples:
        | index   | underlying   | low   | mid | high | forward | expiry     | end        | from    | to      |
        | VIXIG   | CDX.NA.IG    | 70    | 80  | 90   | 80      | 2024-07-03 | 2024-07-03 | 63.9697 | 86.0303 |
        | VIXIG3M | CDX.NA.IG    | 70    | 80  | 90   | 80      | 2024-09-01 | 2024-09-03 | 63.9697 | 86.0303 |
        | VIXIG6M | CDX.NA.IG    | 70    | 80  | 90   | 80      | 2024-11-30 | 2024-12-03 | 63.9697 | 86.0303 |
        | VIXHY   | CDX.NA.HY    | 100.4 | 100 | 99.6 | 500     | 2024-07-03 | 2024-07-03 | 63.9697 | 86.0303 |
        | VIXHY3M | CDX.NA.HY    | 100.4 | 100 | 99.6 | 500     | 2024-09-01 | 2024-09-03 | 63.9697 | 86.0303 |
        | VIXHY6M | CDX.NA.HY    | 100.4 | 100 | 99.6 | 500     | 2024-11-30 | 2024-12-03 | 63.9697 | 86.0303 |
        | VIXIE   | ITRAXX.MAIN  | 70    | 80  | 90   | 80      | 2024-07-03 | 2024-07-03 | 63.9697 | 86.0303 |
        | VIXIE3M | ITRAXX.MAIN  | 70    | 80  | 90   | 80      | 2024-09-01 | 2024-09-03 | 63.9697 | 86.0303 |
        | VIXIE6M | ITRAXX.MAIN  | 70    | 80  | 90   | 80      | 2024-11-30 | 2024-12-03 | 63.9697 | 86.0303 |
        | VIXXO   | ITRAXX.XOVER | 70    | 80  | 90   | 80      | 2024-07-03 | 2024-07-03 | 63.9697 | 86.0303 |
        | VIXXO3M | ITRAXX.XOVER | 70    | 80  | 90   | 80      | 2024-09-01 | 2024-09-03 | 63.9697 | 86.0303 |
        | VIXXO6M | ITRAXX.XOVER | 70    | 80  | 90   | 80      | 2024-11-30 | 2024-12-03 | 63.9697 | 86.0303 |

  Rule: The committee decides on options and expiries

    Scenario: It removes an option
      # Without it, this is the usual strip.
      Given these options:
        | expiry     | strike | type     | price |
        | 2024-07-03 | 70     | receiver | 4     |
        | 2024-07-03 | 80     | receiver | 16    |
        | 2024-07-03 | 80     | payer    | 16    |
        | 2024-07-03 | 90     | payer    | 4     |
      And these forwards:
        | expiry     | forward | annuity |
        | 2024-07-03 | 80      | 4       |
      And these options:
        | expiry     | strike | type  | price |
        | 2024-07-03 | 100    | payer | 50    |
      And the committee decides:
        | date       | action | id                             | value | by              | reason     |
        | 2024-06-03 | remove | CDX.NA.IG/2024-07-03/100/payer | none  | Index committee | An example |
      When the index is calculated for 2024-06-03
      Then the figure "level" is 38.209946
      And a warning says "committee decision"

    Scenario: It prices an option
      # Total variance is 2/4 x 10 x (4 + 16 + 6) = 130, and the level is the square root of 130 x 365/30.
      Given these options:
        | expiry     | strike | type     | price |
        | 2024-07-03 | 70     | receiver | 4     |
        | 2024-07-03 | 80     | receiver | 16    |
        | 2024-07-03 | 80     | payer    | 16    |
        | 2024-07-03 | 90     | payer    | 4     |
      And these forwards:
        | expiry     | forward | annuity |
        | 2024-07-03 | 80      | 4       |
      And the committee decides:
        | date       | action | id                            | value | by              | reason     |
        | 2024-06-03 | price  | CDX.NA.IG/2024-07-03/90/payer | 6     | Index committee | An example |
      When the index is calculated for 2024-06-03
      Then the figure "level" is 39.770173

    Scenario: It removes an expiry
      Given these options:
        | expiry                           | strike | type     | price |
        | 2024-06-23 2024-07-03 2024-07-13 | 70     | receiver | 4     |
        | 2024-06-23 2024-07-03 2024-07-13 | 80     | receiver | 16    |
        | 2024-06-23 2024-07-03 2024-07-13 | 80     | payer    | 16    |
        | 2024-06-23 2024-07-03 2024-07-13 | 90     | payer    | 4     |
      And these forwards:
        | expiry                           | forward | annuity |
        | 2024-06-23 2024-07-03 2024-07-13 | 80      | 4       |
      And the committee decides:
        | date       | action | id                   | value | by              | reason     |
        | 2024-06-03 | remove | CDX.NA.IG/2024-07-03 | none  | Index committee | An example |
      When the index is calculated for 2024-06-03
      Then the figure "days to 2024-07-03" says "the committee has removed it"

    Scenario: It keeps an expiry past the roll
      # Three days are left: 3/365.
      Given these options:
        | expiry                | strike | type     | price |
        | 2024-06-06 2024-07-13 | 70     | receiver | 4     |
        | 2024-06-06 2024-07-13 | 80     | receiver | 16    |
        | 2024-06-06 2024-07-13 | 80     | payer    | 16    |
        | 2024-06-06 2024-07-13 | 90     | payer    | 4     |
      And these forwards:
        | expiry                | forward | annuity |
        | 2024-06-06 2024-07-13 | 80      | 4       |
      And the committee decides:
        | date       | action | id                   | value | by              | reason     |
        | 2024-06-03 | add    | CDX.NA.IG/2024-06-06 | none  | Index committee | An example |
      When the index is calculated for 2024-06-03
      Then the figure "near term years" is 0.008219
