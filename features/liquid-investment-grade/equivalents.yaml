"term: years_between(month_end, maturity) >= (if is_member -> years_between(month_end, maturity) > (if is_member": No whole number of days is exactly 3 or 3.5 times 365.25.
