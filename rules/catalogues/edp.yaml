# EDP Open Data's wind farm. docs/reference/catalogue-file.md describes the format.
# The severities and the patterns are model-labelled starting values: review them for your fleet.
name: edp

logs:
  - {turbine: Turbine_ID, start: Timestamp, category: Component, message: Remarks, logbook: true}
  - {turbine: UnitTitle, start: TimeDetected, end: TimeReset, message: Remark}

# Only a message with a reset time stopped the turbine.
stop:
  ended: true
  statuses: [stop, planned, external]
  except: {statuses: [warning]}
planned:
  statuses: [planned]
  messages:
    - '^Pause (pressed|over RCS)'
    - '^Remote Reboot'
    - '^Automatic Test'
    - '^Yaw ?Untwist|^Yaw To .*Reset|auto.outyawing'
    - '^Heating (nacelle|slipring)'
external:
  statuses: [external]
  messages: ['^(ExEx|Extr)\.? ?(low|high) voltage', '^High wind ?speed', '^Yaw prot', '^Extreme yawerror']
# A replaced sensor is no new part.
replaced: {statuses: [replaced], messages: ['^Generator (bearings? )?replaced']}
repaired: {statuses: [repaired], messages: ['\brepaired\b']}

# docs/method/signal-monitoring.md describes these keys.
signals:
  turbine: Turbine_ID
  time: Timestamp
  power: Grd_Prod_Pwr_Avg
  speed: Gen_RPM_Avg
  ambient: Amb_Temp_Avg

# Each id is a component of the logbook, and its severity is that of a failure worth writing down.
# So the controller's brief trips are left unmatched, and are reported by their message.
modes:
  - id: GEARBOX
    assembly: Gearbox
    name: Gearbox failure
    severity: 9
    warnings: {messages: ['^High gear temp', '^High pres\.? ?offlin', '^Feedback.*Gearoil']}
    signals: [Gear_Bear_Temp_Avg, Gear_Oil_Temp_Avg]
  - id: GENERATOR
    assembly: Generator
    name: Generator failure
    severity: 8
    warnings: {messages: ['^Hot generator', '^(Thermoerr|Feedback).*Gen\.? ?Fan']}
    signals:
      - {signal: Gen_Phase1_Temp_Avg, references: [Nac_Temp_Avg, Gen_SlipRing_Temp_Avg]}
  - id: GENERATOR_BEARING
    assembly: Generator
    name: Generator bearing failure
    severity: 7
    warnings: {messages: ['(hot|high temp).*gen.*bear']}
    signals:
      - signal: Gen_Bear_Temp_Avg
        references: [Nac_Temp_Avg, Gen_Phase1_Temp_Avg, Gen_SlipRing_Temp_Avg]
      - signal: Gen_Bear2_Temp_Avg
        references: [Nac_Temp_Avg, Gen_Phase1_Temp_Avg, Gen_SlipRing_Temp_Avg]
  - id: TRANSFORMER
    assembly: Transformer
    name: Transformer failure
    severity: 8
    warnings: {messages: ['^Hot HV.?trafo']}
    signals: [HVTrafo_Phase1_Temp_Avg, HVTrafo_Phase2_Temp_Avg, HVTrafo_Phase3_Temp_Avg]
  - id: HYDRAULIC_GROUP
    assembly: Hydraulic group
    name: Hydraulic failure
    severity: 6
    stops: {messages: ['^Oil leakage in Hub']}
    warnings:
      messages:
        - '^Oil leakage in Hub'
        - '^Low workingpressure'
        - '^Hydr\.? ?max'
        - '^Pitch accu\.? ?fail'
        - '^Feedback.*Hydraulicmotor'
    signals: [Hyd_Oil_Temp_Avg]
