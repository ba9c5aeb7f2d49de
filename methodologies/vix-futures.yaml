# yaml-language-server: $schema=methodology.schema.json
format: 1
name: S&P 500 VIX Futures Indices
kind: futures
description: Long positions in VIX futures, rolled a little every day so that the time to expiry stays the same.
source: S&P VIX Futures Indices Methodology
notice: Indexwright is not affiliated with S&P Dow Jones Indices or Cboe. These results are not official index levels.

calendar: nyse
root: VX
weighting: quantities
unpriced_months: [interpolate, extrapolate]
stale_limit: 5
rate: DTB3
interest: added

assumptions:
  - id: bill-rate
    says: DTB3 is the secondary market's rate for 3-month bills. Its first value of each week stands in for that week's auction.
    setting: rate
  - id: stale-limit
    says: A price is carried forward for five business days. After that the month is estimated like one that has no price yet.
    setting: stale_limit

rules:
  - id: roll
    says: >-
      An index holds its first month for the share of the roll period that is left, its last month for the rest, and one of
      each month between. An unscheduled closure counts as a business day.
  - id: excess-return
    says: The excess return is the quantities at today's prices over the same at yesterday's, less 1.
  - id: total-return
    says: The total return adds what a 91-day bill earns over the calendar days since the last close.
  - id: missing-price
    says: A missing price is the last one, and the roll goes on.
  - id: unpriced-month
    says: A month with no price is interpolated or extrapolated, on a straight line in squared price over business days to expiry.
  - id: committee-contracts
    says: The committee can say which contracts are held between two dates.

indices:
  - id: short-term
    name: S&P 500 VIX Short-Term Futures Index
    roll: {type: daily, first_month: 1, last_month: 2}
    base: {date: 2005-12-20, value: 100000}
    publish:
      - {ticker: SPVXSP, currency: USD, return: excess}
      - {ticker: SPVXSTR, currency: USD, return: total}
  - id: 2-month
    name: S&P 500 VIX 2-Month Futures Index
    roll: {type: daily, first_month: 2, last_month: 3}
    base: {date: 2005-12-20, value: 100000}
    publish:
      - {ticker: SPVIX2ME, currency: USD, return: excess}
      - {ticker: SPVIX2MT, currency: USD, return: total}
  - id: 3-month
    name: S&P 500 VIX 3-Month Futures Index
    roll: {type: daily, first_month: 3, last_month: 4}
    base: {date: 2005-12-20, value: 100000}
    publish:
      - {ticker: SPVIX3ME, currency: USD, return: excess}
      - {ticker: SPVIX3MT, currency: USD, return: total}
  - id: 4-month
    name: S&P 500 VIX 4-Month Futures Index
    roll: {type: daily, first_month: 4, last_month: 5}
    base: {date: 2005-12-20, value: 100000}
    publish:
      - {ticker: SPVIX4ME, currency: USD, return: excess}
      - {ticker: SPVIX4MT, currency: USD, return: total}
  - id: mid-term
    name: S&P 500 VIX Mid-Term Futures Index
    roll: {type: daily, first_month: 4, last_month: 7}
    base: {date: 2005-12-20, value: 100000}
    publish:
      - {ticker: SPVXMP, currency: USD, return: excess}
      - {ticker: SPVXMTR, currency: USD, return: total}
  - id: 6-month
    name: S&P 500 VIX 6-Month Futures Index
    roll: {type: daily, first_month: 5, last_month: 8}
    base: {date: 2005-12-20, value: 100000}
    publish:
      - {ticker: SPVIX6ME, currency: USD, return: excess}
      - {ticker: SPVIX6MT, currency: USD, return: total}
