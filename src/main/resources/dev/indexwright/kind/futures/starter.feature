Feature: My futures index

  Background:
    Given the methodology "methodology.yaml"
    And every CL contract from February 2024 to March 2024 is priced at 80

  @roll
  Rule: A fifth moves at each close from the 5th business day to the 9th

    Scenario: January's roll
      # The 5th business day of January 2024 is the 8th, and the 9th is the 12th.
      When the index is calculated from 2024-01-02 to 2024-01-12
      Then the contracts held are:
        | date       | contract   | quantity |
        | 2024-01-05 | CL 2024-02 | 1        |
        | 2024-01-08 | CL 2024-02 | 0.8      |
        | 2024-01-08 | CL 2024-03 | 0.2      |
        | 2024-01-12 | CL 2024-03 | 1        |
