Feature: Which types of bond are excluded
  Each exclusion stands alone: the bond is eligible in every other way.

  Background:
    Given the methodology "national-amt-free-muni"
    And an eligible bond has:
      | issuer type        | local       |
      | state              | TX          |
      | S&P rating         | AA          |
      | tax status         | exempt      |
      | security type      | bond        |
      | sector             | utility     |
      | conduit            | no          |
      | insured            | no          |
      | for-profit obligor | no          |
      | fund held          | yes         |
      | deal size          | 500 million |

  @no-amt
  Rule: Bonds that bear the alternative minimum tax are out

    Scenario Outline: Tax status
      Given an otherwise eligible bond with a tax status of <status>
      When the index is rebalanced for March 2024
      Then the bond is <outcome>
      Examples:
        | status | outcome                   |
        | exempt | included                  |
        | amt    | excluded by rule "no-amt" |

  @no-taxable
  Rule: Taxable bonds are out

    Scenario Outline: Tax status
      Given an otherwise eligible bond with a tax status of <status>
      When the index is rebalanced for March 2024
      Then the bond is <outcome>
      Examples:
        | status  | outcome                       |
        | exempt  | included                      |
        | taxable | excluded by rule "no-taxable" |

  @no-commercial-paper
  Rule: Commercial paper is out

    Scenario Outline: Security type
      Given an otherwise eligible bond with a security type of <type>
      When the index is rebalanced for March 2024
      Then the bond is <outcome>
      Examples:
        | type             | outcome                                |
        | bond             | included                               |
        | commercial-paper | excluded by rule "no-commercial-paper" |

  @no-derivatives
  Rule: Derivatives are out

    Scenario Outline: Security type
      Given an otherwise eligible bond with a security type of <type>
      When the index is rebalanced for March 2024
      Then the bond is <outcome>
      Examples:
        | type       | outcome                           |
        | bond       | included                          |
        | derivative | excluded by rule "no-derivatives" |

  @no-forwards
  Rule: A bond that is not issued by the end of next month is a forward, and is out

    Scenario Outline: Issue date around the end of next month
      Given an otherwise eligible bond with an issue date of <issued>
      When the index is rebalanced for March 2024
      Then the bond is <outcome>
      Examples:
        | issued     | outcome                        |
        | 2024-04-29 | included                       |
        | 2024-04-30 | included                       |
        | 2024-05-01 | excluded by rule "no-forwards" |

  @no-notes
  Rule: Notes are out

    Scenario Outline: Security type
      Given an otherwise eligible bond with a security type of <type>
      When the index is rebalanced for March 2024
      Then the bond is <outcome>
      Examples:
        | type | outcome                     |
        | bond | included                    |
        | note | excluded by rule "no-notes" |

  @no-housing
  Rule: Housing bonds are out

    Scenario Outline: Sector, in any case
      Given an otherwise eligible bond with a sector of <sector>
      When the index is rebalanced for March 2024
      Then the bond is <outcome>
      Examples:
        | sector              | outcome                       |
        | education           | included                      |
        | Port Warehousing    | included                      |
        | housing             | excluded by rule "no-housing" |
        | Housing             | excluded by rule "no-housing" |
        | Multifamily Housing | excluded by rule "no-housing" |

    Scenario: A bond of unknown sector is kept out, and flagged
      Given an otherwise eligible bond with no sector
      When the index is rebalanced for March 2024
      Then the bond is excluded by rules "no-housing, no-tobacco"
      And a warning says "kept out by rule no-housing only because sector is empty"

  @no-tobacco
  Rule: Tobacco bonds are out

    Scenario Outline: Sector
      Given an otherwise eligible bond with a sector of <sector>
      When the index is rebalanced for March 2024
      Then the bond is <outcome>
      Examples:
        | sector             | outcome                       |
        | transportation     | included                      |
        | tobacco            | excluded by rule "no-tobacco" |
        | Tobacco Settlement | excluded by rule "no-tobacco" |

  @no-variable-rate
  Rule: The coupon must be known in advance

    Scenario Outline: Coupon type
      Given an otherwise eligible bond with a coupon type of <type> and a coupon of <coupon>
      When the index is rebalanced for March 2024
      Then the bond is <outcome>
      Examples:
        | type             | coupon | outcome                             |
        | fixed            | 5      | included                            |
        | zero             | 0      | included                            |
        | step             | 5      | included                            |
        | floating         | 5      | excluded by rule "no-variable-rate" |
        | fixed-to-float   | 5      | excluded by rule "no-variable-rate" |
        | inflation-linked | 5      | excluded by rule "no-variable-rate" |

  @no-for-profit-conduit
  Rule: An insured conduit bond is out if its obligor is run for profit

    Scenario Outline: Conduit and obligor
      Given an otherwise eligible bond with a conduit flag of <conduit>, an insured flag of yes and a for-profit obligor flag of <profit>
      When the index is rebalanced for March 2024
      Then the bond is <outcome>
      Examples:
        | conduit | profit | outcome                                  |
        | yes     | yes    | excluded by rule "no-for-profit-conduit" |
        | yes     | no     | included                                 |
        | no      | yes    | included                                 |

  @no-uninsured-conduit
  Rule: A conduit bond without insurance is out

    Scenario Outline: Conduit and insurance
      Given an otherwise eligible bond with a conduit flag of <conduit>, an insured flag of <insured> and a for-profit obligor flag of <profit>
      When the index is rebalanced for March 2024
      Then the bond is <outcome>
      Examples:
        | conduit | insured | profit | outcome                                 |
        | yes     | no      | no     | excluded by rule "no-uninsured-conduit" |
        | yes     | no      | yes    | excluded by rule "no-uninsured-conduit" |
        | yes     | yes     | no     | included                                |
        | no      | no      | no     | included                                |
