# The second set of weights in the sensitivity analysis of Chen et al., with detection first.
weights: {severity: 0.253, occurrence: 0.104, detection: 0.643}
