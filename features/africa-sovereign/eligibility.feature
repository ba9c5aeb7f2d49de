Feature: Which bonds are eligible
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

  @country
  Rule: The bond is from one of the 13 countries, and a country index holds only its own

    Scenario Outline: Each country
      Given the index "<index>"
      And an otherwise eligible bond with a country of <country> and a currency of <currency>
      When the index is rebalanced for March 2024
      Then the bond is <outcome>
      Examples:
        | index         | country | currency | outcome                    |
        | botswana      | BW      | BWP      | included                   |
        | egypt         | EG      | EGP      | included                   |
        | ghana         | GH      | GHS      | included                   |
        | kenya         | KE      | KES      | included                   |
        | mauritius     | MU      | MUR      | included                   |
        | morocco       | MA      | MAD      | included                   |
        | namibia       | NA      | NAD      | included                   |
        | nigeria       | NG      | NGN      | included                   |
        | south-africa  | ZA      | ZAR      | included                   |
        | tanzania      | TZ      | TZS      | included                   |
        | tunisia       | TN      | TND      | included                   |
        | uganda        | UG      | UGX      | included                   |
        | zambia        | ZM      | ZMW      | included                   |
        | botswana      | NG      | NGN      | excluded by rule "country" |
        | egypt         | NG      | NGN      | excluded by rule "country" |
        | ghana         | NG      | NGN      | excluded by rule "country" |
        | kenya         | NG      | NGN      | excluded by rule "country" |
        | mauritius     | NG      | NGN      | excluded by rule "country" |
        | morocco       | NG      | NGN      | excluded by rule "country" |
        | namibia       | NG      | NGN      | excluded by rule "country" |
        | nigeria       | KE      | KES      | excluded by rule "country" |
        | south-africa  | NG      | NGN      | excluded by rule "country" |
        | tanzania      | NG      | NGN      | excluded by rule "country" |
        | tunisia       | NG      | NGN      | excluded by rule "country" |
        | uganda        | NG      | NGN      | excluded by rule "country" |
        | zambia        | NG      | NGN      | excluded by rule "country" |
        | hard-currency | AO      | USD      | excluded by rule "country" |

    Scenario Outline: The indices that leave countries out
      Given the index "<index>"
      And an otherwise eligible bond with a country of <country> and a currency of <currency>
      When the index is rebalanced for March 2024
      Then the bond is <outcome>
      Examples:
        | index                            | country | currency | outcome                    |
        | ex-south-africa                  | TZ      | TZS      | included                   |
        | ex-south-africa                  | ZA      | ZAR      | excluded by rule "country" |
        | ex-tanzania                      | ZA      | ZAR      | included                   |
        | ex-tanzania                      | TZ      | TZS      | excluded by rule "country" |
        | ex-tanzania-capped               | TZ      | TZS      | excluded by rule "country" |
        | ex-tanzania-south-africa         | KE      | KES      | included                   |
        | ex-tanzania-south-africa         | TZ      | TZS      | excluded by rule "country" |
        | ex-tanzania-south-africa         | ZA      | ZAR      | excluded by rule "country" |
        | ex-tanzania-south-africa-capped  | ZA      | ZAR      | excluded by rule "country" |
        | hard-currency-ex-tanzania        | ZA      | USD      | included                   |
        | hard-currency-ex-tanzania        | TZ      | USD      | excluded by rule "country" |
        | hard-currency-ex-tanzania-capped | TZ      | USD      | excluded by rule "country" |

  @sovereign
  Rule: A national government issued the bond

    Scenario Outline: Type of issuer
      Given an otherwise eligible bond with an issuer type of <type>
      When the index is rebalanced for March 2024
      Then the bond is <outcome>
      Examples:
        | type      | outcome                      |
        | sovereign | included                     |
        | agency    | excluded by rule "sovereign" |
        | corporate | excluded by rule "sovereign" |

  @local-currency
  Rule: The local currency indices hold bonds in their country's own currency

    Scenario Outline: Country and currency
      Given an otherwise eligible bond with a country of <country> and a currency of <currency>
      When the index is rebalanced for March 2024
      Then the bond is <outcome>
      Examples:
        | country | currency | outcome                           |
        | NA      | NAD      | included                          |
        | NA      | ZAR      | excluded by rule "local-currency" |
        | NG      | USD      | excluded by rule "local-currency" |

  @hard-currency
  Rule: The hard currency indices hold bonds in euros, yen or US dollars

    Scenario Outline: Each index
      Given the index "<index>"
      And an otherwise eligible bond with a currency of <currency>
      When the index is rebalanced for March 2024
      Then the bond is <outcome>
      Examples:
        | index         | currency | outcome                          |
        | hard-currency | EUR      | included                         |
        | hard-currency | JPY      | included                         |
        | hard-currency | USD      | included                         |
        | hard-currency | NGN      | excluded by rule "hard-currency" |
        | euro          | EUR      | included                         |
        | euro          | USD      | excluded by rule "hard-currency" |
        | yen           | JPY      | included                         |
        | yen           | EUR      | excluded by rule "hard-currency" |
        | us-dollar     | USD      | included                         |
        | us-dollar     | JPY      | excluded by rule "hard-currency" |

    Scenario: The yen index starts before its parent does
      Given the index "yen"
      And an otherwise eligible bond with a currency of JPY and an issue date of 2001-06-15
      When the index is rebalanced for March 2005
      Then the bond is included

  @minimum-maturity
  Rule: At least a month is left from the month's end, and a year in the two 1+ indices

    Scenario Outline: Maturity around the minimum
      Given the index "<index>"
      And an otherwise eligible bond with a country of <country>, a currency of <currency> and a maturity of <maturity>
      When the index is rebalanced for March 2024
      Then the bond is <outcome>
      Examples:
        | index                 | country | currency | maturity   | outcome                             |
        | africa                | NG      | NGN      | 2024-05-01 | included                            |
        | africa                | NG      | NGN      | 2024-04-30 | included                            |
        | africa                | NG      | NGN      | 2024-04-29 | excluded by rule "minimum-maturity" |
        | south-africa-1-plus   | ZA      | ZAR      | 2025-04-01 | included                            |
        | south-africa-1-plus   | ZA      | ZAR      | 2025-03-31 | included                            |
        | south-africa-1-plus   | ZA      | ZAR      | 2025-03-30 | excluded by rule "minimum-maturity" |
        | namibia-1-plus-top-10 | NA      | NAD      | 2025-04-01 | included                            |
        | namibia-1-plus-top-10 | NA      | NAD      | 2025-03-31 | included                            |
        | namibia-1-plus-top-10 | NA      | NAD      | 2025-03-30 | excluded by rule "minimum-maturity" |

  @coupon-type
  Rule: The coupon is fixed, zero, stepped or fixed-to-float

    Scenario Outline: Coupon type
      Given an otherwise eligible bond with a coupon type of <type>, a coupon of <coupon>, a float date of 2030-06-15 and a last call date of 2030-06-15
      When the index is rebalanced for March 2024
      Then the bond is <outcome>
      Examples:
        | type           | coupon | outcome  |
        | fixed          | 5      | included |
        | zero           | 0      | included |
        | step           | 5      | included |
        | fixed-to-float | 5      | included |

  @no-inflation-linked
  Rule: Inflation-linked bonds are out

    Scenario Outline: Coupon type
      Given an otherwise eligible bond with a coupon type of <type>
      When the index is rebalanced for March 2024
      Then the bond is <outcome>
      Examples:
        | type             | outcome                                              |
        | fixed            | included                                             |
        | inflation-linked | excluded by rules "coupon-type, no-inflation-linked" |

  @no-floating
  Rule: Floating-rate bonds are out

    Scenario Outline: Coupon type
      Given an otherwise eligible bond with a coupon type of <type>
      When the index is rebalanced for March 2024
      Then the bond is <outcome>
      Examples:
        | type     | outcome                                      |
        | fixed    | included                                     |
        | floating | excluded by rules "coupon-type, no-floating" |

  @fixed-to-float
  Rule: A fixed-to-float bond can be called while it is fixed, and both dates are at least a month away

    Scenario Outline: The float date and the last call
      Given an otherwise eligible bond with a coupon type of fixed-to-float, a float date of <float> and a last call date of <call>
      When the index is rebalanced for March 2024
      Then the bond is <outcome>
      Examples:
        | float      | call       | outcome                           |
        | 2024-05-01 | 2024-04-30 | included                          |
        | 2024-04-30 | 2024-04-30 | included                          |
        | 2024-04-30 | 2024-04-29 | excluded by rule "fixed-to-float" |
        | 2024-04-29 | 2024-04-29 | excluded by rule "fixed-to-float" |
        | 2030-06-15 | 2030-06-16 | excluded by rule "fixed-to-float" |
        | 2030-06-15 | none       | excluded by rule "fixed-to-float" |
        | none       | 2030-06-15 | excluded by rule "fixed-to-float" |

  @perpetual-call
  Rule: A perpetual's first call is at least a month away

    Scenario Outline: First call date
      Given an otherwise eligible bond with a maturity of <maturity> and a first call date of <call>
      When the index is rebalanced for March 2024
      Then the bond is <outcome>
      Examples:
        | maturity   | call       | outcome                           |
        | none       | 2024-05-01 | included                          |
        | none       | 2024-04-30 | included                          |
        | none       | 2024-04-29 | excluded by rule "perpetual-call" |
        | none       | none       | excluded by rule "perpetual-call" |
        | 2040-06-15 | 2024-04-01 | included                          |

  @no-strips
  Rule: STRIPS are out

    Scenario Outline: Security type
      Given an otherwise eligible bond with a security type of <type>
      When the index is rebalanced for March 2024
      Then the bond is <outcome>
      Examples:
        | type   | outcome                      |
        | note   | included                     |
        | strips | excluded by rule "no-strips" |

  @no-sukuk
  Rule: Sukuk are out

    Scenario Outline: Security type
      Given an otherwise eligible bond with a security type of <type>
      When the index is rebalanced for March 2024
      Then the bond is <outcome>
      Examples:
        | type  | outcome                     |
        | bond  | included                    |
        | sukuk | excluded by rule "no-sukuk" |

  @no-puttable
  Rule: Puttable bonds are out

    Scenario Outline: The put flag
      Given an otherwise eligible bond with a puttable flag of <puttable>
      When the index is rebalanced for March 2024
      Then the bond is <outcome>
      Examples:
        | puttable | outcome                        |
        | no       | included                       |
        | yes      | excluded by rule "no-puttable" |

  @minimum-par
  Rule: Each currency has its own minimum par

    Scenario Outline: At the minimum, and one unit under it
      Given the index "<index>"
      And an otherwise eligible bond with a country of <country>, a currency of <currency> and a par amount of <par>
      When the index is rebalanced for March 2024
      Then the bond is <outcome>
      Examples:
        | index         | country | currency | par            | outcome                        |
        | africa        | BW      | BWP      | 500,000,000    | included                       |
        | africa        | BW      | BWP      | 499,999,999    | excluded by rule "minimum-par" |
        | africa        | EG      | EGP      | 1,000,000,000  | included                       |
        | africa        | EG      | EGP      | 999,999,999    | excluded by rule "minimum-par" |
        | africa        | GH      | GHS      | 100,000,000    | included                       |
        | africa        | GH      | GHS      | 99,999,999     | excluded by rule "minimum-par" |
        | africa        | KE      | KES      | 1,000,000,000  | included                       |
        | africa        | KE      | KES      | 999,999,999    | excluded by rule "minimum-par" |
        | africa        | MU      | MUR      | 1,000,000,000  | included                       |
        | africa        | MU      | MUR      | 999,999,999    | excluded by rule "minimum-par" |
        | africa        | MA      | MAD      | 100,000,000    | included                       |
        | africa        | MA      | MAD      | 99,999,999     | excluded by rule "minimum-par" |
        | africa        | NA      | NAD      | 500,000,000    | included                       |
        | africa        | NA      | NAD      | 499,999,999    | excluded by rule "minimum-par" |
        | africa        | NG      | NGN      | 1,000,000,000  | included                       |
        | africa        | NG      | NGN      | 999,999,999    | excluded by rule "minimum-par" |
        | africa        | ZA      | ZAR      | 1,000,000,000  | included                       |
        | africa        | ZA      | ZAR      | 999,999,999    | excluded by rule "minimum-par" |
        | africa        | TZ      | TZS      | 1,000,000,000  | included                       |
        | africa        | TZ      | TZS      | 999,999,999    | excluded by rule "minimum-par" |
        | africa        | TN      | TND      | 100,000,000    | included                       |
        | africa        | TN      | TND      | 99,999,999     | excluded by rule "minimum-par" |
        | africa        | UG      | UGX      | 1,000,000,000  | included                       |
        | africa        | UG      | UGX      | 999,999,999    | excluded by rule "minimum-par" |
        | africa        | ZM      | ZMW      | 50,000,000     | included                       |
        | africa        | ZM      | ZMW      | 49,999,999     | excluded by rule "minimum-par" |
        | hard-currency | NG      | EUR      | 500,000,000    | included                       |
        | hard-currency | NG      | EUR      | 499,999,999    | excluded by rule "minimum-par" |
        | hard-currency | NG      | JPY      | 20,000,000,000 | included                       |
        | hard-currency | NG      | JPY      | 19,999,999,999 | excluded by rule "minimum-par" |
        | hard-currency | NG      | USD      | 500,000,000    | included                       |
        | hard-currency | NG      | USD      | 499,999,999    | excluded by rule "minimum-par" |

  @issued
  Rule: The bond was issued before the reference date

    Scenario Outline: Issue date
      Given an otherwise eligible bond with an issue date of <issued>
      When the index is rebalanced for March 2024
      Then the bond is <outcome>
      Examples:
        | issued     | outcome                   |
        | 2024-03-25 | included                  |
        | 2024-03-26 | excluded by rule "issued" |
        | 2024-03-27 | excluded by rule "issued" |

  @duplicate-series
  Rule: Where an issue has a 144A series, only that one is considered

    Scenario: Two series of one issue, and a lone one of another
      Given the index "hard-currency"
      And these otherwise eligible bonds:
        | id | currency | issue group | series |
        | A  | USD      | X           | 144A   |
        | B  | USD      | X           | RegS   |
        | C  | USD      | Y           | RegS   |
        | D  | USD      |             | RegS   |
      When the index is rebalanced for March 2024
      Then bond "A" is included
      And bond "B" is excluded by rule "duplicate-series"
      And the reason for bond "B" says "A, of the same issue_group 'X', is preferred"
      And bond "C" is included
      And bond "D" is included

    Scenario Outline: A 144A series displaces nothing until it has been issued
      Given the index "hard-currency"
      And these otherwise eligible bonds:
        | id | currency | issue group | series | issue date |
        | A  | USD      | X           | 144A   | <issued>   |
        | B  | USD      | X           | RegS   | 2020-06-15 |
      When the index is rebalanced for March 2024
      Then bond "B" is <outcome>
      Examples:
        | issued     | outcome                             |
        | 2024-03-25 | excluded by rule "duplicate-series" |
        | 2024-03-26 | included                            |
        | 2024-04-15 | included                            |

    Scenario: The 144A series displaces the other even when it is too small itself
      Given the index "hard-currency"
      And these otherwise eligible bonds:
        | id | currency | issue group | series | par         |
        | A  | USD      | X           | 144A   | 100 million |
        | B  | USD      | X           | RegS   | 900 million |
      When the index is rebalanced for March 2024
      Then bond "A" is excluded by rule "minimum-par"
      And bond "B" is excluded by rule "duplicate-series"

  @priced
  Rule: A bond that joins needs a price on the reference date, and a member on one of the five days before the announcement

    Scenario Outline: A bond that joins
      Given these otherwise eligible bonds:
        | id    |
        | NEW   |
        | OTHER |
      And bond "NEW" has no price on <day>
      When the index is rebalanced for March 2024
      Then bond "NEW" is <outcome>
      Examples:
        | day        | outcome                   |
        | 2024-03-25 | included                  |
        | 2024-03-26 | excluded by rule "priced" |
        | 2024-03-27 | included                  |

    Scenario Outline: A member, whose five days are 21 to 27 March
      Given an eligible bond
      And the bond is already a member
      And these otherwise eligible bonds:
        | id    |
        | OTHER |
      And the bond has no price from <first> to <last>
      When the index is rebalanced for March 2024
      Then the bond is <outcome>
      Examples:
        | first      | last       | outcome                  |
        | 2024-03-22 | 2024-03-29 | included                 |
        | 2024-03-18 | 2024-03-26 | included                 |
        | 2024-03-21 | 2024-03-27 | deleted by rule "priced" |
