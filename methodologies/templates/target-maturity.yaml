# yaml-language-server: $schema=../methodology.schema.json
format: 1
name: Target maturity
kind: bond
description: Investment-grade US dollar corporate bonds that are due in 2028. The index turns into cash, and ends with that year.
notice: >-
  This is a template in the style of the indices behind defined-maturity bond funds. It is no provider's index, and some of its
  thresholds are unconfirmed.

calendar: sifma
schedule: {frequency: monthly, reference: T-3}

# For another year, change it in each place where 2028, or the year before it, is written.
cash:
  versions:
    - {until: 2027-12-31, value: hold}
    - {after: 2027-12-31, value: keep}
cash_rate: BILL

rules:
  - id: dollar-corporate
    says: The bond is a company's, in US dollars.
    require: issuer_type = 'corporate' and currency = 'USD'
  - id: investment-grade
    says: The middle rating is BBB- or better.
    require: middle_rating >= 'BBB-'
  - id: fixed-coupon
    says: The coupon is fixed.
    require: coupon_type = 'fixed'
  - id: due
    says: The bond matures in 2028.
    require: year(maturity) = 2028
  - id: no-additions
    says: No bond joins during 2028. What the members pay is kept as cash, and earns the bill rate.
    require: is_member or year(rebalance_date) < 2028

capping:
  - id: issuer-cap
    says: No issuer weighs more than 5%, if there are enough issuers or there is cash to take the excess.
    group_by: issuer
    limit: 5%
    when_infeasible: relax

indices:
  - id: target-maturity
    name: Target maturity 2028
    base: {date: 2023-12-29, value: 100}
    last_value_date: 2028-12-31
    publish:
      - {ticker: MATURITY-2028, currency: USD, return: total}
