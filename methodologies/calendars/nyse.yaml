# yaml-language-server: $schema=../calendar.schema.json
name: New York Stock Exchange
years: {from: 1989, to: 2099}
holidays:
  - {name: New Year's Day, day: 1 January, observed: sunday-to-monday}
  - {name: Martin Luther King Day, day: third Monday of January, from: 1998}
  - {name: Washington's Birthday, day: third Monday of February}
  - {name: Good Friday, day: Easter - 2}
  - {name: Memorial Day, day: last Monday of May}
  - {name: Juneteenth, day: 19 June, observed: nearest-weekday, from: 2022}
  - {name: Independence Day, day: 4 July, observed: nearest-weekday}
  - {name: Labor Day, day: first Monday of September}
  - {name: Thanksgiving, day: fourth Thursday of November}
  - {name: Christmas Day, day: 25 December, observed: nearest-weekday}
closures:
  1994-04-27: Mourning for President Nixon
  2001-09-11: September 11 attacks
  2001-09-12: September 11 attacks
  2001-09-13: September 11 attacks
  2001-09-14: September 11 attacks
  2004-06-11: Mourning for President Reagan
  2007-01-02: Mourning for President Ford
  2012-10-29: Hurricane Sandy
  2012-10-30: Hurricane Sandy
  2018-12-05: Mourning for President George H. W. Bush
  2025-01-09: Mourning for President Carter
