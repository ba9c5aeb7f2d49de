Feature: My correlation study

  Background:
    Given the methodology "methodology.yaml"
    And the methodology is changed to say:
      """
      series: [AAPL, MSFT]
      """

  @rolling-window
  Rule: Each day looks back over 63 daily returns

    Scenario Outline: Two stocks with just enough history
      # There are 64 business days from 1 March to 31 May 2024.
      Given on each "nyse" day from 2024-03-01 to 2024-05-31 these series swing:
        | series | swing   |
        | AAPL   | 1%      |
        | MSFT   | <swing> |
      When the index is calculated for 2024-05-31
      Then the historical correlation of "AAPL/MSFT" on 2024-05-31 is <correlation>
      Examples:
        | swing | correlation |
        | 2%    | 100         |
        | -2%   | -100        |

    Scenario: One day too few
      Given on each "nyse" day from 2024-03-04 to 2024-05-31 these series swing:
        | series | swing |
        | AAPL   | 1%    |
        | MSFT   | 2%    |
      When the index is calculated for 2024-05-31
      Then the run is refused, saying "needs 64 values"
