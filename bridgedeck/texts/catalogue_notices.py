"""Warnings and notes. Their codes appear in the results, and do not change."""

TEXTS = {
    "range_thickness": (
        "The thickness of {value} mm is outside the {low} to {high} mm that the shear-compression formula was calibrated on.",
        "床版厚 {value} mm は、せん断圧縮破壊の評価式の適用範囲 {low}～{high} mm の外です。",
    ),
    "range_main_ratio": (
        "The main steel ratio of {value} % is outside the calibrated {low} to {high} %.",
        "主鉄筋比 {value} % は適用範囲 {low}～{high} % の外です。",
    ),
    "range_distribution_ratio": (
        "The distribution steel ratio of {value} % is outside the calibrated {low} to {high} %.",
        "配力筋比 {value} % は適用範囲 {low}～{high} % の外です。",
    ),
    "range_strength": (
        "The concrete strength of {value} MPa is outside the calibrated {low} to {high} MPa.",
        "コンクリートの圧縮強度 {value} MPa は適用範囲 {low}～{high} MPa の外です。",
    ),
    "range_beta_p1": (
        "beta_p1 = {value} is outside the calibrated {low} to {high}. The design life takes no credit for more than {high}.",
        "βp1 = {value} は適用範囲 {low}～{high} の外です。設計寿命では上限を超える分を見込みません。",
    ),
    "range_beta_p2": (
        "beta_p2 = {value} is outside the calibrated {low} to {high}. The design life takes no credit for more than {high}.",
        "βp2 = {value} は適用範囲 {low}～{high} の外です。設計寿命では上限を超える分を見込みません。",
    ),
    "no_top_bars": (
        "The slab has no top main bars, which all the tested slabs had.",
        "上側主鉄筋がありません。実験の供試体はすべて複鉄筋です。",
    ),
    "supported_edges": (
        "The factor 1.5 for supported edges comes from small square specimens. The design life does not use it.",
        "四辺支持の係数 1.5 は小型の正方形供試体によるものです。設計寿命には用いません。",
    ),
    "prestress_few_tests": (
        "Only five tested slabs support the extension of the formula to prestress.",
        "評価式の PC 床版への拡張を裏付ける供試体は 5 体のみです。",
    ),
    "modes_not_covered": (
        "The method does not cover sand deterioration or rebar fracture in a prestressed slab. Check them by other means.",
        "PC 床版の土砂化と鉄筋の疲労破断は評価の対象外です。別途検討してください。",
    ),
    "joint_confinement": (
        "The joint's capacity is raised by a confinement factor of {value}. The published 1.38 overestimates two of four failed tests.",
        "継手部の耐力に拘束効果の係数 {value} を乗じています。論文の 1.38 は、破壊した 4 体のうち 2 体を過大に評価します。",
    ),
    "jra_not_covered": (
        "The JRA checks were not made: they cover only reinforced slabs with spans up to 4 m.",
        "道路橋示方書の照査は行っていません。対象は支間 4 m 以下の RC 床版のみです。",
    ),
    "connector_range": (
        "Connector {name}: X = {value} kN is outside the tested {low} to {high} kN.",
        "ずれ止め {name}: X = {value} kN は実験の範囲 {low}～{high} kN の外です。",
    ),
    "connector_no_strength": (
        "Connector {name} fails because the formula gives holes this small no positive strength. Use larger holes, or a bar through them.",
        "ずれ止め {name} は、孔が小さく評価式で正の耐力が得られないため不合格です。孔径を大きくするか、貫通鉄筋を入れてください。",
    ),
    "light_spectrum": (
        "The heaviest axle is only {heaviest} kN, lighter than any lorry's. Check the unit: a bare number is in kN.",
        "最大軸重が {heaviest} kN しかなく、大型車として小さすぎます。単位を確認してください (単位のない数値は kN です)。",
    ),
    "axle_rows_unreadable": (
        "{file}: rows left out as unreadable: {count}, the first on line {line}. They may hide heavy axles.",
        "{file}: 読めない行を {count} 行除外しました (最初は {line} 行目)。重い軸が含まれている可能性があります。",
    ),
    "axle_rows_negative": (
        "{file}: rows left out for a negative load: {count}, the first on line {line}. They may hide heavy axles.",
        "{file}: 負の軸重を含む行を {count} 行除外しました (最初は {line} 行目)。重い軸が含まれている可能性があります。",
    ),
    "lone_heavy_axle": (
        "{file}:{line}: one axle of {axle} kN stands far above the next, {next} kN, and may decide the result. Confirm it.",
        "{file}:{line}: 軸重 {axle} kN の 1 軸が次に重い {next} kN から大きく離れており、結果を左右します。値を確認してください。",
    ),
    "axles_per_vehicle_differs": (
        "The given {given} axles a vehicle are used, but the spectrum has {counted}.",
        "指定された 1 台あたり {given} 軸を用いましたが、軸重分布では {counted} 軸です。",
    ),
    "rare_overload": (
        "The heaviest wheel could fail the deck in one pass. The fatigue check holds only because fewer than one such pass is expected in the service life.",
        "最大の輪荷重は 1 回の走行で床版を破壊させるおそれがあります。疲労の照査を満足するのは、供用期間中の期待回数が 1 回未満であるためです。",
    ),
    # Notes
    "joint_few_tests": (
        "The joint formula rests on six prestressed specimens, and has no calibrated range to check this joint against.",
        "継手部の評価式は PC 床版 6 体の実験によるもので、照合できる適用範囲がありません。",
    ),
    "jra_unchecked": (
        "The JRA rules were not checked against the book: confirm them against your edition. They cover midspan only, not sections over girders or cantilevers.",
        "道路橋示方書の規定は原本と照合していません。適用する版で確認してください。対象は支間中央のみで、主桁上と片持部は含みません。",
    ),
    "mean_level": (
        "At level: mean the design life is the mean life, with no allowance for scatter: about half of such slabs fail sooner.",
        "level: mean では平均寿命を設計寿命とし、ばらつきを考慮しません。約半数の床版はこれより早く破壊します。",
    ),
    "sand_no_assurance": (
        "The life in sand deterioration is no assurance: with frost and salt, real decks have turned to sand far sooner.",
        "土砂化の寿命は保証値ではありません。凍害や塩害を受ける実橋では、はるかに早く土砂化した例があります。",
    ),
    "sand_limit": (
        "A wet wheel stresses the top concrete beyond a third of its strength, where the sand method ends. Its life is held at that limit.",
        "湿潤時の上縁応力度が圧縮強度の 1/3 を超え、土砂化の評価法の範囲外です。寿命は 1/3 での値としています。",
    ),
    "top_bars_exposed": (
        "The loss lays top bars bare. They are left out.",
        "土砂化により上側鉄筋が露出するため、これを無視しています。",
    ),
    "connector_spacing": (
        "The connector formula holds for strips at least three times their height apart.",
        "孔あき鋼板ジベルの評価式は、鋼板の間隔が高さの 3 倍以上の場合に適用できます。",
    ),
    "traffic_extrapolation": (
        "Years under traffic are extrapolated from laboratory tests, and no field data confirm them: use them to rank and compare decks.",
        "交通荷重下の年数は室内試験からの外挿で、実橋データでは未検証です。床版どうしの比較や順位付けに用いてください。",
    ),
    "flm4_no_overloads": (
        "The built-in spectrum stands for average lorries and holds no overloads, which do most of the damage on real roads.",
        "組込みの軸重分布は平均的な大型車を表し、実橋で損傷の大半を占める過積載車を含みません。",
    ),
}
