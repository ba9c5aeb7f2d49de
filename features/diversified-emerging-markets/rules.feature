Feature: Diversified emerging markets

  Background:
    Given the methodology "diversified-emerging-markets"
    And an eligible bond has:
      | emerging    | true      |
      | issuer_type | sovereign |
      | country     | MX        |
      | par         | 2 billion |

  @emerging-government
  Rule: The issuer is the government of an emerging country, or one of its agencies

    Scenario Outline: Other countries and issuers
      Given these otherwise eligible bonds:
        | id   | emerging   | issuer_type   |
        | BOND | <emerging> | <issuer type> |
      When the index is rebalanced for April 2024
      Then the bond is <outcome>
      Examples:
        | emerging | issuer type | outcome                                |
        | true     | sovereign   | included                               |
        | true     | agency      | included                               |
        | true     | corporate   | excluded by rule "emerging-government" |
        | false    | sovereign   | excluded by rule "emerging-government" |

  @dollar
  Rule: The bond is in US dollars

    Scenario Outline: Two currencies
      Given these otherwise eligible bonds:
        | id   | currency   |
        | BOND | <currency> |
      When the index is rebalanced for April 2024
      Then the bond is <outcome>
      Examples:
        | currency | outcome                   |
        | USD      | included                  |
        | EUR      | excluded by rule "dollar" |

  @size
  Rule: At least US$1 billion is outstanding

    Scenario Outline: Just under, at and just over the minimum
      Given these otherwise eligible bonds:
        | id   | par   |
        | BOND | <par> |
      When the index is rebalanced for April 2024
      Then the bond is <outcome>
      Examples:
        | par           | outcome                 |
        | 999,999,999   | excluded by rule "size" |
        | 1,000,000,000 | included                |
        | 1,000,000,001 | included                |

  @term
  Rule: A bond joins with at least two and a half years to run, and leaves with under one

    Scenario Outline: From 30 April 2024
      Given these otherwise eligible bonds:
        | id   | maturity   | member   |
        | BOND | <maturity> | <member> |
      When the index is rebalanced for April 2024
      Then the bond is <outcome>
      Examples:
        | maturity   | member | outcome                 |
        | 2026-10-31 | no     | included                |
        | 2026-10-30 | no     | excluded by rule "term" |
        | 2025-04-30 | yes    | included                |
        | 2025-04-29 | yes    | deleted by rule "term"  |

  @default
  Rule: A member that defaults stays in, and trades flat. A bond in default cannot join

    Scenario Outline: A bond that has traded flat since March
      Given these otherwise eligible bonds:
        | id   | flat_date   | member   |
        | BOND | <flat date> | <member> |
      When the index is rebalanced for April 2024
      Then the bond is <outcome>
      Examples:
        | flat date  | member | outcome                    |
        | 2024-03-15 | yes    | included                   |
        | 2024-03-15 | no     | excluded by rule "default" |

    Scenario: A member in default earns no interest
      Given these otherwise eligible bonds:
        | id   | flat_date  | member | price |
        | BOND | 2024-03-15 | yes    | 40    |
      When the index is calculated from 2024-04-30 to 2024-05-31
      Then the total return level on 2024-05-31 is 100

  @diversified
  Rule: Each bond weighs its market value times the share of its country that counts

    Scenario: The average is 10. Mexico counts for 20 and Brazil for 10 + 10 x 5 / 20, out of 37.5
      Given these otherwise eligible bonds:
        | id | country | par        |
        | MX | MX      | 30 billion |
        | BR | BR      | 15 billion |
        | CL | CL      | 2 billion  |
        | PE | PE      | 2 billion  |
        | PL | PL      | 1 billion  |
      When the index is rebalanced for April 2024
      Then the weights are:
        | id | weight   |
        | MX | 53.3333% |
        | BR | 33.3333% |
        | CL | 5.3333%  |
        | PL | 2.6667%  |

    Scenario: No country counts for more than its par
      Given these otherwise eligible bonds:
        | id | country | par       |
        | MX | MX      | 3 billion |
        | BR | BR      | 1 billion |
      When the index is rebalanced for April 2024
      Then the weights are:
        | id | weight |
        | MX | 75%    |
        | BR | 25%    |

    Scenario: Countries of one size count in full
      Given these otherwise eligible bonds:
        | id | country | par       |
        | MX | MX      | 2 billion |
        | BR | BR      | 2 billion |
      When the index is rebalanced for April 2024
      Then the weights are:
        | id | weight |
        | MX | 50%    |
        | BR | 50%    |

  Rule: Coupons are reinvested at once

    Scenario: The 2.5 that is paid on 15 June is back in the bond when its price rises by 10%
      Given an eligible bond
      And the bond is priced at 110 from 2024-06-18
      When the index is calculated from 2024-05-31 to 2024-06-18
      Then the price return on 2024-06-18 is 9.9972%

  Rule: The index is rebalanced at each month's end, on the data of three business days before

    Scenario: April and May 2024
      Then the rebalancings from 2024-04-01 to 2024-05-31 are:
        | reference  | announcement | rebalancing |
        | 2024-04-25 | 2024-04-25   | 2024-04-30  |
        | 2024-05-28 | 2024-05-28   | 2024-05-31  |
