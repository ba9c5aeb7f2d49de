# An invented proposal, for 'indexwright compare'.
format: 1
extends: national-amt-free-muni
name: Municipal indices with a higher minimum par
rules:
  - id: minimum-par
    says: At least US$35 million is outstanding.
    require: face_held >= 35 million
