# The event log of Kevin Leahy's wtphm. docs/reference/catalogue-file.md describes the format.
# Each id is a stop_cat, and the names are model-labelled readings of those abbreviations.
# No severity is fixed, so each comes from the fleet's downtime.
name: wtphm

logs:
  - turbine: turbine_num
    start: time_on
    end: time_off
    code: code
    category: stop_cat
    message: description

stop:
  all: true
  except: {categories: [ok], statuses: [warning]}
planned: {categories: [maintenance, test], statuses: [planned]}
external: {categories: [grid, curtailed], statuses: [external]}
# Some alarms are reset months after the turbine runs again.
running: {codes: [207], statuses: [running]}

modes:
  - {id: fault_pt, assembly: Pitch system, name: Pitch fault}
  - {id: fault_fc, assembly: Converter, name: Frequency converter fault}
  - {id: fault_az, assembly: Yaw system, name: Azimuth fault}
  - {id: fault_gn, assembly: Generator, name: Generator fault}
  - {id: fault_bk, assembly: Brake, name: Brake fault}
  - {id: fault_battery, assembly: Backup battery, name: Battery fault}
  - {id: fault_tower, assembly: Tower, name: Tower fault}
  - {id: fault_misc, assembly: Other, name: Other fault}
  - {id: sensor, assembly: Sensors, name: Sensor fault}
