# yaml-language-server: $schema=../calendar.schema.json
name: Bank holidays in Sydney
years: {from: 2000, to: 2099}
holidays:
  - {name: New Year's Day, day: 1 January, observed: next-free-weekday}
  - {name: Australia Day, day: 26 January, observed: next-free-weekday}
  - {name: Good Friday, day: Easter - 2}
  - {name: Easter Monday, day: Easter + 1}
  - {name: Anzac Day, day: 25 April, to: 2025}
  - {name: Anzac Day, day: 25 April, observed: next-free-weekday, from: 2026}
  - {name: Sovereign's Birthday, day: second Monday of June}
  - {name: Bank Holiday, day: first Monday of August}
  - {name: Labour Day, day: first Monday of October}
  - {name: Christmas Day, day: 25 December, observed: next-free-weekday}
  - {name: Boxing Day, day: 26 December, observed: next-free-weekday}
closures:
  2010-04-26: Anzac Day (observed)
  2011-04-26: Anzac Day, moved from Easter Monday
  2022-09-22: Day of mourning for Elizabeth II
