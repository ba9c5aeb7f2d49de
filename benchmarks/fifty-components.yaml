format: 1
name: The best ten of fifty
kind: strategy
calendar: nyse
# The benchmark adds the components, S1 to S50, in an overlay.
rate: RATE
schedule: {frequency: daily}
costs: {trading: 0.02%, holding: 0.1%}

measures:
  volatility: sqrt(252 * ewma(change(component, 1) ^ 2, 97%, 60))
  chosen: rank(change(component, 126) descending) <= 10 and component > moving_mean(component, 200)
  wanted: if chosen then min(2% / volatility, 20%) else 0
  smoothed: 0.8 * coalesce(lag(smoothed, 1), wanted) + 0.2 * wanted
weights: smoothed

indices:
  - id: best-ten
    name: The best ten of fifty
    base: {date: 1993-12-31, value: 100}
    publish:
      - {ticker: BEST10, currency: USD, return: total}
