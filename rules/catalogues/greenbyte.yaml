# Status exports from Greenbyte. docs/reference/catalogue-file.md describes the format.
# The modes and their patterns are model-labelled starting values, worded for Senvion turbines.
# No severity is fixed, so each comes from the fleet's downtime.
name: greenbyte

logs:
  - start: Timestamp start
    end: Timestamp end
    duration: Duration
    status: Status
    code: Code
    category: IEC category
    message: Message

stop: {statuses: [Stop, planned, external]}
warning: {statuses: [Warning]}
planned:
  statuses: [planned]
  categories: [Scheduled Maintenance, Planned Corrective Action, Technical Standby]
  # Greenbyte files many manual stops as forced outages, but they are someone's choice, and no failure.
  messages: ['^manual (stop|brake)', '^battery test$']
external:
  statuses: [external]
  categories:
    - Out of Environmental Specification
    - Out of Electrical Specification
    - Requested Shutdown
    - Suspended
    - Force Majeure
  # Greenbyte files some faults of the grid as forced outages.
  messages:
    - '\b(grid|mains) (frequency|voltage|loss|failure|error|fault|drop|outage)'
    - '\b(over|under).?frequency'
  except: {messages: ['sensor|converter|inverter']}
# The logged ends are sound, so nothing else ends a stop.
running: {}

# docs/method/signal-monitoring.md describes these keys.
signals:
  time: Date and time
  power: Power (kW)
  speed: Generator RPM (RPM)
  ambient: Nacelle ambient temperature (°C)

# The first mode that matches takes a stop.
modes:
  - id: OVERSPEED
    assembly: Rotor
    name: Overspeed
    stops: {messages: ['high rotor speed', 'overspeed']}
  - id: SENSOR
    assembly: Sensors
    name: Sensor fault
    stops: {messages: ['sensor', 'anemometer', '\bvane\b']}
  - id: PITCH
    assembly: Pitch system
    name: Pitch fault
    stops: {messages: ['pitch', '\baxis \d', 'blade angle', '^batt(\.|ery)']}
  - id: YAW
    assembly: Yaw system
    name: Yaw fault
    stops: {messages: ['\byaw']}
  - id: BRAKE
    assembly: Brake
    name: Brake fault
    stops: {messages: ['brake']}
  - id: CONVERTER
    assembly: Converter
    name: Converter fault
    stops: {messages: ['converter', 'inverter']}
  - id: GENERATOR
    assembly: Generator
    name: Generator fault
    stops: {messages: ['generator', '\bgen\.', 'stator']}
    signals:
      - Stator temperature 1 (°C)
      - Generator bearing front temperature (°C)
      - Generator bearing rear temperature (°C)
  - id: GEARBOX
    assembly: Gearbox
    name: Gearbox fault
    stops: {messages: ['\bgear']}
    signals:
      - Gear oil temperature (°C)
  - id: MAIN_BEARING
    assembly: Main bearing
    name: Main bearing fault
    stops: {messages: ['(main|rotor) bearing']}
    signals:
      - Rotor bearing temp (°C)
  - id: HYDRAULICS
    assembly: Hydraulics
    name: Hydraulic fault
    stops: {messages: ['hydraulic']}
  - id: TRANSFORMER
    assembly: Transformer
    name: Transformer fault
    stops: {messages: ['transformer']}
    signals:
      - Transformer temperature (°C)
  - id: TOWER
    assembly: Tower
    name: Tower oscillation
    stops: {messages: ['tower (osc|vib|reson)', 'oscillation.*tower']}
  - id: SAFETY_CHAIN
    assembly: Safety chain
    name: Safety chain trip
    stops: {messages: ['safety (chain|loop|circuit)', 'emergency stop']}
