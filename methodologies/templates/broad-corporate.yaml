# yaml-language-server: $schema=../methodology.schema.json
format: 1
name: Broad corporate
kind: bond
description: Investment-grade US dollar corporate bonds with a fixed coupon, weighted by market value.
notice: >-
  This is a template in the style of the broad corporate bond benchmarks. It is no provider's index, and some of its
  thresholds are unconfirmed.

calendar: sifma
schedule: {frequency: monthly, reference: T-3}
cash: hold
settlement: {lag: 1 day, month_end: first-of-next-month}
entry_price: ask
statistics_rating: middle_rating

rules:
  - id: dollar-corporate
    says: The bond is a company's, in US dollars.
    require: issuer_type = 'corporate' and currency = 'USD'
  - id: investment-grade
    says: The middle rating is BBB- or better.
    require: middle_rating >= 'BBB-'
  - id: size
    says: At least US$300 million is outstanding.
    require: par >= 300 million
  - id: term
    says: At least a year is left to run from the end of the month.
    require: maturity >= month_end + 1 year
  - id: fixed-coupon
    says: The coupon is fixed. A fixed-to-float bond is in until a year before it floats.
    require: >-
      coupon_type in ['fixed', 'step', 'zero']
      or coupon_type = 'fixed-to-float' and float_date >= month_end + 1 year

indices:
  - id: broad-corporate
    name: Broad corporate
    base: {date: 2023-12-29, value: 100}
    publish:
      - {ticker: CORPORATE, currency: USD, return: total}
