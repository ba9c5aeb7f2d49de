"by-time: 1 / (1 + rebalancings_in) -> 0.99 / (1 + rebalancings_in)": Weights are in proportion to the formula, so its scale plays no part.
"by-time: 1 / (1 + rebalancings_in) -> 1.01 / (1 + rebalancings_in)": Weights are in proportion to the formula, so its scale plays no part.
