Feature: Variants of a bond index
  Two zero-coupon bonds of equal value, in naira and in Egyptian pounds, are priced at 100. Both currencies are at 10 to
  the dollar on 31 May 2024.

  Background:
    Given the methodology "africa-sovereign"
    And the index "v"
    And these otherwise eligible bonds:
      | id | country | currency | par       | coupon type | coupon | issuer type | security type | puttable |
      | NG | NG      | NGN      | 5 billion | zero        | 0      | sovereign   | bond          | no       |
      | EG | EG      | EGP      | 5 billion | zero        | 0      | sovereign   | bond          | no       |

  Rule: A hedge covers each of the index's currencies

    Scenario: The naira halves, and forwards equal spot
      Given the methodology is changed to say:
        """
        variants:
          - {id: v, type: hedged, of: SPFIAFRT, currency: USD}
        """
      And these exchange rates:
        | date       | currency | rate | forward 1m |
        | 2024-05-01 | NGN      | 10   | 10         |
        | 2024-05-01 | EGP      | 10   | 10         |
        | 2024-06-03 | NGN      | 20   | 20         |
      When the index is calculated from 2024-05-31 to 2024-06-04
      Then the total return on 2024-06-03 is 0%
      When the index "africa"
      Then the total return on 2024-06-03 is -25%

  Rule: Fair value adjusts the bonds that have factors

    Scenario: Half the index is marked up 2%
      Given the methodology is changed to say:
        """
        variants:
          - {id: v, type: fair-value, of: africa, factor_suffix: _FV}
        """
      And these series:
        | date       | NG_FV |
        | 2024-06-03 | 1.02  |
      When the index is calculated from 2024-05-31 to 2024-06-04
      Then the total return level on 2024-06-03 is 101
      And the total return level on 2024-06-04 is 100

  Rule: A hedge of a multiple covers that multiple of the currencies

    Scenario: Minus once the index gains 25% when the naira halves, and its hedge gives that back
      Given the methodology is changed to say:
        """
        variants:
          - {id: short, type: inverse, of: SPFIAFRT, leverage: 1, rate: RATE}
          - {id: v, type: hedged, of: short, currency: USD}
        """
      And these series:
        | date       | RATE |
        | 2024-05-01 | 0    |
      And these exchange rates:
        | date       | currency | rate | forward 1m |
        | 2024-05-01 | NGN      | 10   | 10         |
        | 2024-05-01 | EGP      | 10   | 10         |
        | 2024-06-03 | NGN      | 20   | 20         |
      When the index is calculated from 2024-05-31 to 2024-06-03
      Then the total return on 2024-06-03 is 0%
