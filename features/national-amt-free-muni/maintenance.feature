Feature: The schedule, deletions and missing prices
  The March 2024 rebalancing is on the 28th, and its reference date is the 22nd.

  Background:
    Given the methodology "national-amt-free-muni"
    And an eligible bond has:
      | issuer type        | local       |
      | state              | TX          |
      | S&P rating         | AA          |
      | tax status         | exempt      |
      | security type      | bond        |
      | sector             | utility     |
      | conduit            | no          |
      | insured            | no          |
      | for-profit obligor | no          |
      | fund held          | yes         |
      | deal size          | 500 million |

  Rule: The index rebalances on the last business day of each month

    Scenario: Reference and announcement dates count back over holidays
      Then the rebalancings from 2024-03-01 to 2024-05-31 are:
        | reference  | announcement | rebalancing |
        | 2024-03-22 | 2024-03-25   | 2024-03-28  |
        | 2024-04-24 | 2024-04-25   | 2024-04-30  |
        | 2024-05-24 | 2024-05-28   | 2024-05-31  |
      And the rebalancings from 2024-11-01 to 2024-12-31 are:
        | reference  | announcement | rebalancing |
        | 2024-11-22 | 2024-11-25   | 2024-11-29  |
        | 2024-12-24 | 2024-12-26   | 2024-12-31  |

    Scenario: A methodology can rebalance quarterly instead
      Given the methodology is changed to say:
        """
        schedule: {frequency: quarterly}
        """
      Then the rebalancings from 2024-01-01 to 2024-12-31 are:
        | reference  | announcement | rebalancing |
        | 2024-03-22 | 2024-03-25   | 2024-03-28  |
        | 2024-06-24 | 2024-06-25   | 2024-06-28  |
        | 2024-09-24 | 2024-09-25   | 2024-09-30  |
        | 2024-12-24 | 2024-12-26   | 2024-12-31  |

    Scenario: A methodology can rebalance half-yearly instead
      Given the methodology is changed to say:
        """
        schedule: {frequency: half-yearly, month: May}
        """
      Then the rebalancings from 2024-01-01 to 2024-12-31 are:
        | reference  | announcement | rebalancing |
        | 2024-05-24 | 2024-05-28   | 2024-05-31  |
        | 2024-11-22 | 2024-11-25   | 2024-11-29  |

    Scenario: A methodology can rebalance yearly instead
      Given the methodology is changed to say:
        """
        schedule: {frequency: yearly, month: April}
        """
      Then the rebalancings from 2024-01-01 to 2024-12-31 are:
        | reference  | announcement | rebalancing |
        | 2024-04-24 | 2024-04-25   | 2024-04-30  |

  Rule: A member is deleted at the next rebalancing when it stops being eligible

    Scenario: It was called in full during the month
      Given an eligible bond
      And on 2024-03-01 it becomes known that the bond has a called date of 2024-03-15
      When the index is rebalanced for February 2024
      And the index is rebalanced for March 2024
      Then the bond is deleted by rules "no-imminent-call, built-in:outstanding"

    Scenario: It was tendered in full during the month
      Given an eligible bond
      And on 2024-03-15 100% of the bond is repaid at 101
      When the index is rebalanced for February 2024
      And the index is rebalanced for March 2024
      Then the bond is deleted by rules "minimum-par, built-in:outstanding"

    Scenario: It was repaid after the reference date, so nothing is left to hold
      Given an eligible bond
      And on 2024-03-26 100% of the bond is repaid at 101
      When the index is rebalanced for February 2024
      And the index is rebalanced for March 2024
      Then the bond is deleted by rule "built-in:outstanding"

    Scenario: It will be called during the next month
      Given an eligible bond
      And on 2024-03-01 it becomes known that the bond has a called date of 2024-04-15
      When the index is rebalanced for February 2024
      And the index is rebalanced for March 2024
      Then the bond is deleted by rule "no-imminent-call"

    Scenario: Partial calls leave less than US$25 million of its 100
      Given an eligible bond
      And on 2024-03-15 76% of the bond is repaid at 100
      When the index is rebalanced for February 2024
      And the index is rebalanced for March 2024
      Then the bond is deleted by rule "minimum-par"

    Scenario: Partial calls leave exactly US$25 million
      Given an eligible bond
      And on 2024-03-15 75% of the bond is repaid at 100
      When the index is rebalanced for February 2024
      And the index is rebalanced for March 2024
      Then the bond is included

    Scenario: It is downgraded by the reference date
      Given an eligible bond
      And on 2024-03-22 it becomes known that the bond has an S&P rating of BB+
      When the index is rebalanced for February 2024
      And the index is rebalanced for March 2024
      Then the bond is deleted by rule "investment-grade"

    Scenario: A downgrade after the reference date waits a month
      Given an eligible bond
      And on 2024-03-25 it becomes known that the bond has an S&P rating of BB+
      When the index is rebalanced for March 2024
      Then the bond is included
      When the index is rebalanced for April 2024
      Then the bond is deleted by rule "investment-grade"

  Rule: A member without a price keeps its last one until it leaves

    Scenario: The last price is carried forward, and flagged
      Given these otherwise eligible bonds:
        | id    | refunding |
        | STALE | escrowed  |
        | OTHER | escrowed  |
      And bond "STALE" is priced at 98 from 2024-03-04
      And bond "STALE" has no price from 2024-03-05 to 2024-03-31
      When the index is calculated from 2024-02-29 to 2024-03-28
      Then the price return on 2024-03-05 is 0%
      And a warning says "2024-03-05 STALE: no price; 98 is carried forward from 2024-03-04"
      And bond "STALE" is deleted by rule "priced"

    Scenario: A whole missing reference day is a fault in the data, not an empty index
      Given an eligible bond
      And no bond has a price on 2024-03-22
      When the index is rebalanced for March 2024
      Then the run is refused, saying "there are no prices at all on 2024-03-22"

  Rule: Information ends on the reference date, though the source also speaks of news at any time in the month

    Scenario Outline: A downgrade after the reference date waits for the next rebalancing
      Given an eligible bond
      And the bond is already a member
      And on 2024-03-25 it becomes known that the bond has a S&P rating of BB
      When the index is rebalanced for <month>
      Then the bond is <outcome>
      Examples:
        | month      | outcome                            |
        | March 2024 | included                           |
        | April 2024 | deleted by rule "investment-grade" |

    Scenario Outline: A call that is notified in March for June removes the bond at the end of May
      Given an eligible bond
      And the bond is already a member
      And on 2024-03-05 it becomes known that the bond has a called date of 2024-06-17
      When the index is rebalanced for <month>
      Then the bond is <outcome>
      Examples:
        | month      | outcome                            |
        | March 2024 | included                           |
        | May 2024   | deleted by rule "no-imminent-call" |

  Rule: A bond that changes its id is one holding and one member

    Scenario: It is too old to join, stays under its new id, and its rise counts
      # Without a coupon, 100 to 104 is the whole return.
      Given these otherwise eligible bonds:
        | id  | dated date | coupon | refunding | as of      | replaces |
        | OLD | 2009-06-15 | 0      | escrowed  | 2009-06-15 |          |
        | NEW | 2009-06-15 | 0      | escrowed  | 2024-03-11 | OLD      |
      And bond "OLD" is already a member
      And bond "NEW" is priced at 104 from 2024-03-11
      When the index is calculated from 2024-02-29 to 2024-03-28
      Then the total return on 2024-03-11 is 4%
      And bond "NEW" is included
      And the index has 1 bond
