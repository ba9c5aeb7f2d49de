# yaml-language-server: $schema=../methodology.schema.json
format: 1
name: Trend filter
kind: strategy
description: Stocks while they are above their 200-day average, and cash while they are not.
notice: This is a template in the style of common trend-following indices. It is no provider's index.

calendar: nyse
components:
  stocks: {series: STOCKS, return: total}
rate: RATE

measures:
  average: moving_mean(stocks, 200)
  rising:
    says: Stocks are above their average of the last 200 business days.
    is: stocks > average

weights: {stocks: if rising then 100% else 0}
schedule: {frequency: daily, reference: T-1}

rules:
  - id: target-weights
    says: The index is wholly in stocks while they are above their 200-day average, and otherwise wholly in cash.
  - id: rebalancing
    says: Each close acts on the signal of the business day before, so that a fund has a day in which to trade.
  - id: cash
    says: Cash earns the overnight rate.

indices:
  - id: trend-filter
    name: Stocks above their 200-day average
    base: {date: 2023-12-29, value: 1000}
    publish:
      - {ticker: TREND-TR, currency: USD, return: total}
      - {ticker: TREND-ER, currency: USD, return: excess}
