# bridgedeck の照査ケース。単位のない数値は mm、N/mm2、kN とみなす。単位を付けてもよい。
format: 1
name: 床版 1
slab:
  thickness: 250 mm               # 床版厚
  span: 3 m                       # 床版支間 (橋軸直角方向)
  continuity: continuous          # simple (単純版、既定) または continuous (連続版)
  concrete: {strength: 30 N/mm2}  # 圧縮強度 σck
  steel: SD345                    # または {yield_strength: 345, tensile_strength: 490}
  main:                           # 主鉄筋
    bottom: {bars: D19@125, depth: 210}   # depth は上面から鉄筋中心まで (かぶりではない)
    top: {bars: D19@250, depth: 40}
  distribution:                   # 配力鉄筋
    bottom: {bars: D16@125, depth: 192}
    top: {bars: D16@250, depth: 58}
  # sanding_depth: 20             # 土砂化深さ
load:
  wheel: {width: 500, length: 200}        # 載荷面 (既定値)。width は橋軸直角方向
  wet: false                      # 床版上面に水があれば true
  # 荷重は次の 3 種類から 1 つを選ぶ。一定荷重:
  force: 157 kN
  cycles: 200万
  # 階段状載荷:
  # steps:
  #   - {force: 157, cycles: 40000}
  #   - {force: 176.6, cycles: 40000, wet: true}
  # 交通荷重 (wet には 15 % のような割合も書ける):
  # traffic: {vehicles_per_day: 2000, service_life: 100, spectrum: flm4-long}
criteria:
  level: design                   # design (既定)。実験の再現には mean
  survival: 0.95                  # 非破壊確率
  # jra: {heavy_vehicles_per_day: 2000, pavement: 80 mm}
