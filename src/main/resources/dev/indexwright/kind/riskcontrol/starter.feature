Feature: My risk control index

  Background:
    Given the methodology "methodology.yaml"

  @volatility-target @leverage-cap
  Rule: Leverage is 10% over the basket's volatility, and at most 200%

    Scenario Outline: Both components swing together
      # A swing of 1% a day is a volatility of 1% times the square root of 252, or 15.8745%.
      Given on each "nyse" day from 2024-01-02 to 2024-05-31 these series swing:
        | series   | swing   |
        | GOLD_ER  | <swing> |
        | UST10_ER | <swing> |
      When the index is calculated for 2024-05-31
      Then the leverage on 2024-05-31 is <leverage>
      Examples:
        | swing | leverage |
        | 1%    | 62.9941% |
        | 0.1%  | 200%     |
