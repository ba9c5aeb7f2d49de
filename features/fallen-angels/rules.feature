Feature: Fallen angels

  Background:
    Given the methodology "fallen-angels"
    And an eligible bond has:
      | rating_sp | BBB-       |
      | as_of     | 2020-01-01 |

  @dollar
  Rule: The bond is in US dollars

    Scenario Outline: Two currencies
      Given these otherwise eligible bonds:
        | id   | currency   |
        | BOND | <currency> |
      And on 2024-01-10 it becomes known that the bond has an S&P rating of BB+
      When the index is rebalanced for April 2024
      Then the bond is <outcome>
      Examples:
        | currency | outcome                   |
        | USD      | included                  |
        | EUR      | excluded by rule "dollar" |

  @priced
  Rule: The bond has a price on the reference date

    Scenario Outline: A missing price on and beside 25 April
      Given these otherwise eligible bonds:
        | id    |
        | BOND  |
        | OTHER |
      And on 2024-01-10 it becomes known that the bond has an S&P rating of BB+
      And on 2024-01-10 it becomes known that bond "OTHER" has an S&P rating of BB+
      And the bond has no price on <day>
      When the index is rebalanced for April 2024
      Then the bond is <outcome>
      Examples:
        | day        | outcome                   |
        | 2024-04-24 | included                  |
        | 2024-04-25 | excluded by rule "priced" |

  @high-yield
  Rule: The middle rating is now below BBB-

    Scenario Outline: A downgrade from A
      Given an otherwise eligible bond with an S&P rating of A
      And on 2024-01-10 it becomes known that the bond has an S&P rating of <rating>
      When the index is rebalanced for April 2024
      Then the bond is <outcome>
      Examples:
        | rating | outcome                       |
        | BBB-   | excluded by rule "high-yield" |
        | BB+    | included                      |

  @fallen
  Rule: At some earlier time, the middle rating was BBB- or better

    Scenario Outline: The rating that the bond had before January
      Given these otherwise eligible bonds:
        | id   | rating_sp   |
        | BOND | <rating sp> |
      And on 2024-01-10 it becomes known that the bond has an S&P rating of BB+
      When the index is rebalanced for April 2024
      Then the bond is <outcome>
      Examples:
        | rating sp | outcome                   |
        | BBB-      | included                  |
        | BB+       | excluded by rule "fallen" |

  @not-in-default
  Rule: A bond that has defaulted, and so trades flat, is out

    Scenario Outline: With and without a flat date
      Given these otherwise eligible bonds:
        | id   | flat_date   |
        | BOND | <flat date> |
      And on 2024-01-10 it becomes known that the bond has an S&P rating of BB+
      When the index is rebalanced for April 2024
      Then the bond is <outcome>
      Examples:
        | flat date  | outcome                           |
        | none       | included                          |
        | 2024-03-15 | excluded by rule "not-in-default" |

  @time-served
  Rule: A bond that has served its time leaves, and does not return

    Scenario: Its last month, and the three after it
      Given an eligible bond
      And on 2024-01-10 it becomes known that the bond has an S&P rating of BB+
      And the bond has been a member for 59 rebalancings
      When the index is rebalanced for April 2024
      Then the bond is included
      When the index is rebalanced for May 2024
      Then the bond is deleted by rule "time-served"
      When the index is rebalanced for July 2024
      Then the bond is excluded by rule "time-served"

    Scenario: A bond that left early for another reason can return
      Given an eligible bond
      And on 2024-01-10 it becomes known that the bond has an S&P rating of BB+
      And the bond was a member, and has been out for 2 rebalancings
      When the index is rebalanced for April 2024
      Then the bond is included

  @by-time
  Rule: A new bond has a weight of one. That falls to a half in its second month, a third in its third, and so on

    Scenario: One, a half and a third, out of 11/6
      Given these otherwise eligible bonds:
        | id     | issuer  |
        | NEW    | Company |
        | SECOND | Company |
        | THIRD  | Company |
      And on 2024-01-10 it becomes known that bond "NEW" has an S&P rating of BB+
      And on 2024-01-10 it becomes known that bond "SECOND" has an S&P rating of BB+
      And on 2024-01-10 it becomes known that bond "THIRD" has an S&P rating of BB+
      And bond "SECOND" has been a member for 1 rebalancing
      And bond "THIRD" has been a member for 2 rebalancings
      When the index is rebalanced for April 2024
      Then the weights are:
        | id     | weight   |
        | NEW    | 54.5455% |
        | SECOND | 27.2727% |
        | THIRD  | 18.1818% |

  @bond-cap
  Rule: No bond weighs more than five times its share of the members' market value

    Scenario: A bond with 2% of the market value
      Given these otherwise eligible bonds:
        | id    | issuer  | par         |
        | SMALL | Company | 20 million  |
        | LARGE | Company | 980 million |
      And on 2024-01-10 it becomes known that bond "SMALL" has an S&P rating of BB+
      And on 2024-01-10 it becomes known that bond "LARGE" has an S&P rating of BB+
      When the index is rebalanced for April 2024
      Then the weights are:
        | id    | weight |
        | SMALL | 10%    |
        | LARGE | 90%    |

  @issuer-cap
  Rule: No issuer weighs more than 5%, if there are enough issuers

    Scenario: One issuer has two of 27 bonds, and 25 others share 95%
      Given these otherwise eligible bonds:
        | id  | count | issuer  |
        | TWO | 2     | Company |
        | ONE | 25    |         |
      And on 2024-01-10 it becomes known that every bond has an S&P rating of BB+
      When the index is rebalanced for April 2024
      Then the weights are:
        | id   | weight |
        | TWO1 | 2.5%   |
        | ONE1 | 3.8%   |

  Rule: The index is rebalanced at each month's end, on the data of three business days before

    Scenario: April and May 2024
      Then the rebalancings from 2024-04-01 to 2024-05-31 are:
        | reference  | announcement | rebalancing |
        | 2024-04-25 | 2024-04-25   | 2024-04-30  |
        | 2024-05-28 | 2024-05-28   | 2024-05-31  |
