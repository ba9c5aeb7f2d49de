# yaml-language-server: $schema=../calendar.schema.json
name: Public holidays in South Africa
years: {from: 2000, to: 2099}
holidays:
  - {name: New Year's Day, day: 1 January, observed: sunday-to-monday}
  - {name: Human Rights Day, day: 21 March, observed: sunday-to-monday}
  - {name: Good Friday, day: Easter - 2}
  - {name: Family Day, day: Easter + 1}
  - {name: Freedom Day, day: 27 April, observed: sunday-to-monday}
  - {name: Workers' Day, day: 1 May, observed: sunday-to-monday}
  - {name: Youth Day, day: 16 June, observed: sunday-to-monday}
  - {name: National Women's Day, day: 9 August, observed: sunday-to-monday}
  - {name: Heritage Day, day: 24 September, observed: sunday-to-monday}
  - {name: Day of Reconciliation, day: 16 December, observed: sunday-to-monday}
  - {name: Christmas Day, day: 25 December}
  - {name: Day of Goodwill, day: 26 December, observed: sunday-to-monday}
closures:
  2000-01-03: Millennium
  2000-12-05: Local elections
  2004-04-14: National election
  2006-03-01: Local elections
  2008-05-02: In place of Human Rights Day, which fell on Good Friday
  2009-04-22: National election
  2011-05-18: Local elections
  2011-12-27: In place of Christmas Day
  2014-05-07: National election
  2016-08-03: Local elections
  2016-12-27: In place of Christmas Day
  2019-05-08: National election
  2021-11-01: Local elections
  2022-12-27: In place of Christmas Day
  2023-12-15: Rugby World Cup victory
  2024-05-29: National election
