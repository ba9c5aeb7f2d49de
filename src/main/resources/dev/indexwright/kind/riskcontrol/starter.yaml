format: 1
name: My risk control index
kind: risk-control
description: Gold and Treasury futures, levered to a 10% volatility target.

calendar: nyse
components:
  - {series: GOLD_ER, return: excess}
  - {series: UST10_ER, return: excess}
target_volatility: 10%
max_leverage: 200%

rules:
  - id: volatility-target
    says: Leverage is the target over the basket's volatility.
  - id: leverage-cap
    says: Leverage never passes its maximum.

indices:
  - id: target-10
    name: My risk control index
    base: {date: 2023-12-29, value: 100}
    publish:
      - {ticker: MYINDEX, currency: USD, return: excess}
