# yaml-language-server: $schema=../calendar.schema.json
name: Bank holidays in Toronto
years: {from: 2000, to: 2099}
holidays:
  - {name: New Year's Day, day: 1 January, observed: next-free-weekday}
  - {name: Family Day, day: third Monday of February, from: 2008}
  - {name: Good Friday, day: Easter - 2}
  - {name: Victoria Day, day: Monday before 25 May}
  - {name: Canada Day, day: 1 July, observed: next-free-weekday}
  - {name: Civic Holiday, day: first Monday of August}
  - {name: Labour Day, day: first Monday of September}
  - {name: National Day for Truth and Reconciliation, day: 30 September, observed: next-free-weekday, from: 2021}
  - {name: Thanksgiving, day: second Monday of October}
  - {name: Remembrance Day, day: 11 November, observed: next-free-weekday}
  - {name: Christmas Day, day: 25 December, observed: next-free-weekday}
  - {name: Boxing Day, day: 26 December, observed: next-free-weekday}
