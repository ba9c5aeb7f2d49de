format: 1
name: MARC 5%, written as a strategy
kind: strategy
calendar: nyse
components:
  equities: {series: SP500TR, return: total}
  gold: {series: GOLD_ER, return: excess}
  notes: {series: UST10_ER, return: excess}
rate: FEDFUNDS
schedule: {frequency: daily}

measures:
  e: ln(equities / lag(equities, 1) - interest)
  g: ln(gold / lag(gold, 1))
  n: ln(notes / lag(notes, 1))
  own: if id = 'equities' then e else if id = 'gold' then g else n
  score: 1 / sqrt(ewma(own * own, 97%, 60))
  share: score / sum(score)
  share_e: sum(share where id = 'equities')
  share_g: sum(share where id = 'gold')
  share_n: sum(share where id = 'notes')
  short_term: sum(share * (share_e * ewma(own * e, 94%, 60) + share_g * ewma(own * g, 94%, 60) + share_n * ewma(own * n, 94%, 60)))
  long_term: sum(share * (share_e * ewma(own * e, 97%, 60) + share_g * ewma(own * g, 97%, 60) + share_n * ewma(own * n, 97%, 60)))
  exposure: share * min(5% / sqrt(252 * max(short_term, long_term)), 150%)

# A weight earns from the next day, so one more day makes MARC's two.
weights: coalesce(lag(exposure, 1), exposure)

indices:
  - id: marc-5
    name: MARC 5%
    base: {date: 1989-12-06, value: 100}
    publish:
      - {ticker: SPMARC5P, currency: USD, return: excess}
      - {ticker: SPMARC5T, currency: USD, return: total}
