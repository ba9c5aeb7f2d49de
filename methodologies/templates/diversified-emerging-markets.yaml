# yaml-language-server: $schema=../methodology.schema.json
format: 1
name: Diversified emerging markets
kind: bond
description: US dollar bonds of emerging governments, with the largest borrowers scaled down.
notice: >-
  This is a template in the style of the diversified emerging market bond benchmarks. It is no provider's index, and some of its
  thresholds are unconfirmed.

calendar: sifma
schedule: {frequency: monthly, reference: T-3}
cash: reinvest

fields:
  emerging: flag

measures:
  country_par:
    says: A country's size is the par of its bonds in the index.
    is: sum(par per country where selected)
  average_par: sum(par where selected) / count(distinct country where selected)
  largest_par: highest(country_par where selected)
  counted_share:
    says: >-
      A country up to the average size counts in full. The largest counts for at most twice the average, and those in
      between lie on a straight line.
    is: >-
      if country_par <= average_par then 1
      else min(1, average_par * (1 + (country_par - average_par) / (largest_par - average_par)) / country_par)

rules:
  - id: emerging-government
    says: The issuer is the government of an emerging country, or one of its agencies.
    require: emerging and issuer_type in ['sovereign', 'agency']
  - id: dollar
    says: The bond is in US dollars.
    require: currency = 'USD'
  - id: size
    says: At least US$1 billion is outstanding.
    require: par >= 1 billion
  - id: term
    says: A bond joins with at least two and a half years to run, and leaves with under one.
    require: maturity >= (if is_member then month_end + 1 year else month_end + 30 months)
  - id: default
    says: A member that defaults stays in, and trades flat. A bond in default cannot join.
    require: is_member or flat_date is empty

weighting:
  id: diversified
  says: Each bond weighs its market value times the share of its country that counts.
  by: market_value * counted_share

indices:
  - id: diversified-emerging-markets
    name: Diversified emerging markets
    base: {date: 2023-12-29, value: 100}
    publish:
      - {ticker: EMERGING, currency: USD, return: total}
