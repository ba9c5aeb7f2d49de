# yaml-language-server: $schema=../calendar.schema.json
name: Every Monday to Friday
years: {from: 1900, to: 2199}
