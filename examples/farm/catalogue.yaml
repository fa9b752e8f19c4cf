# A made-up farm of three turbines, with made-up scores and data. Its log has Galeward's plain layout.
name: example

modes:
  - id: bearing
    assembly: Main bearing
    name: Bearing damage
    severity: 7
    detection: 6
    signals:
      - signal: main_bearing_temp
  - id: generator
    assembly: Generator
    name: Overheating
    severity: 7
    detection: 2
    signals:
      - {signal: generator_housing_temp, limit: 75}
  - id: pitch
    assembly: Pitch system
    name: Wrong pitch angle
    stops: {codes: [310, 311]}
    warnings: {codes: [300]}
  - id: yaw
    assembly: Yaw system
    name: Hydraulic leakage
    stops: {codes: [410]}
