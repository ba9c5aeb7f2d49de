Feature: Measures over groups and over time

  Background:
    Given the methodology "family.yaml"

  Rule: A group's total counts the bonds that meet its condition, and every bond of the group gets it

    Background:
      Given the methodology is changed to say:
        """
        measures:
          issuer_size: sum(par per issuer where passes('rated'))
        rules:
          - {id: issuer-size, says: The issuer has 300 million., require: issuer_size >= 300 million}
          - {id: rated, says: It is investment grade., require: average_rating >= 'BBB-'}
        """
      And these otherwise eligible bonds:
        | id | issuer | par       | rating_sp |
        | A1 | Alpha  | 200000000 | A         |
        | A2 | Alpha  | 100000000 | A         |
        | B1 | Beta   | 200000000 | A         |
        | B2 | Beta   | 100000000 | BB        |

    Scenario: A junk bond does not count
      When the index is rebalanced for January 2024
      Then the members are "A1, A2"
      And the measure "issuer_size" of bond "B2" is 200 million
      And bond "B1" is excluded by rule "issuer-size"

    Scenario: A bond leaves when its sibling is downgraded, though its own row has not changed
      Given on 2024-02-10 it becomes known that bond "A2" has an S&P rating of BB
      When the index is calculated from 2024-01-31 to 2024-02-29
      Then bond "A1" is deleted by rule "issuer-size"

  Rule: Ratings combine in four ways

    Scenario Outline: <sp>, <moodys> and <fitch>
      Given the methodology is changed to say:
        """
        measures: {best: highest_rating, middle: middle_rating, mean: average_rating}
        rules: [{id: rated, says: It is rated., require: best >= middle and best >= mean}]
        """
      And these otherwise eligible bonds:
        | id | rating_sp | rating_moodys | rating_fitch |
        | A  | <sp>      | <moodys>      | <fitch>      |
      When the index is rebalanced for January 2024
      Then the measure "best" of bond "A" is <highest>
      And the measure "middle" of bond "A" is <middle>
      And the measure "mean" of bond "A" is <average>

      Examples:
        | sp   | moodys | fitch | highest | middle | average |
        | BBB- | Baa3   | BB    | BBB-    | BBB-   | BB+     |
        | BBB  | Ba1    | NR    | BBB     | BB+    | BBB-    |
        | BBB  | Baa3   | NR    | BBB     | BBB-   | BBB-    |
        | NR   | A1     | NR    | A+      | A+     | A+      |
        | NR   | NR     | NR    | empty   | empty  | empty   |

  Rule: A rule that reads a measure needs the measure's cells, in the branch that is taken

    Background:
      Given the methodology is changed to say:
        """
        measures:
          free: if coupon > 4 then par - held else par
        rules: [{id: small, says: Small issues are out., exclude: free < 50 million}]
        """
      And these otherwise eligible bonds:
        | id | coupon | held     |
        | A  | 5      | 50000000 |
        | B  | 5      |          |
        | C  | 3      |          |

    Scenario: Only the bond that takes the first branch lacks a value
      When the index is rebalanced for January 2024
      Then the members are "A, C"
      And the reason for bond "B" says "held is empty"

  Rule: A division by zero is empty, with a warning

    Scenario Outline: <require>
      Given the methodology is changed to say:
        """
        rules: [{id: cover, says: It is covered twice., require: <require>}]
        """
      And these otherwise eligible bonds:
        | id | held     |
        | A  | 10000000 |
        | B  | 0        |
      When the index is rebalanced for January 2024
      Then the members are "A"
      And <warning>

      Examples:
        | require                                     | warning                                     |
        | par / held > 2                              | a warning says "par / held divides by zero" |
        | held > 0 and par / held > 2                 | there are no warnings                       |
        | (if held > 0 then par / held else 0) > 2    | there are no warnings                       |

  Rule: An index remembers who joined and who left

    Background:
      Given the methodology is changed to say:
        """
        measures: {stayed: rebalancings_in, away: rebalancings_out}
        rules:
          - {id: size, says: 100 million after two months., require: par >= 100 million, unless: is_member and stayed < 2}
          - {id: lockout, says: A leaver stays out for three months., exclude: away < 3}
        """
      And an eligible bond

    Scenario Outline: It shrinks after January, leaves in March, and grows again
      Given on 2024-02-05 it becomes known that the bond has a par of 90,000,000
      And on 2024-04-05 it becomes known that the bond has a par of 100,000,000
      When the index is calculated from 2024-01-31 to <day>
      Then the bond is <outcome>
      And the measure "stayed" of the bond is <stayed>
      And the measure "away" of the bond is <away>

      Examples:
        | day        | outcome                    | stayed | away  |
        | 2024-01-31 | included                   | 0      | empty |
        | 2024-02-29 | included                   | 1      | empty |
        | 2024-03-29 | deleted by rule "size"     | 2      | empty |
        | 2024-04-30 | excluded by rule "lockout" | 0      | 1     |
        | 2024-05-31 | excluded by rule "lockout" | 0      | 2     |
        | 2024-06-28 | included                   | 0      | 3     |

    Scenario: The members table seeds a stay
      Given the bond has been a member for 7 rebalancings
      When the index is calculated from 2024-01-31 to 2024-02-29
      Then the measure "stayed" of the bond is 8

    Scenario: The members table seeds an absence
      Given the bond was a member, and has been out for 2 rebalancings
      When the index is rebalanced for January 2024
      Then the bond is excluded by rule "lockout"

  Rule: A bond's earlier rows and the last rebalancing can be read

    Scenario Outline: Downgraded in February, restored in March
      Given the methodology is changed to say:
        """
        measures:
          was_junk: ever(lowest_rating < 'BBB-')
          sound_since: since(lowest_rating >= 'BBB-')
          notches_lost: previous(lowest_rating) - lowest_rating
        rules: [{id: any, says: Reads them., exclude: was_junk and sound_since > month_end and notches_lost > 9}]
        """
      And an otherwise eligible bond with an S&P rating of BBB
      And on 2024-02-05 it becomes known that the bond has an S&P rating of BB
      And on 2024-03-05 it becomes known that the bond has an S&P rating of BBB-
      And on 2024-03-20 it becomes known that the bond has an S&P rating of BBB
      When the index is calculated from 2024-01-31 to <day>
      Then the measure "was_junk" of the bond is <junk>
      And the measure "sound_since" of the bond is <since>
      And the measure "notches_lost" of the bond is <lost>

      Examples:
        | day        | junk  | since      | lost  |
        | 2024-01-31 | false | 2015-06-15 | empty |
        | 2024-02-29 | true  | empty      | 3     |
        | 2024-03-29 | true  | 2024-03-05 | -3    |

  Rule: A window ends on the reference date, and reads any column of the prices

    Scenario Outline: Volume of 100 until 25 January, and 400 from the 26th; the reference date is the 29th
      Given the methodology is changed to say:
        """
        measures:
          traded: <formula>
        rules: [{id: liquid, says: It trades., require: traded > 0}]
        """
      And an eligible bond
      And the daily volume of the bond is 100 from 2024-01-22
      And the daily volume of the bond is 400 from 2024-01-26
      And the daily volume of the bond is 9000 from 2024-01-30
      When the index is rebalanced for January 2024
      Then the measure "traded" of the bond is <value>

      Examples:
        | formula                | value |
        | moving_mean(volume, 6) | 200   |
        | moving_mean(volume, 7) | empty |
        | lag(volume, 1)         | 400   |
        | change(volume, 2)      | 3     |

  Rule: A group holds only the bonds that have been issued

    Scenario: A bond that is announced for April does not count in January
      Given the methodology is changed to say:
        """
        measures: {issuer_size: sum(par per issuer)}
        rules: [{id: size, says: The issuer has some debt., require: issuer_size > 0}]
        """
      And these otherwise eligible bonds:
        | id | issuer | par       | issue date |
        | A  | Alpha  | 100000000 | 2020-04-15 |
        | N  | Alpha  | 50000000  | 2024-04-15 |
      When the index is rebalanced for January 2024
      Then the measure "issuer_size" of bond "A" is 100 million

  Rule: Amounts in several currencies are converted before they are added

    Background:
      Given these otherwise eligible bonds:
        | id | issuer | currency | par       | coupon type | coupon | maturity   |
        | D  | Alpha  | USD      | 100000000 | zero        | 0      | 2024-02-15 |
        | E  | Alpha  | EUR      | 80000000  | zero        | 0      | 2030-02-15 |

    Scenario: A total that was added first has no value
      Given the methodology is changed to say:
        """
        measures:
          right: sum(in_currency(par, 'USD') per issuer)
          wrong: in_currency(sum(par per issuer), 'USD')
        rules: [{id: size, says: The issuer has some debt., require: right > 0}, {id: small, says: The issuer is not large., exclude: wrong > 1 billion}]
        """
      When the index is rebalanced for January 2024
      Then the measure "right" of bond "E" is 200 million
      And the measure "wrong" of bond "E" is empty
      And a warning says "mixes amounts in several currencies"

    Scenario: Market values stay in dollars after the last dollar bond is repaid
      Given the methodology is changed to say:
        """
        measures: {value: market_value}
        rules: [{id: size, says: It is worth 90 million dollars., require: value >= 90 million}]
        """
      When the index is calculated from 2024-01-31 to 2024-02-29
      Then the measure "value" of bond "E" is 100 million

  Rule: Looking through a bond's rows needs the cell in the row that stands

    Scenario: An empty cell does not pass as "never"
      Given the methodology is changed to say:
        """
        rules: [{id: never-held, says: The central bank never held it., exclude: ever(held > 5)}]
        """
      And these otherwise eligible bonds:
        | id | held |
        | A  | 0    |
        | B  | none |
      When the index is rebalanced for January 2024
      Then the members are "A"
