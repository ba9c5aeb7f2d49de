format: 1
name: My credit volatility index
kind: implied-volatility
description: The 30-day volatility of a credit spread, in basis points a year.

calendar: nyse
formula: credit
underlyings:
  - {id: CDX.NA.IG}

rules:
  - id: variance
    says: The premiums, each times its width and over the annuity, replicate a variance swap.

indices:
  - id: one-month
    name: My credit volatility index
    underlying: CDX.NA.IG
    horizon_days: 30
    publish: [{ticker: MYINDEX, currency: USD, return: level}]
