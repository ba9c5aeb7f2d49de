# yaml-language-server: $schema=../methodology.schema.json
format: 1
name: Liquid investment grade
kind: bond
description: Large US dollar bonds of large investment-grade issuers, chosen so that turnover stays low.
notice: >-
  This is a template in the style of the liquid indices that bond funds track. It is no provider's index, and some of its
  thresholds are unconfirmed.

calendar: sifma
schedule: {frequency: monthly, reference: T-3}
cash: reinvest
settlement: {lag: 1 day, month_end: first-of-next-month}
entry_price: ask
statistics_rating: average_rating

measures:
  issuer_par:
    says: An issuer's size counts its priced, investment-grade dollar bonds, however small or short.
    is: sum(par per issuer where passes('dollar', 'priced', 'investment-grade'))
  is_new_member:
    says: For its first six months, a member is not put out for being small.
    is: is_member and rebalancings_in < 6

rules:
  - id: dollar
    says: The bond is in US dollars.
    require: currency = 'USD'
  - id: priced
    says: The bond has a price on the reference date.
    require: priced_between(reference_date, reference_date)
  - id: investment-grade
    says: The agencies' ratings average BBB- or better.
    require: average_rating >= 'BBB-'
  - id: issuer-size
    says: The issuer's size is at least US$2 billion.
    require: issuer_par >= 2 billion
    unless: is_new_member
  - id: size
    says: The bond's own size is at least US$750 million.
    require: par >= 750 million
    unless: is_new_member
  - id: term
    says: A bond joins with at least three and a half years to run, and leaves with under three.
    require: years_between(month_end, maturity) >= (if is_member then 3 else 3.5)
  - id: lockout
    says: After it leaves, a bond misses three rebalancings before it can return.
    exclude: rebalancings_out < 3

capping:
  - id: issuer-cap
    says: No issuer weighs more than 3%, if there are enough issuers.
    group_by: issuer
    limit: 3%
    when_infeasible: relax

indices:
  - id: liquid-investment-grade
    name: Liquid investment grade
    base: {date: 2023-12-29, value: 100}
    publish:
      - {ticker: LIQUID, currency: USD, return: total}
