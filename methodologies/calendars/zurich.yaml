# yaml-language-server: $schema=../calendar.schema.json
name: Bank holidays in Zurich
years: {from: 2000, to: 2099}
holidays:
  - {name: New Year's Day, day: 1 January}
  - {name: Berchtold's Day, day: 2 January}
  - {name: Good Friday, day: Easter - 2}
  - {name: Easter Monday, day: Easter + 1}
  - {name: Labour Day, day: 1 May}
  - {name: Ascension Day, day: Easter + 39}
  - {name: Whit Monday, day: Easter + 50}
  - {name: National Day, day: 1 August}
  - {name: Christmas Day, day: 25 December}
  - {name: St Stephen's Day, day: 26 December}

closures:
  2000-01-03: Millennium
