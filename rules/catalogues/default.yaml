# Galeward's plain layout. docs/reference/catalogue-file.md describes the format.
# The 15 modes, with their severity and detection, are those that Chen et al. published, as in
# examples/offshore-farm.csv. An event belongs to the mode whose id is its code or its category.
name: default

logs:
  - turbine: turbine
    start: start
    end: end
    duration: duration
    code: code
    category: category
    status: status
    message: message

stop: {statuses: [stop, planned, external, ""]}
warning: {statuses: [warning]}
planned: {statuses: [planned]}
external: {statuses: [external]}
running: {statuses: [running]}
repaired: {statuses: [repaired]}
replaced: {statuses: [replaced]}

# docs/method/signal-monitoring.md describes these keys.
signals: {power: power_kw, speed: rotor_rpm, ambient: ambient_temp}

modes:
  - id: FM1
    assembly: Blade
    name: Crack
    severity: 8
    detection: 5
  - id: FM2
    assembly: Blade
    name: Slight corrosion
    severity: 2
    detection: 6
  - id: FM3
    assembly: Main bearing
    name: Bearing damage
    severity: 9
    detection: 6
    signals: [main_bearing_temp]
  - id: FM4
    assembly: Main bearing
    name: Bearing vibration
    severity: 8
    detection: 4
  - id: FM5
    assembly: Generator
    name: Overheating
    severity: 9
    detection: 1
    signals: [{signal: generator_housing_temp, limit: 75}]
  - id: FM6
    assembly: Generator
    name: Winding failure
    severity: 8
    detection: 3
    signals: [generator_winding_temp]
  - id: FM7
    assembly: Transformer
    name: Short circuit
    severity: 8
    detection: 2
  - id: FM8
    assembly: Transformer
    name: Open circuit
    severity: 8
    detection: 3
  - id: FM9
    assembly: Pitch system
    name: Wrong pitch angle
    severity: 6
    detection: 2
  - id: FM10
    assembly: Yaw system
    name: Hydraulic leakage
    severity: 6
    detection: 2
  - id: FM11
    assembly: Yaw system
    name: Corrosion
    severity: 5
    detection: 5
  - id: FM12
    assembly: Gearbox
    name: Fractured gear teeth
    severity: 9
    detection: 3
  - id: FM13
    assembly: Gearbox
    name: Seized gears
    severity: 9
    detection: 4
    signals: [gearbox_oil_temp]
  - id: FM14
    assembly: Electrical controls
    name: Sensor accuracy degradation
    severity: 3
    detection: 3
  - id: FM15
    assembly: Electrical controls
    name: Output voltage inaccuracy
    severity: 5
    detection: 6
