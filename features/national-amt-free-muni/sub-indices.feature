Feature: State and maturity sub-indices
  The March 2024 rebalancing is on the 28th. Good Friday follows, so the next business day is 1 April.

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

  @state
  Rule: A state index holds its parent's bonds from that state

    Scenario Outline: Each state index
      Given the index "<index>"
      And an otherwise eligible bond with a state of <state> and a maturity of 2027-06-15
      When the index is rebalanced for March 2024
      Then the bond is <outcome>
      Examples:
        | index                   | state | outcome                  |
        | california              | CA    | included                 |
        | california              | NY    | excluded by rule "state" |
        | new-york                | CA    | excluded by rule "state" |
        | new-york                | NY    | included                 |
        | intermediate-california | CA    | included                 |
        | intermediate-california | NY    | excluded by rule "state" |
        | intermediate-new-york   | CA    | excluded by rule "state" |
        | intermediate-new-york   | NY    | included                 |
        | short-california        | CA    | included                 |
        | short-california        | NY    | excluded by rule "state" |
        | short-new-york          | CA    | excluded by rule "state" |
        | short-new-york          | NY    | included                 |

    Scenario Outline: The bond must first be in the parent
      Given the index "<index>"
      And an otherwise eligible bond with a state of CA, a par amount of <par> and a maturity of <maturity>
      When the index is rebalanced for March 2024
      Then the bond is <outcome>
      Examples:
        | index                   | par        | maturity   | outcome                          |
        | california              | 20 million | 2027-06-15 | excluded by rule "minimum-par"   |
        | short-california        | 50 million | 2030-06-15 | excluded by rule "maturity-band" |
        | intermediate-california | 50 million | 2045-06-15 | excluded by rule "maturity-band" |

  @maturity-band
  Rule: Effective maturity, from the next business day, is at least the lower bound and under the upper one

    Scenario Outline: The day before each bound, and the day itself
      Given the index "<index>"
      And an otherwise eligible bond with a maturity of <maturity>
      When the index is rebalanced for March 2024
      Then the bond is <outcome>
      Examples:
        | index        | maturity   | outcome                          |
        | intermediate | 2044-03-31 | included                         |
        | intermediate | 2044-04-01 | excluded by rule "maturity-band" |
        | 1-5-year     | 2025-03-31 | excluded by rule "maturity-band" |
        | 1-5-year     | 2025-04-01 | included                         |
        | 1-5-year     | 2029-03-31 | included                         |
        | 1-5-year     | 2029-04-01 | excluded by rule "maturity-band" |
        | short        | 2029-03-31 | included                         |
        | short        | 2029-04-01 | excluded by rule "maturity-band" |
        | 5-15-year    | 2029-03-31 | excluded by rule "maturity-band" |
        | 5-15-year    | 2029-04-01 | included                         |
        | 5-15-year    | 2039-03-31 | included                         |
        | 5-15-year    | 2039-04-01 | excluded by rule "maturity-band" |
        | 7-12-year    | 2031-03-31 | excluded by rule "maturity-band" |
        | 7-12-year    | 2031-04-01 | included                         |
        | 7-12-year    | 2036-03-31 | included                         |
        | 7-12-year    | 2036-04-01 | excluded by rule "maturity-band" |
        | 12-22-year   | 2036-03-31 | excluded by rule "maturity-band" |
        | 12-22-year   | 2036-04-01 | included                         |
        | 12-22-year   | 2046-03-31 | included                         |
        | 12-22-year   | 2046-04-01 | excluded by rule "maturity-band" |
        | 15-plus-year | 2039-03-31 | excluded by rule "maturity-band" |
        | 15-plus-year | 2039-04-01 | included                         |
        | long         | 2046-03-31 | excluded by rule "maturity-band" |
        | long         | 2046-04-01 | included                         |

    Scenario Outline: One month from 3 June, the business day after the May rebalancing
      Given the index "<index>"
      And an otherwise eligible bond with a maturity of <maturity>
      When the index is rebalanced for May 2024
      Then the bond is <outcome>
      Examples:
        | index        | maturity   | outcome                          |
        | short        | 2024-07-02 | excluded by rule "maturity-band" |
        | short        | 2024-07-03 | included                         |
        | intermediate | 2024-07-02 | excluded by rule "maturity-band" |
        | intermediate | 2024-07-03 | included                         |

    Scenario Outline: An announced call or a mandatory put shortens a 2045 bond, and a mere call option does not
      Given the index "short"
      And an otherwise eligible bond with a <event> of 2027-06-15
      When the index is rebalanced for March 2024
      Then the bond is <outcome>
      Examples:
        | event           | outcome                          |
        | called date     | included                         |
        | put date        | included                         |
        | first call date | excluded by rule "maturity-band" |

    Scenario Outline: An effective maturity in the data is taken as it is
      Given the index "short"
      And an otherwise eligible bond with a called date of 2027-06-15 and an effective maturity of <given>
      When the index is rebalanced for March 2024
      Then the bond is <outcome>
      Examples:
        | given      | outcome                          |
        | 2028-06-15 | included                         |
        | 2035-06-15 | excluded by rule "maturity-band" |

  @no-near-call
  Rule: The 15+ index leaves out bonds that can be called within three years of the rebalancing

    Scenario Outline: First call date around 28 March 2027
      Given the index "<index>"
      And an otherwise eligible bond with a maturity of 2050-06-15 and a first call date of <call>
      When the index is rebalanced for March 2024
      Then the bond is <outcome>
      Examples:
        | index        | call       | outcome                         |
        | 15-plus-year | 2027-03-29 | included                        |
        | 15-plus-year | 2027-03-28 | included                        |
        | 15-plus-year | 2027-03-27 | excluded by rule "no-near-call" |
        | 15-plus-year | 2020-06-15 | excluded by rule "no-near-call" |
        | 15-plus-year | none       | included                        |
        | long         | 2027-03-27 | included                        |
