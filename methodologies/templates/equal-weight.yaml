# yaml-language-server: $schema=../methodology.schema.json
format: 1
name: Equal weight
kind: equity
description: Every stock that trades, with the same weight after each quarter's rebalancing.
notice: This is a template in the style of common equal-weight indices. It is no provider's index.

calendar: nyse
schedule: {frequency: quarterly, month: March, day: third Friday, reference: T-5}
weighting: equal
spin_offs: drop

rules:
  - id: traded
    says: The stock has a price on the reference date.
    require: priced_between(reference_date, reference_date)

indices:
  - id: equal-weight
    name: Equal weight
    base: {date: 2023-12-29, value: 1000}
    publish:
      - {ticker: EQUAL, currency: USD, return: price}
      - {ticker: EQUAL-TR, currency: USD, return: total}
