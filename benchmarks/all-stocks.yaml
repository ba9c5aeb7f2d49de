format: 1
name: Every stock, capped
kind: equity
calendar: nyse
schedule: {frequency: quarterly, month: March, day: third Friday, reference: T-5}
withholding: 30%
rules:
  - id: traded
    says: The stock has a price on the reference date.
    require: priced_between(reference_date, reference_date)
capping:
  - {id: company-cap, says: No company is above 5%., group_by: company, limit: 5%}
indices:
  - id: all
    name: Every stock
    base: {date: 2004-03-19, value: 1000}
    publish: [{ticker: ALL, currency: USD, return: total}]
