# Made-up judgements on the made-up criteria of examples/cable-faults.csv.
judgements:
  consequence/likelihood: moderate
groups:
  consequence:
    judgements:
      safety/downtime: 2
      safety/repair cost: 4
      downtime/repair cost: 2
  likelihood:
    weights: {fault rate: 3, warning time: 1}
