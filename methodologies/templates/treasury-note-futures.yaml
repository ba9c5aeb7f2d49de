# yaml-language-server: $schema=../methodology.schema.json
format: 1
name: 10-year Treasury note futures
kind: futures
description: The nearest quarterly contract on the 10-year note, rolled before its holder could be made to take delivery.
notice: This is a template in the style of common bond futures indices. It is no provider's index.

calendar: nyse
root: TY
roll: {type: before-date, date: first-notice, days: 3, ends_before: 2, months: H M U Z}
rate: DTB3
interest: compounded

rules:
  - id: roll
    says: A third of the quantity moves to the next quarterly contract at each of three closes. The last is two business days before first notice.
  - id: total-return
    says: The total return adds a day's return on a 91-day bill, and compounds that return over any days on which the market was closed.

indices:
  - id: ten-year-note
    name: 10-year Treasury note futures
    base: {date: 1989-01-03, value: 100}
    publish:
      - {ticker: NOTE10-ER, currency: USD, return: excess}
      - {ticker: NOTE10-TR, currency: USD, return: total}
