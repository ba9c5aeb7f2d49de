Feature: Historical and implied correlation
  Most scenarios shorten the window to three percentage changes. To 6 June, A's are 10, 0 and -10, and B's are 10, -10
  and 0. Their correlation is 100 over the square root of 200 x 200, or 50 points. C is the same as B, and D as A.

  Background:
    Given the methodology "magnificent-7-correlation"

  @realized-correlation
  Rule: Historical correlation is Pearson's

    Scenario: Of percentage changes
      # Both means are 0. (10 x 10 + 0 x -10 + -10 x 0) over the square root of 200 x 200.
      Given the methodology is changed to say:
        """
        series: [A, B, C, D]
        window: 3
        returns: percent
        """
      And these series:
        | date       | A     | B     | C     | D     |
        | 2024-06-03 | 100   | 100   | 100   | 100   |
        | 2024-06-04 | 110   | 110   | 110   | 110   |
        | 2024-06-05 | 110   | 99    | 99    | 110   |
        | 2024-06-06 | 99    | 99    | 99    | 99    |
        | 2024-06-07 | 108.9 | 118.8 | 118.8 | 108.9 |
      When the index is calculated for 2024-06-06
      Then the figure "historical" is 50

    Scenario: Of log returns, as shipped
      # In percent, A's returns are 9.531, 0 and -10.536, and B's are 9.531, -10.536 and 0. Both means are -0.335.
      # Less the means, their products add up to 90.5036, and each one's squares to 201.5120. 90.5036 / 201.5120.
      Given the methodology is changed to say:
        """
        series: [A, B]
        window: 3
        """
      And these series:
        | date       | A     | B     | C     | D     |
        | 2024-06-03 | 100   | 100   | 100   | 100   |
        | 2024-06-04 | 110   | 110   | 110   | 110   |
        | 2024-06-05 | 110   | 99    | 99    | 110   |
        | 2024-06-06 | 99    | 99    | 99    | 99    |
        | 2024-06-07 | 108.9 | 118.8 | 118.8 | 108.9 |
      When the index is calculated for 2024-06-06
      Then the figure "historical" is 44.912269

    Scenario: Without subtracting the mean
      # To 7 June: (0 + 0 + 200) over the square root of 200 x 500.
      Given the methodology is changed to say:
        """
        series: [A, B, C, D]
        window: 3
        returns: percent
        subtract_mean: false
        """
      And these series:
        | date       | A     | B     | C     | D     |
        | 2024-06-03 | 100   | 100   | 100   | 100   |
        | 2024-06-04 | 110   | 110   | 110   | 110   |
        | 2024-06-05 | 110   | 99    | 99    | 110   |
        | 2024-06-06 | 99    | 99    | 99    | 99    |
        | 2024-06-07 | 108.9 | 118.8 | 118.8 | 108.9 |
      When the index is calculated for 2024-06-07
      Then the figure "historical" is 63.245553

    Scenario: With a lag of two days
      # In percent, A's two-day log returns are 9.531, -10.536 and -1.005, and B's are -1.005, -10.536 and 18.232.
      # Less the means: 87.5886 over the square root of 201.5120 x 429.5065.
      Given the methodology is changed to say:
        """
        series: [A, B]
        window: 4
        lag: 2
        """
      And these series:
        | date       | A     | B     | C     | D     |
        | 2024-06-03 | 100   | 100   | 100   | 100   |
        | 2024-06-04 | 110   | 110   | 110   | 110   |
        | 2024-06-05 | 110   | 99    | 99    | 110   |
        | 2024-06-06 | 99    | 99    | 99    | 99    |
        | 2024-06-07 | 108.9 | 118.8 | 118.8 | 108.9 |
      When the index is calculated for 2024-06-07
      Then the figure "historical" is 29.772301

    Scenario: Spearman's, of ranks
      # To 7 June the ranks are 2, 1, 3 and 1, 2, 3. They differ by 1, 1 and 0, so 1 - 6 x 2 / (3 x 8).
      Given the methodology is changed to say:
        """
        series: [A, B, C, D]
        window: 3
        returns: percent
        method: spearman
        """
      And these series:
        | date       | A     | B     | C     | D     |
        | 2024-06-03 | 100   | 100   | 100   | 100   |
        | 2024-06-04 | 110   | 110   | 110   | 110   |
        | 2024-06-05 | 110   | 99    | 99    | 110   |
        | 2024-06-06 | 99    | 99    | 99    | 99    |
        | 2024-06-07 | 108.9 | 118.8 | 118.8 | 108.9 |
      When the index is calculated for 2024-06-07
      Then the figure "historical" is 50

    Scenario: A constant series is named
      Given the methodology is changed to say:
        """
        series: [A, B, C, D]
        window: 3
        returns: percent
        """
      And these series:
        | date       | A     | B   | C     | D     |
        | 2024-06-03 | 100   | 100 | 100   | 100   |
        | 2024-06-04 | 110   | 100 | 110   | 110   |
        | 2024-06-05 | 110   | 100 | 99    | 110   |
        | 2024-06-06 | 99    | 100 | 99    | 99    |
        | 2024-06-07 | 108.9 | 100 | 118.8 | 108.9 |
      When the index is calculated for 2024-06-06
      Then a warning says "B: it is constant"

    Scenario: A jump that looks like a split is named
      Given the methodology is changed to say:
        """
        series: [A, B, C, D]
        window: 3
        returns: percent
        """
      And these series:
        | date       | A     | B   | C     | D     |
        | 2024-06-03 | 100   | 100 | 100   | 100   |
        | 2024-06-04 | 110   | 110 | 110   | 110   |
        | 2024-06-05 | 110   | 27  | 99    | 110   |
        | 2024-06-06 | 99    | 27  | 99    | 99    |
        | 2024-06-07 | 108.9 | 30  | 118.8 | 108.9 |
      When the index is calculated for 2024-06-06
      Then a warning says "B: it moves from 110 to 27, which looks like an unadjusted split"

    Scenario Outline: A jump is a move of more than 30%
      Given the methodology is changed to say:
        """
        series: [A, B]
        window: 3
        """
      And these series:
        | date       | A   | B       |
        | 2024-06-03 | 100 | 100     |
        | 2024-06-04 | 110 | <price> |
        | 2024-06-05 | 110 | 70      |
        | 2024-06-06 | 99  | 72      |
      When the index is calculated for 2024-06-06
      Then <outcome>
      Examples:
        | price | outcome                                         |
        | 70.1  | there are no warnings                           |
        | 69.9  | a warning says "looks like an unadjusted split" |

  @rolling-window
  Rule: Each day looks back over 504 daily returns

    Scenario: 505 prices are enough
      # The series all make the same moves, so each pair is perfectly correlated.
      Given on each "nyse" day from 2022-05-27 to 2024-05-31 these series swing:
        | series | swing |
        | AAPL   | 1%    |
        | AMZN   | 1%    |
        | GOOGL  | 1%    |
        | META   | 1%    |
        | MSFT   | 1%    |
        | NVDA   | 1%    |
        | TSLA   | 1%    |
      When the index is calculated for 2024-05-31
      Then the figure "historical" is 100

    Scenario: 504 are too few
      Given on each "nyse" day from 2022-05-31 to 2024-05-31 these series swing:
        | series | swing |
        | AAPL   | 1%    |
        | AMZN   | 1%    |
        | GOOGL  | 1%    |
        | META   | 1%    |
        | MSFT   | 1%    |
        | NVDA   | 1%    |
        | TSLA   | 1%    |
      When the index is calculated for 2024-05-31
      Then the run is refused, saying "a window of 504 days needs 505 values, and there are 504"

    Scenario: The oldest return drops out
      # To 7 June, A's changes are 0, -10 and 10, and B's are -10, 0 and 20.
      # Less the means: 200 over the square root of 200 x 466.67.
      Given the methodology is changed to say:
        """
        series: [A, B, C, D]
        window: 3
        returns: percent
        """
      And these series:
        | date       | A     | B     | C     | D     |
        | 2024-06-03 | 100   | 100   | 100   | 100   |
        | 2024-06-04 | 110   | 110   | 110   | 110   |
        | 2024-06-05 | 110   | 99    | 99    | 110   |
        | 2024-06-06 | 99    | 99    | 99    | 99    |
        | 2024-06-07 | 108.9 | 118.8 | 118.8 | 108.9 |
      When the index is calculated for 2024-06-07
      Then the figure "historical" is 65.465367

    Scenario: A whole period gives one figure
      # The three changes to 6 June: 100 over the square root of 200 x 200.
      Given the methodology is changed to say:
        """
        series: [A, B]
        window: whole-period
        returns: percent
        """
      And these series:
        | date       | A     | B     | C     | D     |
        | 2024-06-03 | 100   | 100   | 100   | 100   |
        | 2024-06-04 | 110   | 110   | 110   | 110   |
        | 2024-06-05 | 110   | 99    | 99    | 110   |
        | 2024-06-06 | 99    | 99    | 99    | 99    |
        | 2024-06-07 | 108.9 | 118.8 | 118.8 | 108.9 |
      When the index is calculated from 2024-06-03 to 2024-06-06
      Then the figure "historical" is 50

  @implied-correlation
  Rule: Implied correlation is what makes a basket option worth its quote

    Scenario: From the basket's volatility
      # (4 x 30 x 30 - 900 - 1600) / (2 x 30 x 40).
      Given the methodology is changed to say:
        """
        series: [A, B, C, D]
        window: 3
        returns: percent
        """
      And these series:
        | date       | A     | B     | C     | D     |
        | 2024-06-03 | 100   | 100   | 100   | 100   |
        | 2024-06-04 | 110   | 110   | 110   | 110   |
        | 2024-06-05 | 110   | 99    | 99    | 110   |
        | 2024-06-06 | 99    | 99    | 99    | 99    |
        | 2024-06-07 | 108.9 | 118.8 | 118.8 | 108.9 |
      And these implied quotes:
        | date       | pair | expiry     | vol a | vol b | basket vol |
        | 2024-06-06 | A/B  | 2025-06-06 | 30    | 40    | 30         |
      When the index is calculated for 2024-06-06
      Then the figure "implied" is 45.833333

    Scenario Outline: From a call-versus-call or a put-versus-put price, which parity makes equal
      # At a correlation of 60, the basket's volatility is half the square root of 900 + 1600 + 2 x 0.6 x 1200, or 31.3847.
      # Black-Scholes gives one-year calls at the money of 13.753265 for A, 17.578287 for B and 14.283878 for the basket.
      # The price is (13.753265 + 17.578287) / 2 - 14.283878.
      Given the methodology is changed to say:
        """
        series: [A, B, C, D]
        window: 3
        returns: percent
        """
      And these series:
        | date       | A     | B     | C     | D     |
        | 2024-06-03 | 100   | 100   | 100   | 100   |
        | 2024-06-04 | 110   | 110   | 110   | 110   |
        | 2024-06-05 | 110   | 99    | 99    | 110   |
        | 2024-06-06 | 99    | 99    | 99    | 99    |
        | 2024-06-07 | 108.9 | 118.8 | 118.8 | 108.9 |
      And these implied quotes:
        | date       | pair | expiry     | vol a | vol b | rate | <form>     |
        | 2024-06-06 | A/B  | 2025-06-06 | 30    | 40    | 4    | 1.38189791 |
      When the index is calculated for 2024-06-06
      Then the figure "implied" is 60
      Examples:
        | form |
        | cvc  |
        | pvp  |

    Scenario: For an equity and an exchange rate, from the quanto forward
      # The quanto forward is 100 x exp(-correlation x 0.2 x 0.1). At -0.5, that is 101.005017.
      Given the methodology is changed to say:
        """
        series: [A, B, C, D]
        window: 3
        returns: percent
        """
      And these series:
        | date       | A     | B     | C     | D     |
        | 2024-06-03 | 100   | 100   | 100   | 100   |
        | 2024-06-04 | 110   | 110   | 110   | 110   |
        | 2024-06-05 | 110   | 99    | 99    | 110   |
        | 2024-06-06 | 99    | 99    | 99    | 99    |
        | 2024-06-07 | 108.9 | 118.8 | 118.8 | 108.9 |
      And these implied quotes:
        | date       | pair | expiry     | vol a | vol b | forward | quanto forward |
        | 2024-06-06 | A/B  | 2025-06-06 | 20    | 10    | 100     | 101.00501671   |
      When the index is calculated for 2024-06-06
      Then the figure "implied" is -50

    Scenario: The expiry nearest to two years is used, and a pair can be written either way round
      Given the methodology is changed to say:
        """
        series: [A, B, C, D]
        window: 3
        returns: percent
        """
      And these series:
        | date       | A     | B     | C     | D     |
        | 2024-06-03 | 100   | 100   | 100   | 100   |
        | 2024-06-04 | 110   | 110   | 110   | 110   |
        | 2024-06-05 | 110   | 99    | 99    | 110   |
        | 2024-06-06 | 99    | 99    | 99    | 99    |
        | 2024-06-07 | 108.9 | 118.8 | 118.8 | 108.9 |
      And these implied quotes:
        | date       | pair | expiry     | correlation |
        | 2024-06-06 | B/A  | 2026-06-05 | 61          |
        | 2024-06-06 | B/A  | 2026-06-06 | 62          |
        | 2024-06-06 | B/A  | 2026-06-07 | 63          |
      When the index is calculated for 2024-06-06
      Then the figure "implied" is 62

    Scenario: A value above 100 is reported, and never clipped
      # (4 x 33 x 33 - 900 - 900) / (2 x 30 x 30).
      Given the methodology is changed to say:
        """
        series: [A, B, C, D]
        window: 3
        returns: percent
        """
      And these series:
        | date       | A     | B     | C     | D     |
        | 2024-06-03 | 100   | 100   | 100   | 100   |
        | 2024-06-04 | 110   | 110   | 110   | 110   |
        | 2024-06-05 | 110   | 99    | 99    | 110   |
        | 2024-06-06 | 99    | 99    | 99    | 99    |
        | 2024-06-07 | 108.9 | 118.8 | 118.8 | 108.9 |
      And these implied quotes:
        | date       | pair | expiry     | vol a | vol b | basket vol |
        | 2024-06-06 | A/B  | 2025-06-06 | 30    | 30    | 33         |
      When the index is calculated for 2024-06-06
      Then the figure "implied" is 142
      And a warning says "outside -100 to 100"

  @premium
  Rule: The premium is implied less historical

    Scenario Outline: Against a history of 50
      # 62 - 50, and 40 - 50.
      Given the methodology is changed to say:
        """
        series: [A, B, C, D]
        window: 3
        returns: percent
        """
      And these series:
        | date       | A     | B     | C     | D     |
        | 2024-06-03 | 100   | 100   | 100   | 100   |
        | 2024-06-04 | 110   | 110   | 110   | 110   |
        | 2024-06-05 | 110   | 99    | 99    | 110   |
        | 2024-06-06 | 99    | 99    | 99    | 99    |
        | 2024-06-07 | 108.9 | 118.8 | 118.8 | 108.9 |
      And these implied quotes:
        | date       | pair | expiry     | correlation |
        | 2024-06-06 | A/B  | 2025-06-06 | <implied>   |
      When the index is calculated for 2024-06-06
      Then the figure "premium" is <premium>
      Examples:
        | implied | premium |
        | 62      | 12      |
        | 40      | -10     |

  @shift
  Rule: The shift is the premium over the distance to perfect correlation

    Scenario Outline: Against a history of 50
      # (implied - 50) / (100 - 50).
      Given the methodology is changed to say:
        """
        series: [A, B, C, D]
        window: 3
        returns: percent
        """
      And these series:
        | date       | A     | B     | C     | D     |
        | 2024-06-03 | 100   | 100   | 100   | 100   |
        | 2024-06-04 | 110   | 110   | 110   | 110   |
        | 2024-06-05 | 110   | 99    | 99    | 110   |
        | 2024-06-06 | 99    | 99    | 99    | 99    |
        | 2024-06-07 | 108.9 | 118.8 | 118.8 | 108.9 |
      And these implied quotes:
        | date       | pair | expiry     | correlation |
        | 2024-06-06 | A/B  | 2025-06-06 | <implied>   |
      When the index is calculated for 2024-06-06
      Then the figure "shift" is <shift>
      Examples:
        | implied | shift |
        | 40      | -0.2  |
        | 50      | 0     |
        | 100     | 1     |

  @proxy-pair
  Rule: An unquoted pair takes the shift of the closest quoted pair

    Scenario Outline: Currency counts before region, and region before sector
      # A/C is quoted at a shift of 0.2, and B/D at 0.6. So the choice is whether C is more like B, or D more like A.
      # A/B has a history of 50, so it gets 50 + 0.6 x 50 = 80, or 50 + 0.2 x 50 = 60.
      Given the methodology is changed to say:
        """
        series: [A, B, C, D]
        window: 3
        returns: percent
        """
      And these series:
        | date       | A     | B     | C     | D     |
        | 2024-06-03 | 100   | 100   | 100   | 100   |
        | 2024-06-04 | 110   | 110   | 110   | 110   |
        | 2024-06-05 | 110   | 99    | 99    | 110   |
        | 2024-06-06 | 99    | 99    | 99    | 99    |
        | 2024-06-07 | 108.9 | 118.8 | 118.8 | 108.9 |
      And these implied quotes:
        | date       | pair | expiry     | correlation |
        | 2024-06-06 | A/C  | 2025-06-06 | 60          |
        | 2024-06-06 | B/D  | 2025-06-06 | 80          |
      And these assets:
        | id | currency     | region     | sector     |
        | A  | USD          | US         | tech       |
        | B  | USD          | US         | tech       |
        | C  | <c currency> | <c region> | <c sector> |
        | D  | <d currency> | <d region> | <d sector> |
      When the index is calculated for 2024-06-06
      Then the figure "implied" is <implied>
      And a warning says "takes the shift of <proxy>"
      Examples:
        | c currency | c region | c sector | d currency | d region | d sector | proxy | implied |
        | EUR        | US       | tech     | USD        | Asia     | cars     | B/D   | 80      |
        | USD        | Asia     | tech     | USD        | US       | cars     | B/D   | 80      |
        | USD        | US       | cars     | USD        | US       | tech     | B/D   | 80      |
        | USD        | US       | tech     | USD        | US       | tech     | A/C   | 60      |

    Scenario: Without an assets table there is no proxy, and the history stands alone
      Given the methodology is changed to say:
        """
        series: [A, B, C, D]
        window: 3
        returns: percent
        """
      And these series:
        | date       | A     | B     | C     | D     |
        | 2024-06-03 | 100   | 100   | 100   | 100   |
        | 2024-06-04 | 110   | 110   | 110   | 110   |
        | 2024-06-05 | 110   | 99    | 99    | 110   |
        | 2024-06-06 | 99    | 99    | 99    | 99    |
        | 2024-06-07 | 108.9 | 118.8 | 118.8 | 108.9 |
      And these implied quotes:
        | date       | pair | expiry     | correlation |
        | 2024-06-06 | A/C  | 2025-06-06 | 60          |
      When the index is calculated for 2024-06-06
      Then the figure "historical" is 50
      And the figure "implied" says "not quoted"
      And a warning says "has no proxy"

  @continuous-data
  Rule: A window needs every day's price

    Scenario: A missing day is named
      Given the methodology is changed to say:
        """
        series: [A, B, C, D]
        window: 3
        returns: percent
        """
      And these series:
        | date       | A     | B   | C     | D     |
        | 2024-06-03 | 100   | 100 | 100   | 100   |
        | 2024-06-04 | 110   | 110 | 110   | 110   |
        | 2024-06-05 | 110   |     | 99    | 110   |
        | 2024-06-06 | 99    | 110 | 99    | 99    |
        | 2024-06-07 | 108.9 | 121 | 118.8 | 108.9 |
      When the index is calculated for 2024-06-06
      Then the figure "note" says "B: its data is not continuous: there is no value on 2024-06-05"

    Scenario: A methodology can allow one, for which the prior value stands in
      # B's changes are then 10, 0 and 0. Less the means: 100 over the square root of 200 x 66.67.
      Given the methodology is changed to say:
        """
        series: [A, B, C, D]
        window: 3
        returns: percent
        max_missing_days: 1
        """
      And these series:
        | date       | A     | B   | C     | D     |
        | 2024-06-03 | 100   | 100 | 100   | 100   |
        | 2024-06-04 | 110   | 110 | 110   | 110   |
        | 2024-06-05 | 110   |     | 99    | 110   |
        | 2024-06-06 | 99    | 110 | 99    | 99    |
        | 2024-06-07 | 108.9 | 121 | 118.8 | 108.9 |
      When the index is calculated for 2024-06-06
      Then the figure "historical" is 86.602540
      And a warning says "a prior value stands in"

    Scenario: The committee can supply the missing price
      # With 99, B's changes are the usual 10, -10 and 0.
      Given the methodology is changed to say:
        """
        series: [A, B, C, D]
        window: 3
        returns: percent
        """
      And these series:
        | date       | A     | B     | C     | D     |
        | 2024-06-03 | 100   | 100   | 100   | 100   |
        | 2024-06-04 | 110   | 110   | 110   | 110   |
        | 2024-06-05 | 110   |       | 99    | 110   |
        | 2024-06-06 | 99    | 99    | 99    | 99    |
        | 2024-06-07 | 108.9 | 118.8 | 118.8 | 108.9 |
      And the committee decides:
        | date       | action | id | value | by              | reason     |
        | 2024-06-05 | price  | B  | 99    | Index committee | Late close |
      When the index is calculated for 2024-06-06
      Then the figure "historical" is 50

  Rule: Dispersion is among pairs, day by day

    Scenario Outline: Three pairs on two days
      # On the 6th the pairs are 50, 50 and 100, which deviate by 28.867513. On the 7th A's changes are 0, -10 and 10, and
      # B's and C's -10, 0 and 20: 200 over the square root of 200 x 466.67 is 65.465367, twice, beside 100: 19.938580.
      Given the methodology is changed to say:
        """
        series: [A, B, C]
        window: 3
        returns: percent
        """
      And these series:
        | date       | A     | B     | C     |
        | 2024-06-03 | 100   | 100   | 100   |
        | 2024-06-04 | 110   | 110   | 110   |
        | 2024-06-05 | 110   | 99    | 99    |
        | 2024-06-06 | 99    | 99    | 99    |
        | 2024-06-07 | 108.9 | 118.8 | 118.8 |
      When the index is calculated from 2024-06-06 to 2024-06-07
      Then the dispersion of the historical correlation among pairs in "<period>" is <dispersion>
      Examples:
        | period     | dispersion |
        | 2024-06-06 | 28.867513  |
        | 2024-06    | 24.403047  |
        | 2024-H1    | 24.403047  |
        | 2024       | 24.403047  |
