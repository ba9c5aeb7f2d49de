# The change that `compare` is timed on.
format: 1
extends: national-amt-free-muni
rules:
  - id: minimum-par
    says: At least US$30 million is outstanding.
    require: face_held >= 30 million
