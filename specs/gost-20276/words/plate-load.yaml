# The ordinary plate, flat or screwed. Its title and readings are in plate.yaml.
for: [plate-load]
names:
  # In a pit this size takes no part in any rule.
  borehole_diameter: [сечение выработки, сечение выработки диаметр скважины, диаметр выработки, диаметр бурения, hole diameter,
    bore diameter, диаметр ствола скважины]
  below_casing: [заглубление ниже обсадки, штамп ниже башмака обсадной трубы, depth below casing shoe]
  screwed_depth: [глубина завинчивания, заглубление штампа ниже забоя, глубина погружения ниже забоя, screwed below bottom]
  advance_per_turn: [погружение за оборот, подача за оборот, penetration per revolution]
  blade_diameter: [диаметр лопасти, helix diameter, blade diameter]
  blade_thickness: [толщина лопасти, helix thickness, blade thickness]
  blade_pitch: [шаг лопасти, шаг винта, pitch, helix pitch]
values:
  setting:
    borehole_bottom: [на забое, на забое скважины, bottom of borehole, base of borehole, забой скважины, borehole base,
      base of hole, bottom of hole]
    below_borehole: [ниже забоя, below borehole, below base of borehole, ниже забоя скважины, below bottom of hole,
      below base of hole]
    in_mass: [в массиве грунта, без бурения скважины, с поверхности, in soil mass, without borehole, массив,
      завинчиванием с поверхности, screwed from surface, no borehole]
mentions:
  setting=borehole_bottom: [на забое скважины, at borehole bottom, at base of borehole]
  setting=below_borehole: [ниже забоя, ниже забоя скважины, below borehole bottom, below base of borehole]
  setting=in_mass: [в массиве, без бурения скважины, in soil mass, screwed from surface, завинчен с поверхности]
entries:
  borehole_diameter: ["{}×{_}"]
captions: [сведения о замачивании грунта, замачивание, soaking]
