# The bare family to which each scenario in this folder adds its own rules.
format: 1
name: Formulas
kind: bond
calendar: weekdays
schedule: {frequency: monthly, reference: T-2}
fields:
  held: number
  score: {type: number, optional: true}
indices:
  - id: all
    name: All
    base: {date: 2024-01-31, value: 100}
    publish: [{ticker: ALL, currency: USD}]
