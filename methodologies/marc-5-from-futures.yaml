# yaml-language-server: $schema=methodology.schema.json
format: 1
extends: marc-5
name: S&P MARC 5% Index, from contract prices
description: MARC 5%, with its gold and Treasury components calculated from the prices of futures contracts in the same run.

components:
  - {series: SP500TR, return: total}
  - {methodology: commodity-futures, index: SPGSGCP}
  - {methodology: treasury-note-futures, index: NOTE10-ER}

assumptions:
  - id: treasury-roll
    says: >-
      The Treasury component follows the template treasury-note-futures. Its roll days are not taken from S&P's own futures
      methodology, so its returns can differ from the official component's around each roll.
    setting: components
