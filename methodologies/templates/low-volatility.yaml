# yaml-language-server: $schema=../methodology.schema.json
format: 1
name: Low volatility
kind: equity
description: The 100 stocks whose prices moved least over a year. The calmer a stock, the more it weighs.
notice: This is a template in the style of common low-volatility indices. It is no provider's index.

calendar: nyse
schedule:
  frequency: quarterly
  month: February
  day: third Friday
  reference: last business day of the previous month
  pricing: T-7
spin_offs: drop

measures:
  volatility:
    says: The standard deviation of a year's daily price changes, with corporate actions allowed for.
    is: moving_stdev(change(adjusted_price, 1), 252)

rules:
  - id: traded
    says: The stock has a price on the reference date.
    require: priced_between(reference_date, reference_date)
  - id: seasoned
    says: The stock has a year of prices, and they have moved.
    require: volatility > 0
  - id: calmest
    says: The 100 least volatile are in.
    top: {count: 100, by: [volatility ascending]}

weighting:
  id: inverse-volatility
  says: Weights are in proportion to one over the volatility.
  by: 1 / volatility

indices:
  - id: low-volatility
    name: Low volatility
    base: {date: 2023-12-29, value: 1000}
    publish:
      - {ticker: CALM, currency: USD, return: price}
      - {ticker: CALM-TR, currency: USD, return: total}
