# yaml-language-server: $schema=../calendar.schema.json
# The days on which no Treasury yield was published stand in for SIFMA's own recommendations.
name: US bond market
years: {from: 1989, to: 2099}
holidays:
  - {name: New Year's Day, day: 1 January, observed: sunday-to-monday}
  - {name: Martin Luther King Day, day: third Monday of January}
  - {name: Washington's Birthday, day: third Monday of February}
  - {name: Good Friday, day: Easter - 2, to: 1995}
  # The market opens for the jobs report, which comes out on the month's first Friday.
  - {name: Good Friday, day: Easter - 2, from: 1996, except_between: [1 April, 7 April]}
  - {name: Memorial Day, day: last Monday of May}
  - {name: Juneteenth, day: 19 June, observed: nearest-weekday, from: 2022}
  - {name: Independence Day, day: 4 July, observed: nearest-weekday}
  - {name: Labor Day, day: first Monday of September}
  - {name: Columbus Day, day: second Monday of October}
  - {name: Veterans Day, day: 11 November, observed: sunday-to-monday}
  - {name: Thanksgiving, day: fourth Thursday of November}
  - {name: Christmas Day, day: 25 December, observed: nearest-weekday}
closures:
  1994-04-27: Mourning for President Nixon
  2001-09-11: September 11 attacks
  2001-09-12: September 11 attacks
  2004-06-11: Mourning for President Reagan
  2012-10-30: Hurricane Sandy
  2018-12-05: Mourning for President George H. W. Bush
