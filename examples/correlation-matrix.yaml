# yaml-language-server: $schema=../methodologies/methodology.schema.json
# One matrix of daily percentage changes over a whole run. docs/correlation.md shows how to run it on a levels.csv.
format: 1
name: One-month Credit VIX correlations
kind: correlation
calendar: weekdays
series: [VIXIG, VIXHY, VIXIE, VIXXO]
returns: percent
window: whole-period
