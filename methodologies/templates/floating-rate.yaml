# yaml-language-server: $schema=../methodology.schema.json
format: 1
name: Floating rate
kind: bond
description: Investment-grade US dollar floating-rate notes with under five years to run.
notice: >-
  This is a template in the style of the floating-rate note benchmarks. It is no provider's index, and some of its
  thresholds are unconfirmed.

calendar: sifma
schedule: {frequency: monthly, reference: T-3}
cash: hold
statistics_rating: middle_rating

rules:
  - id: dollar
    says: The bond is in US dollars.
    require: currency = 'USD'
  - id: floating
    says: The coupon floats from the start.
    require: coupon_type = 'floating'
  - id: investment-grade
    says: The middle rating is BBB- or better.
    require: middle_rating >= 'BBB-'
  - id: size
    says: At least US$300 million is outstanding.
    require: par >= 300 million
  - id: term
    says: From the end of the month, at least one month and under five years are left to run.
    require: maturity >= month_end + 1 month and maturity < month_end + 5 years

indices:
  - id: floating-rate
    name: Floating rate
    base: {date: 2023-12-29, value: 100}
    publish:
      - {ticker: FLOATING, currency: USD, return: total}
