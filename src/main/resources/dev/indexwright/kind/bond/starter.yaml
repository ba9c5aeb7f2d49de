format: 1
name: My bond index
kind: bond
description: Large, investment-grade bonds, weighted by market value.

calendar: sifma
schedule: {frequency: monthly, reference: T-3, announcement: T-2}

rules:
  - id: minimum-par
    says: At least US$25 million is outstanding.
    require: par >= 25 million
  - id: investment-grade
    says: No agency rates the bond below BBB-, and at least one rates it.
    require: lowest_rating >= 'BBB-'
  - id: minimum-term
    says: At least a year is left from the end of the month.
    require: maturity >= month_end + 1 year

indices:
  - id: broad
    name: My bond index
    base: {date: 2023-12-29, value: 100}
    publish:
      - {ticker: MYINDEX, currency: USD, return: total}
