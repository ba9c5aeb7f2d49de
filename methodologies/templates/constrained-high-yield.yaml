# yaml-language-server: $schema=../methodology.schema.json
format: 1
name: Constrained high yield
kind: bond
description: US dollar corporate bonds below investment grade, with a cap on each issuer.
notice: >-
  This is a template in the style of the issuer-capped high yield benchmarks. It is no provider's index, and some of its
  thresholds are unconfirmed.

calendar: sifma
schedule: {frequency: monthly, reference: T-3}
cash: hold
settlement: {lag: 1 day}
statistics_rating: average_rating

rules:
  - id: dollar-corporate
    says: The bond is a company's, in US dollars.
    require: issuer_type = 'corporate' and currency = 'USD'
  - id: high-yield
    says: The average rating is below BBB-.
    require: average_rating < 'BBB-'
  - id: size
    says: At least US$250 million is outstanding.
    require: par >= 250 million
  - id: term-at-issue
    says: The bond had at least 18 months to run when it was issued.
    require: maturity >= issue_date + 18 months
  - id: term
    says: At least a year is left to run from the end of the month.
    require: maturity >= month_end + 1 year
  - id: coupon
    says: The coupon is fixed, and is paid in cash or in kind.
    require: coupon_type in ['fixed', 'step', 'zero', 'pik']
  - id: not-in-default
    says: A bond that has defaulted, and so trades flat, is out.
    require: flat_date is empty

capping:
  - id: issuer-cap
    says: No issuer weighs more than 2%. If there are fewer than 50, all weigh the same.
    group_by: issuer
    limit: max(2%, 1 / count(distinct issuer where selected))

indices:
  - id: constrained-high-yield
    name: Constrained high yield
    base: {date: 2023-12-29, value: 100}
    publish:
      - {ticker: HIGHYIELD, currency: USD, return: total}
