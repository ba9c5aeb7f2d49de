# yaml-language-server: $schema=../methodology.schema.json
format: 1
name: Momentum rotation
kind: strategy
description: Each month, the three of six asset classes that have risen most in half a year.
notice: This is a template in the style of common rotation indices. It is no provider's index.

calendar: nyse
components:
  stocks: {series: STOCKS, return: total}
  foreign_stocks: {series: FOREIGN_STOCKS, return: total}
  property: {series: PROPERTY, return: total}
  bonds: {series: BONDS, return: total}
  gold: {series: GOLD, return: total}
  commodities: {series: COMMODITIES, return: total}
rate: RATE

measures:
  momentum:
    says: The return over the last 126 business days.
    is: change(component, 126)
  chosen:
    says: The component is among the best three, and has risen.
    is: rank(momentum descending) <= 3 and momentum > 0

weights: if chosen then 1 / max(3, count(where chosen)) else 0
schedule: {frequency: monthly}

rules:
  - id: target-weights
    says: Each of the best three has a third, unless it has not risen. Components that tie for a place are all held, with equal weights.
  - id: rebalancing
    says: The weights are set at each month's last close.
  - id: cash
    says: A third that is not invested is cash, and earns the overnight rate.

indices:
  - id: momentum-rotation
    name: The best three of six asset classes
    base: {date: 2023-12-29, value: 1000}
    publish:
      - {ticker: MOMENTUM-TR, currency: USD, return: total}
      - {ticker: MOMENTUM-ER, currency: USD, return: excess}
