# yaml-language-server: $schema=../methodology.schema.json
format: 1
name: Fixed mix
kind: strategy
description: Stocks and bonds at 60 to 40, put back at a month's end if they have drifted.
notice: This is a template in the style of common balanced indices. It is no provider's index.

calendar: nyse
components:
  stocks: {series: STOCKS, return: total}
  bonds: {series: BONDS, return: total}
rate: RATE

weights: {stocks: 60%, bonds: 40%}
schedule: {frequency: monthly}
rebalance_when: drift >= 2%
costs: {trading: 0.05%}

rules:
  - id: target-weights
    says: Stocks have 60% of the index, and bonds 40%.
  - id: rebalancing
    says: The weights are put back at a month's last close, if one of them is 2 points or more from its target.
  - id: drift
    says: Between rebalancings the index holds units, so its weights move with prices.
  - id: cash
    says: The excess return is the total return less the overnight rate.
  - id: costs
    says: Each change of weight costs 0.05% of that change.

indices:
  - id: fixed-mix
    name: 60/40 stocks and bonds
    base: {date: 2023-12-29, value: 1000}
    publish:
      - {ticker: MIX-TR, currency: USD, return: total}
      - {ticker: MIX-ER, currency: USD, return: excess}
