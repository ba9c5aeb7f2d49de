# yaml-language-server: $schema=../methodology.schema.json
format: 1
name: Price weight
kind: equity
description: One share of each stock on a list that a committee keeps.
notice: This is a template in the style of common price-weighted averages. It is no provider's index.

calendar: nyse
universe: membership
schedule: {frequency: never}
weighting: price

indices:
  - id: price-weight
    name: Price weight
    base: {date: 2023-12-29, value: 1000}
    publish:
      - {ticker: PRICED, currency: USD, return: price}
      - {ticker: PRICED-TR, currency: USD, return: total}
