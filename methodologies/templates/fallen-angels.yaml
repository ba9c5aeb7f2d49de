# yaml-language-server: $schema=../methodology.schema.json
format: 1
name: Fallen angels
kind: bond
description: US dollar bonds that have lost their investment grade, with most weight on the latest to fall.
notice: >-
  This is a template in the style of the time-weighted fallen angel indices. It is no provider's index, and some of its
  thresholds are unconfirmed.

calendar: sifma
schedule: {frequency: monthly, reference: T-3}
cash: reinvest
statistics_rating: middle_rating

measures:
  has_served:
    says: A bond has served its time after 60 months in a row.
    is: rebalancings_in >= 60

rules:
  - id: dollar
    says: The bond is in US dollars.
    require: currency = 'USD'
  - id: priced
    says: The bond has a price on the reference date.
    require: priced_between(reference_date, reference_date)
  - id: high-yield
    says: The middle rating is now below BBB-.
    require: middle_rating < 'BBB-'
  - id: fallen
    says: At some earlier time, the middle rating was BBB- or better.
    require: ever(middle_rating >= 'BBB-')
  - id: not-in-default
    says: A bond that has defaulted, and so trades flat, is out.
    require: flat_date is empty
  - id: time-served
    says: A bond that has served its time leaves, and does not return.
    exclude: has_served or once(has_served)

weighting:
  id: by-time
  says: A new bond has a weight of one. That falls to a half in its second month, a third in its third, and so on.
  by: 1 / (1 + rebalancings_in)

capping:
  - id: bond-cap
    says: No bond weighs more than five times its share of the members' market value.
    group_by: id
    limit: 5 * market_value / sum(market_value where selected)
  - id: issuer-cap
    says: No issuer weighs more than 5%, if there are enough issuers.
    group_by: issuer
    limit: 5%
    when_infeasible: relax

indices:
  - id: fallen-angels
    name: Fallen angels
    base: {date: 2023-12-29, value: 100}
    publish:
      - {ticker: FALLEN, currency: USD, return: total}
