# The default model. docs/reference/model-file.md describes every key.

# How many times more the first factor matters than the second: [least, likeliest, most].
# These are the judgements of Chen et al.; docs/method/fuzzy-fmea.md gives the source.
judgements:
  severity/occurrence: [1, 3, 5]
  severity/detection: [3, 5, 7]
  occurrence/detection: [1, 3, 5]

# The proportions of the 125 rules that conclude low, medium and high.
shares: [3, 3, 4]

# classic is the published inference; monotone is the alternative.
inference: classic
