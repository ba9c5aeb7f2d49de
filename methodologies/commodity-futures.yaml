# yaml-language-server: $schema=methodology.schema.json
format: 1
name: S&P GSCI single commodities
kind: futures
description: Crude oil and gold futures, each rolled over five days of the month by a table of contracts.
source: S&P GSCI Methodology
notice: Indexwright is not affiliated with S&P Dow Jones Indices. These results are not official index levels.

calendar: nyse
weighting: quantities
disruption: continue
stale_limit: 5
rate: DTB3
interest: compounded

assumptions:
  - id: bill-rate
    says: DTB3 is the secondary market's rate for 3-month bills. Its first value of each week stands in for that week's auction.
    setting: rate
  - id: missing-price
    says: >-
      A day without a price is taken as a gap in the data, and the roll goes on. If your gaps are days on which the market was
      disrupted, set this to wait.
    setting: disruption
  - id: stale-limit
    says: A price is carried forward for five business days. After that the run is refused.
    setting: stale_limit
  - id: base-dates
    says: The base dates are before the calendar's first year, so levels start at 100 on a run's first day. Compare returns, not levels.

rules:
  - id: roll
    says: At the closes of business days 5 to 9, a fifth of the quantity moves to the contract that the table gives for next month.
  - id: excess-return
    says: The excess return is the quantities at today's prices over the same at yesterday's, less 1.
  - id: total-return
    says: The total return adds a day's return on a 91-day bill, and compounds that return over any days on which the market was closed.
  - id: missing-price
    says: A missing price is the last one, and the roll goes on.
  - id: committee-contracts
    says: The committee can say which contracts are held between two dates, as it did for crude oil in April and May 2020.

indices:
  - id: crude-oil
    name: S&P GSCI Crude Oil
    root: CL
    roll: {type: monthly, contracts: G H J K M N Q U V X Z F, first_day: 5, last_day: 9}
    base: {date: 1987-01-07, value: 100}
    publish:
      - {ticker: SPGSCLP, currency: USD, return: excess}
  - id: gold
    name: S&P GSCI Gold
    root: GC
    roll: {type: monthly, contracts: G J J M M Q Q Z Z Z Z G, first_day: 5, last_day: 9}
    base: {date: 1978-01-06, value: 100}
    publish:
      - {ticker: SPGSGCP, currency: USD, return: excess}
      - {ticker: SPGSGCTR, currency: USD, return: total}
