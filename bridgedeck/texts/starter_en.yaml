# A bridgedeck case. A bare number is in mm, MPa or kN; any number may carry its unit.
format: 1
name: My deck
slab:
  thickness: 250 mm
  span: 3 m                       # between the girders, across the traffic
  continuity: continuous          # simple (default) or continuous
  concrete: {strength: 30 MPa}
  steel: SD345                    # or {yield_strength: 345, tensile_strength: 490}
  main:                           # bars across the traffic
    bottom: {bars: D19@125, depth: 210}   # depth: top face to bar centre, not the cover
    top: {bars: D19@250, depth: 40}
  distribution:                   # bars along the traffic
    bottom: {bars: D16@125, depth: 192}
    top: {bars: D16@250, depth: 58}
  # sanding_depth: 20             # top concrete that has turned to sand
load:
  wheel: {width: 500, length: 200}        # the default; width is across the traffic
  wet: false                      # is there water on the slab?
  # Give one of three loads. A constant wheel:
  force: 157 kN
  cycles: 2e6
  # or a history:
  # steps:
  #   - {force: 157, cycles: 40000}
  #   - {force: 176.6, cycles: 40000, wet: true}
  # or traffic, where wet may also be a share such as 15 %:
  # traffic: {vehicles_per_day: 2000, service_life: 100, spectrum: flm4-long}
criteria:
  level: design                   # design (default), or mean to follow a laboratory test
  survival: 0.95
  # jra: {heavy_vehicles_per_day: 2000, pavement: 80 mm}
