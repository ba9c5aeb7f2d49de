Feature: How returns are calculated
  The bonds are escrowed, so no cap binds. They pay 3.6% on 15 June and 15 December, which under 30/360 is 0.01 a
  day for each 100 of face. On 31 May, accrued interest is 1.66.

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
      | refunding          | escrowed    |
      | coupon             | 3.6         |

  Rule: Total return is interest plus price, on the previous dirty price

    Scenario: A weekend of interest and a rise in price
      # Accrued interest goes from 1.66 to 1.68, for 30/360 has no 31st. Interest is 0.02 / 101.66, and price 1 / 101.66.
      Given an eligible bond
      And the bond is priced at 101 from 2024-06-03
      When the index is calculated from 2024-05-31 to 2024-06-03
      Then the interest return on 2024-06-03 is 0.01967342%
      And the price return on 2024-06-03 is 0.98367106%
      And the total return on 2024-06-03 is 1.00334448%
      And the total return level on 2024-06-03 is 101.003344
      And there are no warnings

    Scenario: Bonds count by market value
      # 300 x 2 of gain, on 300 x 101.66 + 100 x 51.66.
      Given these otherwise eligible bonds:
        | id | par         | price |
        | A  | 300 million | 100   |
        | B  | 100 million | 50    |
      And bond "A" is priced at 102 from 2024-06-03
      When the index is calculated from 2024-05-31 to 2024-06-03
      Then the price return on 2024-06-03 is 1.68236878%

    Scenario: There is no level when the bond market is closed
      Given an eligible bond
      When the index is calculated from 2024-05-31 to 2024-06-21
      Then there is no level on 2024-06-19

  Rule: A coupon is interest, and goes back into the index

    Scenario: A coupon that falls on a Saturday counts on Monday
      # Monday: 1.80 is paid, and accrued interest goes from 1.79 to 0.02, on 101.79. Tuesday: 0.01 on 100.02.
      Given an eligible bond
      When the index is calculated from 2024-05-31 to 2024-06-18
      Then the interest return on 2024-06-17 is 0.02947244%
      And the interest return on 2024-06-18 is 0.00999800%

    Scenario: A methodology can hold the cash until the next rebalancing instead
      # On Tuesday the 1.80 is still there, earning nothing: 0.01 on 101.82. On 1 July it has been put to work: 0.03 on 100.13.
      Given an eligible bond
      And the methodology is changed to say:
        """
        cash: hold
        """
      When the index is calculated from 2024-05-31 to 2024-07-01
      Then the interest return on 2024-06-18 is 0.00982125%
      And the interest return on 2024-07-01 is 0.02996105%

    Scenario: A step coupon accrues at its new rate from the next period
      # 0.02 a day from 15 June, so Tuesday is 0.02 on 100.04.
      Given an otherwise eligible bond with a coupon type of step
      And the bond pays 7.2% for periods that start from 2024-06-15
      When the index is calculated from 2024-05-31 to 2024-06-18
      Then the interest return on 2024-06-18 is 0.01999200%

  Rule: A full call pays on its date, and a partial one changes par only at the next rebalancing

    Scenario: A full call at a premium
      # Both bonds start 5 June at 101.69. The called one gains 2, and both earn a day's interest. Next day only one is left.
      Given these otherwise eligible bonds:
        | id     |
        | CALLED |
        | OTHER  |
      And on 2024-06-03 it becomes known that bond "CALLED" has a called date of 2024-06-05 and a call price of 102
      And bond "OTHER" is priced at 101 from 2024-06-06
      When the index is calculated from 2024-05-31 to 2024-06-06
      Then the price return on 2024-06-05 is 0.98338086%
      And the interest return on 2024-06-05 is 0.00983381%
      And the price return on 2024-06-06 is 0.98328417%

    Scenario: A partial call at a premium
      Given an eligible bond
      And on 2024-06-05 40% of the bond is repaid at 102
      When the index is calculated from 2024-05-31 to 2024-06-28
      Then the price return on 2024-06-05 is 0%
      And the bond is held at a par of 60,000,000

  Rule: An index with no bonds stays flat

    Scenario: Nothing is eligible
      Given an otherwise eligible bond with a tax status of taxable
      When the index is calculated from 2024-05-31 to 2024-06-05
      Then the total return level on 2024-06-05 is 100
      And a warning says "no bond is eligible"
