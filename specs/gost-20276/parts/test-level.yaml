# The depth of the test, the groundwater and the layer (4.8). The procedure defines `least_layer`.
use: [depth]

inputs:
  water_table_depth:
    unit: m
    label: {en: Depth of the water table, ru: Глубина уровня подземных вод}
    aliases: [Water table, Уровень подземных вод, УПВ, УГВ]
    tolerance: 0.1
    otherwise: depth_of(water_table_level)
  water_table_level: {unit: m, label: {en: Level of the water table, ru: Отметка уровня подземных вод}}
  no_groundwater: {type: flag, label: {en: No groundwater was met, ru: Подземные воды не вскрыты}}
  layer_thickness: {unit: m, range: "> 0", label: {en: Thickness of the uniform layer, ru: Толщина однородного слоя}}

values:
  # A stated water table outweighs a note that none was met.
  dry:
    label: {en: The test is at or above the water table, ru: Испытание выполнено не ниже уровня подземных вод}
    value: depth <= water_table_depth or not known(water_table_depth) and known(no_groundwater) and no_groundwater

rules:
  layer-thick-enough:
    clause: "4.8"
    title: {en: The uniform layer is thick enough, ru: Толщина однородного слоя достаточна}
    require: layer_thickness >= least_layer
    message:
      en: The uniform layer is {layer_thickness} thick; this test needs at least {least_layer:m}.
      ru: Толщина однородного слоя {layer_thickness}; для этого испытания нужно не менее {least_layer:m}.

  groundwater-told-once:
    ours: plausibility
    title: {en: No water table lies above a test that met no water, ru: Запись об отсутствии воды не противоречит её уровню}
    when: no_groundwater
    require: water_table_depth >= depth
    message:
      en: No groundwater is said to have been met down to {depth}, yet the water table is given at {water_table_depth}.
      ru: Указано, что до глубины {depth} подземные воды не вскрыты, но их уровень дан на глубине {water_table_depth}.
