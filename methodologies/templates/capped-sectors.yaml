# yaml-language-server: $schema=../methodology.schema.json
format: 1
name: Capped sectors
kind: equity
description: An index for each of eleven sectors, by float-adjusted market value, capped so that a US fund can track it.
notice: This is a template in the style of common capped sector indices. It is no provider's index.

calendar: nyse
schedule:
  frequency: quarterly
  month: March
  day: third Friday
  reference: Wednesday before the second Friday
recapping: {frequency: quarterly, month: March, day: last business day, reference: T-1}

rules:
  - id: counted
    says: The stock has a share count on the reference date.
    require: shares is not empty

capping:
  - id: company-cap
    says: If any company weighs more than 24%, every company is capped at 23%.
    group_by: company
    when_above: 24%
    limit: 23%
  - id: concentration
    says: If the companies above 4.8% weigh more than 50% together, they are scaled to 45%, and no other weighs more than 4.5%.
    group_by: company
    procedure: scale-together
    large_from: 4.8%
    limit: 50%
    scale_to: 45%
    reduce_to: 4.5%

indices:
  - id: communication-services
    name: Communication Services, capped
    base: {date: 2023-12-29, value: 1000}
    rules:
      - id: sector
        says: The stock's sector is Communication Services.
        require: contains(sector, 'Communication')
    publish: [{ticker: COMMUNICATION-SERVICES, currency: USD, return: total}]
  - id: consumer-discretionary
    name: Consumer Discretionary, capped
    base: {date: 2023-12-29, value: 1000}
    rules:
      - id: sector
        says: The stock's sector is Consumer Discretionary.
        require: sector = 'Consumer Discretionary'
    publish: [{ticker: CONSUMER-DISCRETIONARY, currency: USD, return: total}]
  - id: consumer-staples
    name: Consumer Staples, capped
    base: {date: 2023-12-29, value: 1000}
    rules:
      - id: sector
        says: The stock's sector is Consumer Staples.
        require: sector = 'Consumer Staples'
    publish: [{ticker: CONSUMER-STAPLES, currency: USD, return: total}]
  - id: energy
    name: Energy, capped
    base: {date: 2023-12-29, value: 1000}
    rules:
      - id: sector
        says: The stock's sector is Energy.
        require: sector = 'Energy'
    publish: [{ticker: ENERGY, currency: USD, return: total}]
  - id: financials
    name: Financials, capped
    base: {date: 2023-12-29, value: 1000}
    rules:
      - id: sector
        says: The stock's sector is Financials.
        require: sector = 'Financials'
    publish: [{ticker: FINANCIALS, currency: USD, return: total}]
  - id: health-care
    name: Health Care, capped
    base: {date: 2023-12-29, value: 1000}
    rules:
      - id: sector
        says: The stock's sector is Health Care.
        require: sector = 'Health Care'
    publish: [{ticker: HEALTH-CARE, currency: USD, return: total}]
  - id: industrials
    name: Industrials, capped
    base: {date: 2023-12-29, value: 1000}
    rules:
      - id: sector
        says: The stock's sector is Industrials.
        require: sector = 'Industrials'
    publish: [{ticker: INDUSTRIALS, currency: USD, return: total}]
  - id: information-technology
    name: Information Technology, capped
    base: {date: 2023-12-29, value: 1000}
    rules:
      - id: sector
        says: The stock's sector is Information Technology.
        require: sector = 'Information Technology'
    publish: [{ticker: INFORMATION-TECHNOLOGY, currency: USD, return: total}]
  - id: materials
    name: Materials, capped
    base: {date: 2023-12-29, value: 1000}
    rules:
      - id: sector
        says: The stock's sector is Materials.
        require: sector = 'Materials'
    publish: [{ticker: MATERIALS, currency: USD, return: total}]
  - id: real-estate
    name: Real Estate, capped
    base: {date: 2023-12-29, value: 1000}
    rules:
      - id: sector
        says: The stock's sector is Real Estate.
        require: sector = 'Real Estate'
    publish: [{ticker: REAL-ESTATE, currency: USD, return: total}]
  - id: utilities
    name: Utilities, capped
    base: {date: 2023-12-29, value: 1000}
    rules:
      - id: sector
        says: The stock's sector is Utilities.
        require: sector = 'Utilities'
    publish: [{ticker: UTILITIES, currency: USD, return: total}]
