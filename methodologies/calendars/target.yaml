# yaml-language-server: $schema=../calendar.schema.json
name: Days on which the euro's payment system, TARGET, is closed
years: {from: 1999, to: 2099}
holidays:
  - {name: New Year's Day, day: 1 January}
  - {name: Good Friday, day: Easter - 2, from: 2000}
  - {name: Easter Monday, day: Easter + 1, from: 2000}
  - {name: Labour Day, day: 1 May, from: 2000}
  - {name: Christmas Day, day: 25 December}
  - {name: Day after Christmas, day: 26 December, from: 2000}
closures:
  1999-12-31: Millennium
  2001-12-31: Changeover to euro notes and coins
