# yaml-language-server: $schema=../calendar.schema.json
name: Bank holidays in Tokyo
years: {from: 2000, to: 2099}
holidays:
  - {name: New Year's Day, day: 1 January}
  - {name: New Year bank holiday, day: 2 January}
  - {name: New Year bank holiday, day: 3 January}
  - {name: Coming of Age Day, day: second Monday of January}
  - {name: National Foundation Day, day: 11 February, observed: sunday-to-monday}
  - {name: Emperor's Birthday, day: 23 February, observed: sunday-to-monday, from: 2020}
  - {name: Showa Day, day: 29 April, observed: sunday-to-monday}
  - {name: Constitution Memorial Day, day: 3 May, observed: sunday-to-next-free-weekday}
  - {name: Day between holidays, day: 4 May, to: 2006}
  - {name: Greenery Day, day: 4 May, observed: sunday-to-next-free-weekday, from: 2007}
  - {name: Children's Day, day: 5 May, observed: sunday-to-monday}
  - {name: Marine Day, day: 20 July, observed: sunday-to-monday, to: 2002}
  - {name: Marine Day, day: third Monday of July, from: 2003, except_years: [2020, 2021]}
  - {name: Mountain Day, day: 11 August, observed: sunday-to-monday, from: 2016, except_years: [2020, 2021]}
  - {name: Respect for the Aged Day, day: 15 September, observed: sunday-to-monday, to: 2002}
  - {name: Respect for the Aged Day, day: third Monday of September, from: 2003}
  - {name: Sports Day, day: second Monday of October, except_years: [2020, 2021]}
  - {name: Culture Day, day: 3 November, observed: sunday-to-monday}
  - {name: Labour Thanksgiving Day, day: 23 November, observed: sunday-to-monday}
  - {name: Emperor's Birthday, day: 23 December, observed: sunday-to-monday, to: 2018}
  - {name: New Year bank holiday, day: 31 December}
  # The equinoxes are announced a year ahead. Later ones are astronomical forecasts.
  - name: Vernal Equinox Day
    day: 19 March
    observed: sunday-to-monday
    only_years: [2092, 2096]
  - name: Vernal Equinox Day
    day: 20 March
    observed: sunday-to-monday
    only_years: [2000, 2001, 2004, 2005, 2008, 2009, 2012, 2013, 2016, 2017, 2020, 2021, 2024, 2025, 2026, 2028, 2029,
      2030, 2032, 2033, 2034, 2036, 2037, 2038, 2040, 2041, 2042, 2044, 2045, 2046, 2048, 2049, 2050, 2052,
      2053, 2054, 2056, 2057, 2058, 2059, 2060, 2061, 2062, 2063, 2064, 2065, 2066, 2067, 2068, 2069, 2070,
      2071, 2072, 2073, 2074, 2075, 2076, 2077, 2078, 2079, 2080, 2081, 2082, 2083, 2084, 2085, 2086, 2087,
      2088, 2089, 2090, 2091, 2093, 2094, 2095, 2097, 2098, 2099]
  - name: Vernal Equinox Day
    day: 21 March
    observed: sunday-to-monday
    only_years: [2002, 2003, 2006, 2007, 2010, 2011, 2014, 2015, 2018, 2019, 2022, 2023, 2027, 2031, 2035, 2039, 2043,
      2047, 2051, 2055]
  - name: Autumnal Equinox Day
    day: 22 September
    observed: sunday-to-monday
    only_years: [2012, 2016, 2020, 2024, 2028, 2032, 2036, 2040, 2044, 2045, 2048, 2049, 2052, 2053, 2056, 2057, 2060,
      2061, 2064, 2065, 2068, 2069, 2072, 2073, 2076, 2077, 2078, 2080, 2081, 2082, 2084, 2085, 2086, 2088,
      2089, 2090, 2092, 2093, 2094, 2096, 2097, 2098]
  - name: Autumnal Equinox Day
    day: 23 September
    observed: sunday-to-monday
    only_years: [2000, 2001, 2002, 2003, 2004, 2005, 2006, 2007, 2008, 2009, 2010, 2011, 2013, 2014, 2015, 2017, 2018,
      2019, 2021, 2022, 2023, 2025, 2026, 2027, 2029, 2030, 2031, 2033, 2034, 2035, 2037, 2038, 2039, 2041,
      2042, 2043, 2046, 2047, 2050, 2051, 2054, 2055, 2058, 2059, 2062, 2063, 2066, 2067, 2070, 2071, 2074,
      2075, 2079, 2083, 2087, 2091, 2095, 2099]
  - {name: Day between holidays, day: 21 September, only_years: [2032, 2049, 2060, 2077, 2088, 2094]}
  - {name: Day between holidays, day: 22 September, only_years: [2009, 2015, 2026, 2037, 2043, 2054, 2071, 2099]}
closures:
  2019-04-30: Day between holidays
  2019-05-01: Accession of the Emperor
  2019-05-02: Day between holidays
  2019-10-22: Enthronement ceremony
  2020-07-23: Marine Day, moved for the Olympic Games
  2020-07-24: Sports Day, moved for the Olympic Games
  2020-08-10: Mountain Day, moved for the Olympic Games
  2021-07-22: Marine Day, moved for the Olympic Games
  2021-07-23: Sports Day, moved for the Olympic Games
  2021-08-09: Mountain Day, moved for the Olympic Games
