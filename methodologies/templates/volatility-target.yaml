# yaml-language-server: $schema=../methodology.schema.json
format: 1
name: Volatility target
kind: strategy
description: Stocks, geared up or down so that the index aims at 10% volatility.
notice: This is a template in the style of common risk control indices. It is no provider's index.

calendar: nyse
components:
  stocks: {series: STOCKS, return: total}
rate: RATE

measures:
  daily: ln(stocks / lag(stocks, 1))
  volatility:
    says: The higher of the volatilities of the last 20 and the last 60 daily returns, for a year.
    is: sqrt(252) * max(moving_stdev(daily, 20), moving_stdev(daily, 60))
  exposure: min(10% / volatility, 150%)

weights: {stocks: exposure}
schedule: {frequency: daily, reference: T-1}

rules:
  - id: target-weights
    says: The weight of stocks is 10% over their volatility, and at most 150%.
  - id: rebalancing
    says: Each close sets the weight from the volatility of the business day before.
  - id: cash
    says: What is not in stocks earns the overnight rate. A weight above 100% borrows at it.

indices:
  - id: volatility-target
    name: Stocks at 10% volatility
    base: {date: 2023-12-29, value: 1000}
    publish:
      - {ticker: TARGET10-TR, currency: USD, return: total}
      - {ticker: TARGET10-ER, currency: USD, return: excess}
