Feature: The top ten and the country cap
  Every currency is at 10 to the dollar unless a step says otherwise.
  The March 2024 rebalancing is on Friday the 29th. Its reference date is the 26th, and it is announced on the 28th.

  Background:
    Given the methodology "africa-sovereign"
    And an eligible bond has:
      | issuer type   | sovereign  |
      | country       | NG         |
      | currency      | NGN        |
      | par           | 50 billion |
      | security type | bond       |
      | puttable      | no         |

  @top-10
  Rule: The Namibia 1+ index holds the ten largest bonds

    Scenario: The tenth is in and the eleventh is out
      Given the index "namibia-1-plus-top-10"
      And these otherwise eligible bonds:
        | id    | count | par         | maturity   | country | currency |
        | BIG   | 9     | 5 billion   | 2030-01-15 | NA      | NAD      |
        | TENTH | 1     | 2 billion   | 2030-01-15 | NA      | NAD      |
        | NEXT  | 1     | 1.9 billion | 2040-01-15 | NA      | NAD      |
      When the index is rebalanced for March 2024
      Then bond "TENTH" is included
      And bond "NEXT" is excluded by rule "top-10"
      And the reason for bond "NEXT" says "it ranks 11 of 11"

    Scenario: A tie goes to the longer maturity, and then to the lower id
      Given the index "namibia-1-plus-top-10"
      And these otherwise eligible bonds:
        | id  | count | par       | maturity   | country | currency |
        | BIG | 8     | 5 billion | 2030-01-15 | NA      | NAD      |
        | A   | 1     | 2 billion | 2030-01-15 | NA      | NAD      |
        | B   | 1     | 2 billion | 2030-01-15 | NA      | NAD      |
        | C   | 1     | 2 billion | 2030-01-16 | NA      | NAD      |
      When the index is rebalanced for March 2024
      Then bond "C" is included
      And bond "A" is included
      And bond "B" is excluded by rule "top-10"

    Scenario: A larger bond that is too short takes no place
      Given the index "namibia-1-plus-top-10"
      And these otherwise eligible bonds:
        | id    | count | par       | maturity   | country | currency |
        | BIG   | 9     | 5 billion | 2030-01-15 | NA      | NAD      |
        | SHORT | 1     | 9 billion | 2024-12-15 | NA      | NAD      |
        | SMALL | 1     | 1 billion | 2030-01-15 | NA      | NAD      |
      When the index is rebalanced for March 2024
      Then bond "SMALL" is included

  @country-cap
  Rule: No country weighs more than 15% in the three capped indices

    Scenario: A country at the cap, and one just under it, are left alone
      Given the index "ex-tanzania-capped"
      And these otherwise eligible bonds:
        | id | country | currency | par         |
        | BW | BW      | BWP      | 150 billion |
        | EG | EG      | EGP      | 149 billion |
        | GH | GH      | GHS      | 141 billion |
        | KE | KE      | KES      | 140 billion |
        | MU | MU      | MUR      | 140 billion |
        | MA | MA      | MAD      | 140 billion |
        | NG | NG      | NGN      | 140 billion |
      When the index is rebalanced for March 2024
      Then the weights are:
        | id | weight |
        | BW | 15%    |
        | EG | 14.9%  |
        | GH | 14.1%  |

    Scenario Outline: A cut can lift another country over the cap
      # Cutting 40% to 15% lifts 12% to 17%, so that is cut too, and the other six share 70%.
      Given the index "<index>"
      And these otherwise eligible bonds:
        | id | country | currency | par        |
        | BW | BW      | BWP      | 40 billion |
        | EG | EG      | EGP      | 12 billion |
        | GH | GH      | GHS      | 8 billion  |
        | KE | KE      | KES      | 8 billion  |
        | MU | MU      | MUR      | 8 billion  |
        | MA | MA      | MAD      | 8 billion  |
        | NG | NG      | NGN      | 8 billion  |
        | TN | TN      | TND      | 8 billion  |
      When the index is rebalanced for March 2024
      Then the weights are:
        | id | weight     |
        | BW | 15%        |
        | EG | 15%        |
        | GH | 11.666667% |
      Examples:
        | index                           |
        | ex-tanzania-capped              |
        | ex-tanzania-south-africa-capped |

    Scenario: The hard currency index is capped too, just above the limit
      Given the index "hard-currency-ex-tanzania-capped"
      And these otherwise eligible bonds:
        | id | country | currency | par           |
        | BW | BW      | USD      | 151 billion   |
        | EG | EG      | USD      | 141.5 billion |
        | GH | GH      | USD      | 141.5 billion |
        | KE | KE      | USD      | 141.5 billion |
        | MU | MU      | USD      | 141.5 billion |
        | MA | MA      | USD      | 141.5 billion |
        | NG | NG      | USD      | 141.5 billion |
      When the index is rebalanced for March 2024
      Then the weights are:
        | id | weight     |
        | BW | 15%        |
        | EG | 14.166667% |

    Scenario: Weights are in dollars, at the reference date's rates
      # The pula has halved by then, which leaves 50 of 650. What it does afterwards does not count.
      Given the index "ex-tanzania"
      And these otherwise eligible bonds:
        | id | country | currency | par         |
        | BW | BW      | BWP      | 100 billion |
        | EG | EG      | EGP      | 100 billion |
        | GH | GH      | GHS      | 100 billion |
        | KE | KE      | KES      | 100 billion |
        | MU | MU      | MUR      | 100 billion |
        | MA | MA      | MAD      | 100 billion |
        | NG | NG      | NGN      | 100 billion |
      And a US dollar buys 20 BWP from 2024-03-26
      And a US dollar buys 15 BWP from 2024-03-27
      When the index is rebalanced for March 2024
      Then the weights are:
        | id | weight    |
        | BW | 7.692308% |

    Scenario: Six countries cannot meet it
      Given the index "ex-tanzania-capped"
      And these otherwise eligible bonds:
        | id | country | currency | par        |
        | BW | BW      | BWP      | 10 billion |
        | EG | EG      | EGP      | 10 billion |
        | GH | GH      | GHS      | 10 billion |
        | KE | KE      | KES      | 10 billion |
        | MU | MU      | MUR      | 10 billion |
        | MA | MA      | MAD      | 10 billion |
      When the index is rebalanced for March 2024
      Then the index stops, because rule "country-cap" cannot be met

  Rule: The Nigeria index changed its name after the close of 29 June 2018

    Scenario Outline: Each side of the change
      Given the index "nigeria"
      And an eligible bond
      When the index is rebalanced for <month>
      Then the index is called "<name>"
      Examples:
        | month     | name                                  |
        | June 2018 | S&P Nigeria Sovereign Bond Index      |
        | July 2018 | S&P/FMDQ Nigeria Sovereign Bond Index |
