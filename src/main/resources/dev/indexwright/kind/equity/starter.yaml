format: 1
name: My equity index
kind: equity
description: Large stocks, weighted by float-adjusted market value.

calendar: nyse
schedule: {frequency: quarterly, month: March, day: third Friday, reference: T-5}

rules:
  - id: minimum-size
    says: The shares that are free to trade are worth at least US$20 billion.
    require: market_value >= 20 billion

indices:
  - id: large
    name: My equity index
    base: {date: 2023-12-29, value: 1000}
    publish:
      - {ticker: MYINDEX, currency: USD, return: price}
      - {ticker: MYINDEX-TR, currency: USD, return: total}
