format: 1
name: My futures index
kind: futures
description: The next month's crude oil contract, rolled over five days of each month.

calendar: nyse
root: CL
roll: {type: monthly, contracts: G H J K M N Q U V X Z F, first_day: 5, last_day: 9}

rules:
  - id: roll
    says: At the closes of business days 5 to 9, a fifth of the quantity moves to the next contract.

indices:
  - id: oil
    name: My futures index
    base: {date: 2023-12-29, value: 100}
    publish:
      - {ticker: MYINDEX, currency: USD, return: excess}
