# A liquid index, whose rules read groups, verdicts and memory.
format: 1
extends: minimum-par.yaml
name: Formulas
measures:
  issuer_par: sum(par per issuer where passes('rated', 'quoted'))
  newcomer: is_member and rebalancings_in < 6
rules:
  - {id: size, unless: newcomer}
  - {id: rated, says: It is investment grade on average., require: average_rating >= 'BBB-'}
  - {id: quoted, says: It is priced on the day., require: "priced_between(reference_date, reference_date)"}
  - {id: issuer, says: Its issuer has US$100 million of such bonds., require: issuer_par >= 100 million, unless: newcomer}
  - {id: life, says: It has longer to run if it is new., require: "years_between(month_end, maturity) >= (if is_member then 3 else 3.5)"}
  - {id: lockout, says: A leaver waits three months., exclude: rebalancings_out < 3}
capping:
  - {id: issuer-cap, says: An issuer is at most 8%., group_by: issuer, limit: 8%}
