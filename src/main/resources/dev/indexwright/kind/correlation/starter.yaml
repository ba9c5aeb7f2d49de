format: 1
name: My correlation study
kind: correlation
description: The rolling three-month correlations of seven stocks.

calendar: nyse
series: [AAPL, AMZN, GOOGL, META, MSFT, NVDA, TSLA]
window: 63

rules:
  - id: rolling-window
    says: Each day looks back over 63 daily returns.
