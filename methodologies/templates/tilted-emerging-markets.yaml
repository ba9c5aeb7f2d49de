# yaml-language-server: $schema=../methodology.schema.json
format: 1
extends: diversified-emerging-markets
name: Tilted emerging markets
description: The diversified emerging markets index, tilted towards issuers with a better score.

fields:
  esg_score: number

measures:
  score_factor:
    says: A score above 80 keeps its full weight. Each band of 20 below that loses a fifth of it.
    is: if esg_score > 80 then 100% else if esg_score > 60 then 80% else if esg_score > 40 then 60% else 40%

rules:
  - id: score
    says: A bond with a score of 20 or less is out.
    require: esg_score > 20

weighting:
  id: tilted
  says: Each bond's diversified weight is multiplied by the factor for its score.
  by: market_value * counted_share * score_factor

indices:
  - id: diversified-emerging-markets
    name: Tilted emerging markets
    publish:
      - {ticker: EMERGING-TILTED, currency: USD, return: total}
