Feature: Which bonds are eligible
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

  @issuer
  Rule: The issuer is a state, the federal district, a local government or an agency

    Scenario Outline: Each type of issuer
      Given an otherwise eligible bond with an issuer type of <type>
      When the index is rebalanced for March 2024
      Then the bond is <outcome>
      Examples:
        | type             | outcome                   |
        | state            | included                  |
        | federal-district | included                  |
        | local            | included                  |
        | agency           | included                  |
        | territory        | excluded by rule "issuer" |
        | corporate        | excluded by rule "issuer" |
        | sovereign        | excluded by rule "issuer" |
        | none             | excluded by rule "issuer" |

    Scenario Outline: A state or a province of another country
      Given an otherwise eligible bond with an issuer type of state and a state of <state>
      When the index is rebalanced for March 2024
      Then the bond is excluded by rule "issuer"
      Examples:
        | state   |
        | ON      |
        | Bavaria |

    Scenario: The fifty states and the federal district
      Given these otherwise eligible bonds:
        | id | state |
        | AL | AL    |
        | AK | AK    |
        | AZ | AZ    |
        | AR | AR    |
        | CA | CA    |
        | CO | CO    |
        | CT | CT    |
        | DE | DE    |
        | DC | DC    |
        | FL | FL    |
        | GA | GA    |
        | HI | HI    |
        | ID | ID    |
        | IL | IL    |
        | IN | IN    |
        | IA | IA    |
        | KS | KS    |
        | KY | KY    |
        | LA | LA    |
        | ME | ME    |
        | MD | MD    |
        | MA | MA    |
        | MI | MI    |
        | MN | MN    |
        | MS | MS    |
        | MO | MO    |
        | MT | MT    |
        | NE | NE    |
        | NV | NV    |
        | NH | NH    |
        | NJ | NJ    |
        | NM | NM    |
        | NY | NY    |
        | NC | NC    |
        | ND | ND    |
        | OH | OH    |
        | OK | OK    |
        | OR | OR    |
        | PA | PA    |
        | RI | RI    |
        | SC | SC    |
        | SD | SD    |
        | TN | TN    |
        | TX | TX    |
        | UT | UT    |
        | VT | VT    |
        | VA | VA    |
        | WA | WA    |
        | WV | WV    |
        | WI | WI    |
        | WY | WY    |
      When the index is rebalanced for March 2024
      Then the index has 51 bonds

  @no-territories
  Rule: The territories are out

    Scenario Outline: Where the bond was issued
      Given an otherwise eligible bond with a state of <state>
      When the index is rebalanced for March 2024
      Then the bond is <outcome>
      Examples:
        | state | outcome                           |
        | DC    | included                          |
        | HI    | included                          |
        | PR    | excluded by rule "no-territories" |
        | GU    | excluded by rule "no-territories" |
        | VI    | excluded by rule "no-territories" |
        | AS    | excluded by rule "no-territories" |
        | MP    | excluded by rule "no-territories" |

  @dated-date
  Rule: A bond must be recent when it joins

    Scenario Outline: Since October 2017, it is dated after 2010
      Given an otherwise eligible bond with a dated date of <dated>
      When the index is rebalanced for October 2017
      Then the bond is <outcome>
      Examples:
        | dated      | outcome                       |
        | 2011-01-01 | included                      |
        | 2010-12-31 | excluded by rule "dated-date" |
        | 2010-12-30 | excluded by rule "dated-date" |

    Scenario Outline: Before that, it was dated within three months of the rebalancing, here on 29 September
      Given an otherwise eligible bond with a dated date of <dated>
      When the index is rebalanced for September 2017
      Then the bond is <outcome>
      Examples:
        | dated      | outcome                       |
        | 2017-06-30 | included                      |
        | 2017-06-29 | included                      |
        | 2017-06-28 | excluded by rule "dated-date" |

    Scenario Outline: The issue date stands in for an absent dated date
      Given an otherwise eligible bond with an issue date of <issued>
      When the index is rebalanced for March 2024
      Then the bond is <outcome>
      Examples:
        | issued     | outcome                       |
        | 2011-01-01 | included                      |
        | 2010-12-31 | excluded by rule "dated-date" |

    Scenario Outline: A member stays, however old it is
      Given an otherwise eligible bond with a dated date of 2005-06-15
      And the bond is already a member
      When the index is rebalanced for <month>
      Then the bond is included
      Examples:
        | month          |
        | September 2017 |
        | October 2017   |

    Scenario: An old bond that leaves cannot come back
      Given an otherwise eligible bond with a dated date of 2005-06-15
      And the bond is already a member
      And on 2024-03-01 it becomes known that the bond has an S&P rating of BB
      And on 2024-04-01 it becomes known that the bond has an S&P rating of A
      When the index is rebalanced for March 2024
      And the index is rebalanced for April 2024
      Then the bond is excluded by rule "dated-date"

  @fund-held
  Rule: Until October 2017, mutual funds had to hold the bond

    Scenario Outline: On each side of the change
      Given an otherwise eligible bond with a fund held flag of <held> and a dated date of 2017-08-15
      When the index is rebalanced for <month>
      Then the bond is <outcome>
      Examples:
        | held | month          | outcome                      |
        | yes  | September 2017 | included                     |
        | no   | September 2017 | excluded by rule "fund-held" |
        | no   | October 2017   | included                     |

  @rated
  Rule: At least one agency rates the bond

    Scenario Outline: Any one rating is enough
      Given an otherwise eligible bond with an S&P rating of <sp>, a Moody's rating of <moodys> and a Fitch rating of <fitch>
      When the index is rebalanced for March 2024
      Then the bond is <outcome>
      Examples:
        | sp    | moodys | fitch | outcome                  |
        | A     | none   | none  | included                 |
        | none  | A2     | none  | included                 |
        | none  | none   | A     | included                 |
        | none  | none   | none  | excluded by rule "rated" |
        | NR    | WR     | none  | excluded by rule "rated" |
        | SP-1+ | MIG 1  | F1    | excluded by rule "rated" |

    Scenario Outline: A refunded bond needs none
      Given an otherwise eligible bond with no S&P rating and a refunding of <refunding>
      When the index is rebalanced for March 2024
      Then the bond is <outcome>
      Examples:
        | refunding    | outcome                  |
        | pre-refunded | included                 |
        | escrowed     | included                 |
        | none         | excluded by rule "rated" |

  @investment-grade
  Rule: The lowest rating is BBB- or Baa3, or better

    Scenario Outline: The worst of the three decides
      Given an otherwise eligible bond with an S&P rating of <sp>, a Moody's rating of <moodys> and a Fitch rating of <fitch>
      When the index is rebalanced for March 2024
      Then the bond is <outcome>
      Examples:
        | sp   | moodys | fitch | outcome                             |
        | BBB  | Baa2   | BBB   | included                            |
        | BBB- | Baa3   | BBB-  | included                            |
        | BB+  | Aaa    | AAA   | excluded by rule "investment-grade" |
        | AAA  | Ba1    | AAA   | excluded by rule "investment-grade" |
        | AAA  | Aaa    | BB+   | excluded by rule "investment-grade" |
        | D    | none   | none  | excluded by rule "investment-grade" |

    Scenario Outline: A refunded bond may be rated lower
      Given an otherwise eligible bond with an S&P rating of BB and a refunding of <refunding>
      When the index is rebalanced for March 2024
      Then the bond is <outcome>
      Examples:
        | refunding    | outcome                             |
        | pre-refunded | included                            |
        | escrowed     | included                            |
        | none         | excluded by rule "investment-grade" |

  @us-dollar
  Rule: The bond is in US dollars

    Scenario Outline: Currency
      Given an otherwise eligible bond with a currency of <currency>
      When the index is rebalanced for March 2024
      Then the bond is <outcome>
      Examples:
        | currency | outcome                      |
        | USD      | included                     |
        | CAD      | excluded by rule "us-dollar" |

  @deal-size
  Rule: The deal was at least US$100 million

    Scenario Outline: Deal size around the minimum
      Given an otherwise eligible bond with a deal size of <size>
      When the index is rebalanced for March 2024
      Then the bond is <outcome>
      Examples:
        | size        | outcome                      |
        | 100,000,001 | included                     |
        | 100,000,000 | included                     |
        | 99,999,999  | excluded by rule "deal-size" |

  @minimum-par
  Rule: At least US$25 million must be outstanding

    Scenario Outline: Par amount around the minimum
      Given an otherwise eligible bond with a par amount of <par>
      When the index is rebalanced for March 2024
      Then the bond is <outcome>
      Examples:
        | par        | outcome                        |
        | 25,005,000 | included                       |
        | 25,000,000 | included                       |
        | 24,999,999 | excluded by rule "minimum-par" |

    Scenario Outline: A partial call after the reference date counts, because the index would hold what it leaves
      Given an otherwise eligible bond with a par amount of 100 million
      And on 2024-03-26 <share> of the bond is repaid at 100
      When the index is rebalanced for March 2024
      Then the bond is <outcome>
      Examples:
        | share | outcome                        |
        | 75%   | included                       |
        | 90%   | excluded by rule "minimum-par" |

    Scenario: A bond that is called in full leaves for that reason, however small it is
      Given an otherwise eligible bond with a par amount of 1 and a called date of 2024-03-26
      When the index is rebalanced for March 2024
      Then the bond is excluded by rules "no-imminent-call, built-in:outstanding"

    Scenario: Nothing is outstanding
      Given an otherwise eligible bond with a par amount of 0
      When the index is rebalanced for March 2024
      Then the bond is excluded by rules "minimum-par, built-in:outstanding"

    Scenario: An empty cell keeps the bond out, and says so
      Given an otherwise eligible bond with no par amount
      When the index is rebalanced for March 2024
      Then the bond is excluded by rules "minimum-par, built-in:terms, built-in:outstanding"
      And the reason for the bond says "par is empty"

  @minimum-term
  Rule: The bond matures after the end of the month that follows the rebalancing

    Scenario Outline: Maturity around the end of next month
      Given an otherwise eligible bond with a maturity of <maturity>
      When the index is rebalanced for <month>
      Then the bond is <outcome>
      Examples:
        | month         | maturity   | outcome                         |
        | March 2024    | 2024-05-01 | included                        |
        | March 2024    | 2024-04-30 | excluded by rule "minimum-term" |
        | March 2024    | 2024-04-29 | excluded by rule "minimum-term" |
        | February 2024 | 2024-04-01 | included                        |
        | February 2024 | 2024-03-31 | excluded by rule "minimum-term" |

  @no-imminent-call
  Rule: No full call, tender or mandatory put falls by the end of next month

    Scenario Outline: An announced date around the end of April
      Given an otherwise eligible bond with a <event> of <date>
      When the index is rebalanced for March 2024
      Then the bond is <outcome>
      Examples:
        | event           | date       | outcome                             |
        | called date     | 2024-05-01 | included                            |
        | called date     | 2024-04-30 | excluded by rule "no-imminent-call" |
        | called date     | 2024-04-29 | excluded by rule "no-imminent-call" |
        | put date        | 2024-05-01 | included                            |
        | put date        | 2024-04-30 | excluded by rule "no-imminent-call" |
        | put date        | 2024-04-29 | excluded by rule "no-imminent-call" |
        | first call date | 2024-04-15 | included                            |

  @priced
  Rule: The bond has a price on the reference date

    Scenario Outline: A gap around the reference date
      Given these otherwise eligible bonds:
        | id    |
        | GAP   |
        | OTHER |
      And bond "GAP" has no price on <day>
      When the index is rebalanced for March 2024
      Then bond "GAP" is <outcome>
      Examples:
        | day        | outcome                   |
        | 2024-03-21 | included                  |
        | 2024-03-22 | excluded by rule "priced" |
        | 2024-03-25 | included                  |
