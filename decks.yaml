name: State example
slab:
  thickness: 8 in
  span: 11 ft
  pavement: 3 in
  concrete:
    strength: 4.5 ksi
  steel: Grade 60
  main:
    bottom:
      bars: '#5@6in'
      depth: 6.6875 in
    top:
      bars: '#5@5in'
      depth: 2.3125 in
  distribution:
    bottom:
      bars: '#5@8in'
      depth: 6.0625 in
    top:
      bars: '#4@6in'
      depth: 2.875 in
  sanding_depth: 3
deck:
  girders: 4
  support_offset: 24 in
  over_girders:
    top:
      bars: '#5@5in'
      depth: 2.3125 in
  cantilever:
    length: 5 ft
    thickness: 10 in
    edge_thickness: 8 in
    top:
      bars: '#5@5in'
      depth: 2.3125 in
    barrier:
      width: 18 in
      weight: 0.2885 kip/ft
      centroid: 12.63 in
    collision:
      moment: 19.66 kip.ft/ft
      tension: 7.26 kip/ft
load:
  wet: false
  force: 16 kip
  cycles: 1000000
criteria:
  aashto:
    exposure: 1
  jra:
    heavy_vehicles_per_day: 600
table: decks.csv
