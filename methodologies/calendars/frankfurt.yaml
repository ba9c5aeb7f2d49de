# yaml-language-server: $schema=../calendar.schema.json
name: Bank holidays in Frankfurt
years: {from: 2000, to: 2099}
holidays:
  - {name: New Year's Day, day: 1 January}
  - {name: Good Friday, day: Easter - 2}
  - {name: Easter Monday, day: Easter + 1}
  - {name: Labour Day, day: 1 May}
  - {name: Ascension Day, day: Easter + 39}
  - {name: Whit Monday, day: Easter + 50}
  - {name: Corpus Christi, day: Easter + 60}
  - {name: Day of German Unity, day: 3 October}
  - {name: Christmas Eve, day: 24 December}
  - {name: Christmas Day, day: 25 December}
  - {name: Second day of Christmas, day: 26 December}
  - {name: New Year's Eve, day: 31 December}
closures:
  2017-10-31: 500 years of the Reformation
