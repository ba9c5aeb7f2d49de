Feature: MARC 5% from contract prices

  Background:
    Given the methodology "marc-5-from-futures"
    And these series:
      | date       | DTB3 | FEDFUNDS |
      | 2024-01-02 | 5    | 0        |
    And these TY contracts:
      | contract | first notice | expiry     | price |
      | 2024-03  | 2024-02-29   | 2024-03-19 | 110   |
      | 2024-06  | 2024-05-31   | 2024-06-18 | 110   |
      | 2024-09  | 2024-08-30   | 2024-09-19 | 110   |
    And every GC contract from April 2024 to August 2024 is priced at 2000
    And the series "SP500TR" is 100 on every day from 2024-03-06 to 2024-05-30

  Rule: The gold and Treasury components are futures indices that are calculated in the same run

    Scenario: Only the seed's last return is not zero
      # The log returns are ln 1.01, ln 1.02 and ln 1.005, and each weight is in proportion to one over its own.
      Given the series "SP500TR" is 101 on every day from 2024-05-31 to 2024-05-31
      And contract "GC 2024-08" is priced at 2040 from 2024-05-31
      And contract "TY 2024-09" is priced at 110.55 from 2024-05-31
      When the index is calculated from 2024-05-31 to 2024-05-31
      Then the weight of "commodity-futures/SPGSGCP" on 2024-05-31 is 14.366647%
      And the weight of "treasury-note-futures/NOTE10-ER" on 2024-05-31 is 57.041603%
