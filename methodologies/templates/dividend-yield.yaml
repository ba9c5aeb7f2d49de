# yaml-language-server: $schema=../methodology.schema.json
format: 1
name: Dividend yield
kind: equity
description: The 50 stocks with the highest dividend yield, spread over sectors and weighted by yield.
notice: This is a template in the style of common high-dividend indices. It is no provider's index.

calendar: nyse
schedule:
  frequency: half-yearly
  month: January
  reference: last business day of the previous month
  pricing: T-5
spin_offs: drop

measures:
  dividend_yield:
    says: The ordinary dividends of the last twelve months, over the price.
    is: dividends(12 months) / price

rules:
  - id: traded
    says: The stock has a price on the reference date.
    require: priced_between(reference_date, reference_date)
  - id: pays
    says: The stock has paid a dividend in the last twelve months.
    require: dividend_yield > 0
  - id: highest-yields
    says: The 50 highest yields are in, with at most 10 from one sector.
    top: {count: 50, by: [dividend_yield descending], at_most: {count: 10, per: sector}}

weighting:
  id: by-yield
  says: Weights are in proportion to the yield that the rules saw.
  by: at_reference(dividend_yield)

capping:
  - id: company-cap
    says: No company weighs more than 4%, if there are enough companies.
    group_by: company
    limit: 4%
    when_infeasible: relax

indices:
  - id: dividend-yield
    name: Dividend yield
    base: {date: 2023-12-29, value: 1000}
    publish:
      - {ticker: YIELD, currency: USD, return: price}
      - {ticker: YIELD-TR, currency: USD, return: total}
