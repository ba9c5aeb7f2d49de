Feature: Tilted emerging markets

  Background:
    Given the methodology "tilted-emerging-markets"
    And an eligible bond has:
      | emerging    | true      |
      | issuer_type | sovereign |
      | country     | MX        |
      | par         | 2 billion |
      | esg_score   | 90        |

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

  @score
  Rule: A bond with a score of 20 or less is out

    Scenario Outline: At and just above 20
      Given these otherwise eligible bonds:
        | id   | esg_score   |
        | BOND | <esg score> |
      When the index is rebalanced for April 2024
      Then the bond is <outcome>
      Examples:
        | esg score | outcome                  |
        | 20        | excluded by rule "score" |
        | 20.1      | included                 |

  @tilted
  Rule: Each bond's diversified weight is multiplied by the factor for its score

    Scenario: Each side of each band: the factors add up to 4.2
      Given these otherwise eligible bonds:
        | id | esg_score |
        | A  | 80.1      |
        | B  | 80        |
        | C  | 60.1      |
        | D  | 60        |
        | E  | 40.1      |
        | F  | 40        |
      When the index is rebalanced for April 2024
      Then the weights are:
        | id | weight   |
        | A  | 23.8095% |
        | B  | 19.0476% |
        | C  | 19.0476% |
        | D  | 14.2857% |
        | E  | 14.2857% |
        | F  | 9.5238%  |

    Scenario: The average is 4, so Mexico counts for 8, and then for 40% of that
      Given these otherwise eligible bonds:
        | id | country | par        | esg_score |
        | MX | MX      | 10 billion | 30        |
        | BR | BR      | 1 billion  | 90        |
        | CL | CL      | 1 billion  | 90        |
      When the index is rebalanced for April 2024
      Then the weights are:
        | id | weight   |
        | MX | 61.5385% |
        | BR | 19.2308% |
