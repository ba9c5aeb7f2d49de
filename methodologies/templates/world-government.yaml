# yaml-language-server: $schema=../methodology.schema.json
format: 1
name: World government
kind: bond
description: Local-currency bonds of large, well-rated governments, unhedged and hedged into US dollars.
notice: >-
  This is a template in the style of the world government bond benchmarks. It is no provider's index, and some of its
  thresholds are unconfirmed.

calendar: target
schedule: {frequency: monthly, reference: T-3}
cash: hold

fields:
  central_bank_holdings: number

tables:
  minimum_size: {USD: 5 billion, EUR: 2.5 billion, GBP: 2 billion, JPY: 500 billion, CAD: 2.5 billion, AUD: 750 million}

measures:
  public_par:
    says: What the central bank holds does not count.
    is: par - central_bank_holdings
  market_size:
    says: A market's size is the public par of its eligible bonds, in US dollars.
    is: sum(in_currency(public_par, 'USD') per country where passes('government', 'size', 'term'))
  market_rating:
    says: A market's rating is the lowest that any agency gives to one of its eligible bonds.
    is: lowest(lowest_rating per country where passes('government', 'size', 'term'))
  market_is_in: any(is_member per country)

rules:
  - id: government
    says: The bond is a government's, with a fixed coupon.
    require: issuer_type = 'sovereign' and coupon_type = 'fixed'
  - id: size
    says: The public par is at least the minimum for its currency.
    require: public_par >= minimum_size[currency]
  - id: term
    says: At least a year is left to run from the end of the month.
    require: maturity >= month_end + 1 year
  - id: market-rating
    says: A market joins when it is rated A- or better. It leaves, with all its bonds, below BBB-.
    require: if market_is_in then market_rating >= 'BBB-' else market_rating >= 'A-'
  - id: market-size
    says: A market joins at a size of US$50 billion. It leaves, with all its bonds, below US$25 billion.
    require: market_size >= (if market_is_in then 25 billion else 50 billion)

weighting:
  id: public-value
  says: Each bond weighs the market value of its public par.
  by: market_value * public_par / par

capping:
  - id: country-cap
    says: No country weighs more than 25%, if there are enough countries.
    group_by: country
    limit: 25%
    when_infeasible: relax

indices:
  - id: world-government
    name: World government
    base: {date: 2023-12-29, value: 100}
    publish:
      - {ticker: WORLD, currency: USD, return: total}

variants:
  - id: world-government-hedged
    name: World government, hedged
    type: hedged
    of: WORLD
    currency: USD
    ticker: WORLD-HEDGED
