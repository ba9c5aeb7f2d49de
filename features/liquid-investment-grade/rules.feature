Feature: Liquid investment grade

  Background:
    Given the methodology "liquid-investment-grade"
    And an eligible bond has:
      | rating_sp | A         |
      | par       | 2 billion |

  @dollar
  Rule: The bond is in US dollars

    Scenario: A bond in euros, of an issuer that is large in dollars
      Given these otherwise eligible bonds:
        | id    | issuer  | currency |
        | BOND  | Company | EUR      |
        | OTHER | Company | USD      |
      When the index is rebalanced for April 2024
      Then the bond is excluded by rule "dollar"
      And bond "OTHER" is included

  @priced
  Rule: The bond has a price on the reference date

    Scenario Outline: A missing price on and beside 25 April
      Given these otherwise eligible bonds:
        | id    |
        | BOND  |
        | OTHER |
      And the bond has no price on <day>
      When the index is rebalanced for April 2024
      Then the bond is <outcome>
      Examples:
        | day        | outcome                                 |
        | 2024-04-24 | included                                |
        | 2024-04-25 | excluded by rules "priced, issuer-size" |
        | 2024-04-26 | included                                |

  @investment-grade
  Rule: The agencies' ratings average BBB- or better

    Scenario Outline: A bond that fails also adds nothing to its issuer's size
      Given these otherwise eligible bonds:
        | id   | rating_sp   | rating_moodys   |
        | BOND | <rating sp> | <rating moodys> |
      When the index is rebalanced for April 2024
      Then the bond is <outcome>
      Examples:
        | rating sp | rating moodys | outcome                                           |
        | BBB-      | Baa3          | included                                          |
        | BBB       | Ba1           | included                                          |
        | BBB-      | Ba1           | excluded by rules "investment-grade, issuer-size" |

  @issuer-size
  Rule: The issuer's size is at least US$2 billion

    Scenario Outline: A small bond counts for its issuer, if it is a priced, investment-grade dollar bond
      Given these otherwise eligible bonds:
        | id    | issuer  | par         | currency   | rating_sp |
        | BOND  | Company | 1.9 billion | USD        | A         |
        | SMALL | Company | <par>       | <currency> | <rating>  |
      When the index is rebalanced for April 2024
      Then the bond is <outcome>
      Examples:
        | par         | currency | rating | outcome                        |
        | 100,000,000 | USD      | A      | included                       |
        | 99,999,999  | USD      | A      | excluded by rule "issuer-size" |
        | 100,000,000 | EUR      | A      | excluded by rule "issuer-size" |
        | 100,000,000 | USD      | BB     | excluded by rule "issuer-size" |

  @size
  Rule: The bond's own size is at least US$750 million

    Scenario Outline: Beside a large bond of the same issuer
      Given these otherwise eligible bonds:
        | id    | issuer  | par       |
        | BOND  | Company | <par>     |
        | LARGE | Company | 2 billion |
      When the index is rebalanced for April 2024
      Then the bond is <outcome>
      Examples:
        | par         | outcome                 |
        | 749,999,999 | excluded by rule "size" |
        | 750,000,000 | included                |

    Scenario Outline: A member that has shrunk stays for its first six months
      Given an otherwise eligible bond with a par of 100 million
      And the bond has been a member for <months> rebalancings
      When the index is rebalanced for April 2024
      Then the bond is <outcome>
      Examples:
        | months | outcome                              |
        | 5      | included                             |
        | 6      | deleted by rules "issuer-size, size" |

  @term
  Rule: A bond joins with at least three and a half years to run, and leaves with under three

    Scenario Outline: Three and a half years are 1,278.4 days, and three are 1,095.75
      Given these otherwise eligible bonds:
        | id   | maturity   | member   |
        | BOND | <maturity> | <member> |
      When the index is rebalanced for April 2024
      Then the bond is <outcome>
      Examples:
        | maturity   | member | outcome                 |
        | 2027-10-31 | no     | included                |
        | 2027-10-30 | no     | excluded by rule "term" |
        | 2027-05-01 | yes    | included                |
        | 2027-04-30 | yes    | deleted by rule "term"  |

  @lockout
  Rule: After it leaves, a bond misses three rebalancings before it can return

    Scenario Outline: A former member that meets every other rule
      Given an eligible bond
      And the bond was a member, and has been out for <missed> rebalancings
      When the index is rebalanced for April 2024
      Then the bond is <outcome>
      Examples:
        | missed | outcome                    |
        | 2      | excluded by rule "lockout" |
        | 3      | included                   |

  @issuer-cap
  Rule: No issuer weighs more than 3%, if there are enough issuers

    Scenario: One large issuer among 41: the other 40 share 97%
      Given these otherwise eligible bonds:
        | id    | count | par        |
        | LARGE | 1     | 20 billion |
        | SMALL | 40    | 2 billion  |
      When the index is rebalanced for April 2024
      Then the weights are:
        | id     | weight |
        | LARGE  | 3%     |
        | SMALL1 | 2.425% |

  Rule: Trades settle on the next day, and on the first of the next month at a month's end

    Scenario: A 6% bond at 100 accrues from 46 days to 76 in February: 101.26667 / 100.76667
      Given an otherwise eligible bond with a coupon of 6
      When the index is calculated from 2024-01-31 to 2024-02-29
      Then the total return level on 2024-02-29 is 100.4962

    Scenario: Thursday 28 March settles on 1 April, after 106 days: 101.76667 / 101.26667
      Given an otherwise eligible bond with a coupon of 6
      When the index is calculated from 2024-02-29 to 2024-03-28
      Then the total return level on 2024-03-28 is 100.4937

  Rule: A bond that joins is bought at the ask

    Scenario: One of two equal bonds joins at 100.5, and is then worth 100: 200 / 200.5
      Given these otherwise eligible bonds:
        | id  | coupon | issuer  | as_of      |
        | OLD | 0      | Company | 2020-01-01 |
        | NEW | 0      | Company | 2024-04-10 |
      And the daily ask of bond "NEW" is 100.5 from 2024-04-10
      When the index is calculated from 2024-03-28 to 2024-05-01
      Then the price return on 2024-05-01 is -0.2494%

  Rule: The index is rebalanced at each month's end, on the data of three business days before

    Scenario: April and May 2024
      Then the rebalancings from 2024-04-01 to 2024-05-31 are:
        | reference  | announcement | rebalancing |
        | 2024-04-25 | 2024-04-25   | 2024-04-30  |
        | 2024-05-28 | 2024-05-28   | 2024-05-31  |
