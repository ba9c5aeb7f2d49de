Feature: My credit volatility index

  Background:
    Given the methodology "methodology.yaml"
    And the quotes are for "CDX.NA.IG" on 2024-06-03

  @variance
  Rule: The premiums replicate a variance swap

    Scenario: Three strikes, thirty days from expiry
      # Total variance is 2/4 x 10 x (4 + 16 + 4) = 120, and the level is the square root of 120 x 365/30.
      Given these options:
        | expiry     | strike | type     | price |
        | 2024-07-03 | 70     | receiver | 4     |
        | 2024-07-03 | 80     | receiver | 16    |
        | 2024-07-03 | 80     | payer    | 16    |
        | 2024-07-03 | 90     | payer    | 4     |
      And these forwards:
        | expiry     | forward | annuity |
        | 2024-07-03 | 80      | 4       |
      When the index is calculated for 2024-06-03
      Then the level on 2024-06-03 is 38.209946
