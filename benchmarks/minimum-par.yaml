# The yardstick for formulas.yaml, on the invented municipal bonds.
format: 1
name: Minimum par
kind: bond
calendar: sifma
schedule: {frequency: monthly, reference: T-3}
rules:
  - {id: size, says: US$25 million is outstanding., require: par >= 25 million}
indices:
  - id: benchmark
    name: Benchmark
    base: {date: 2022-01-31, value: 100}
    publish: [{ticker: BENCH, currency: USD}]
