# yaml-language-server: $schema=../methodology.schema.json
format: 1
name: Inflation-linked
kind: bond
description: US dollar government bonds whose payments follow inflation.
notice: >-
  This is a template in the style of the inflation-linked government bond benchmarks. It is no provider's index, and some of its
  thresholds are unconfirmed.

calendar: sifma
schedule: {frequency: monthly, reference: T-3}
cash: hold
settlement: {lag: 1 day}

fields:
  central_bank_holdings: number

measures:
  public_par:
    says: What the central bank holds does not count. Both amounts are before inflation.
    is: par - central_bank_holdings

rules:
  - id: dollar-government
    says: The bond is a government's, in US dollars.
    require: issuer_type = 'sovereign' and currency = 'USD'
  - id: linked
    says: The bond's payments follow a price index.
    require: inflation_index is not empty
  - id: size
    says: The public par is at least US$500 million.
    require: public_par >= 500 million
  - id: term
    says: At least a year is left to run from the end of the month.
    require: maturity >= month_end + 1 year

weighting:
  id: public-value
  says: Each bond weighs the market value of its public par, with inflation.
  by: market_value * public_par / par

indices:
  - id: inflation-linked
    name: Inflation-linked
    base: {date: 2023-12-29, value: 100}
    publish:
      - {ticker: LINKERS, currency: USD, return: total}
