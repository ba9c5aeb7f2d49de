# yaml-language-server: $schema=../calendar.schema.json
name: Bank holidays in England and Wales
years: {from: 1989, to: 2099}
holidays:
  - {name: New Year's Day, day: 1 January, observed: next-free-weekday}
  - {name: Good Friday, day: Easter - 2}
  - {name: Easter Monday, day: Easter + 1}
  - {name: Early May bank holiday, day: first Monday of May, except_years: [1995, 2020]}
  - {name: Spring bank holiday, day: last Monday of May, except_years: [2002, 2012, 2022]}
  - {name: Summer bank holiday, day: last Monday of August}
  - {name: Christmas Day, day: 25 December, observed: next-free-weekday}
  - {name: Boxing Day, day: 26 December, observed: next-free-weekday}
closures:
  1995-05-08: Early May bank holiday, moved to VE Day
  1999-12-31: Millennium
  2002-06-03: Golden Jubilee
  2002-06-04: Spring bank holiday, moved
  2011-04-29: Royal wedding
  2012-06-04: Spring bank holiday, moved
  2012-06-05: Diamond Jubilee
  2020-05-08: Early May bank holiday, moved to VE Day
  2022-06-02: Spring bank holiday, moved
  2022-06-03: Platinum Jubilee
  2022-09-19: State funeral of Elizabeth II
  2023-05-08: Coronation of Charles III
