format: 1
name: My strategy
kind: strategy
description: Stocks and bonds at 60 to 40, put back at each month's end.

calendar: nyse
components:
  stocks: {series: STOCKS, return: total}
  bonds: {series: BONDS, return: total}
weights: {stocks: 60%, bonds: 40%}
schedule: {frequency: monthly}

rules:
  - id: target-weights
    says: Stocks have 60% of the index, and bonds 40%.
  - id: rebalancing
    says: The weights are put back at each month's last close.

indices:
  - id: balanced
    name: My strategy
    base: {date: 2023-12-29, value: 100}
    publish:
      - {ticker: MYINDEX, currency: USD, return: total}
