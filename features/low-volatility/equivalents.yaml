"inverse-volatility: 1 / volatility -> 0.99 / volatility": Weights are in proportion to the formula, so its scale plays no part.
"inverse-volatility: 1 / volatility -> 1.01 / volatility": Weights are in proportion to the formula, so its scale plays no part.
