# yaml-language-server: $schema=../methodology.schema.json
format: 1
name: Largest companies
kind: equity
description: The 100 largest stocks by float-adjusted market value, with a buffer that keeps turnover down.
notice: This is a template in the style of common large-company indices. It is no provider's index.

calendar: nyse
schedule:
  frequency: quarterly
  month: March
  day: third Friday
  reference: last business day of the previous month
  pricing: T-7
withholding: 30%

rules:
  - id: traded
    says: The stock has a price on the reference date.
    require: priced_between(reference_date, reference_date)
  - id: free-float
    says: At least 10% of the shares are free to trade.
    require: float >= 10%
  - id: largest
    says: The 80 largest are in. Members that rank up to 120 come next, and then the largest of the rest, until there are 100.
    top: {count: 100, by: [market_value descending], enter: 80, keep: 120}

capping:
  - id: company-cap
    says: No company weighs more than 10%.
    group_by: company
    limit: 10%

indices:
  - id: largest-companies
    name: Largest companies
    base: {date: 2023-12-29, value: 1000}
    publish:
      - {ticker: LARGEST, currency: USD, return: price}
      - {ticker: LARGEST-TR, currency: USD, return: total}
      - {ticker: LARGEST-NR, currency: USD, return: net}
