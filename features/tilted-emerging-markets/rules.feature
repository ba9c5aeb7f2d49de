Feature: Tilted emerging markets

  Background:
    Given the methodology "tilted-emerging-markets"
    And an eligible bond has:
      | emerging    | true      |
      | issuer_type | sovereign |
      | country     | MX        |
      | par         | 2 billion |
      | esg_score   | 90        |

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
