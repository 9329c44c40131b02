# A granular filter: where it lies, how it is placed, and how it is judged.
names:
  structure: [structure type, kind of structure, filter application, вид сооружения, тип конструкции, назначение фильтра,
    type of works, type of dam, dam type, application, вид конструкции, тип плотины, тип ГТС, область применения фильтра,
    место укладки фильтра]
  temporary: [temporary, temporary works, временное]
  transition_layer: [transition layer, transition zone, переходная зона]
  thickness: [thickness, layer thickness, filter thickness, adopted thickness, T, толщина, толщина фильтра, принятая толщина слоя,
    filter layer thickness, proposed thickness, design thickness of filter layer, thickness provided, проектная толщина слоя фильтра,
    толщина первого слоя, толщина слоя обратного фильтра, мощность слоя фильтра]
  placement:
    [placement, placement method, placing method, method of laying, construction method, укладка, метод укладки, способ отсыпки,
     способ производства работ, технология укладки, placing, laying, laying method, method of placement, installation method,
     spreading method, отсыпка, метод отсыпки, способ устройства, способ укладки фильтра, способ укладки материала]
  layer: [layer, layer number, filter layer, слой, слой фильтра, filter layer number, номер слоя фильтра, слой обратного фильтра]
  underlayer_d17: [underlayer D17, D17 of underlying layer, D17 нижележащего слоя]
  underlayer_uniformity: [underlayer uniformity coefficient, underlayer Cu, коэффициент неоднородности подстилающего слоя]
  underlayer_porosity: [underlayer porosity, porosity of underlying layer, пористость нижележащего слоя]
  screen_below: [fines removed below, lower cut size, lower screen, отсев мелких фракций, отмыв частиц мельче, нижнее сито,
    fines screened off below, undersize screened off below, undersize removed below, screened off below, washed out below, bottom cut,
    отсев фракций мельче, отсев фракций менее, отсеиваются частицы мельче, удаление частиц мельче, отмыв фракций менее,
    нижняя граница отсева]
  screen_above: [oversize removed above, upper cut size, scalping size, upper screen, отсев крупных фракций, верхнее сито,
    oversize screened off above, oversize screened off at, oversize screened out above, screened off above, scalped above, scalped at, scalping screen,
    oversize removed over, top cut, отсев фракций крупнее, отсев фракций более, отсеиваются частицы крупнее, удаление частиц крупнее,
    удаление фракций более, верхняя граница отсева]

  design_case: [calculation case, случай расчёта]
  interlayer_ratio: [interlayer coefficient, retention ratio, D17/dcr, межслойный коэффициент, фактический междуслойный коэффициент, ηм]
  allowed_interlayer_ratio:
    [allowable interlayer ratio, allowable interlayer coefficient, permissible interlayer ratio, допускаемый междуслойный коэффициент,
     допустимый межслойный коэффициент, ηм доп]
  permeability_ratio: [permeability ratio, ratio of permeabilities, отношение коэффициентов фильтрации,
    permeability ratio filter / base, kf/ks, kf/kb,
    hydraulic conductivity ratio, отношение коэффициентов фильтрации фильтра и грунта, соотношение коэффициентов фильтрации, kф/kг,
    Кф/Кг]
  least_permeability_ratio:
    [minimum permeability ratio, required permeability ratio, требуемое отношение коэффициентов фильтрации,
     минимальное отношение коэффициентов фильтрации]
  least_pore_size: [non-clogging pore size, minimum pore size, некольматируемый диаметр пор, минимальный диаметр пор]
  least_thickness: [minimum thickness, required thickness, Tmin, минимальная толщина слоя, требуемая толщина слоя]
  sinking_share: [share sinking, процент просыпания]
  screened_yield: [yield, yield after screening, выход после отсева, выход годного материала, screening yield, usable fraction,
    выход материала после отсева, выход фильтрового материала, процент выхода]

values:
  structure:
    earth_dam:
      [earth dam, earthfill dam, embankment dam, rockfill dam, slope protection, земляная плотина, грунтовая плотина,
       каменно-земляная плотина, каменнонабросная плотина, крепление откоса, earth embankment, earth-fill dam, earth and rockfill dam,
       earth-core rockfill dam, zoned dam, плотина из грунтовых материалов, земляная дамба, грунтовая дамба, насыпная плотина]
    minor_structure: [minor structure, temporary structure, временное сооружение, второстепенное сооружение]
    concrete_dam_base:
      [concrete dam, concrete dam foundation, power house, powerhouse foundation, бетонная плотина, основание бетонной плотины,
       здание ГЭС, основание здания ГЭС, concrete gravity dam, бетонная водосливная плотина, бетонная гравитационная плотина]
    porous_concrete_drain: [porous concrete, пористый бетон]
    apron_or_well: [apron, stilling basin, well, relief well, водобой, рисберма, скважина, дренажная скважина, spillway apron,
      drainage well, водобойная плита, разгрузочная скважина]
    placed_in_water: [placed in water, underwater filter, отсыпка в воду]
  placement:
    by_hand: [manual, manually, hand placed, ручная, ручной способ, ручная укладка, hand, hand-laid, hand placing, manual labour,
      ручным способом]
    by_machine:
      [machine, mechanical, mechanised, mechanized, machine placed, bulldozer, excavator, механизированная, механизированный способ,
       механизированная укладка, механизмами, бульдозером, экскаватором, mechanically, by plant, dozer, grader, loader,
       machine spread, машинная, механизированным способом, механическая, автогрейдером, погрузчиком, техникой]
    into_flowing_water: [flowing water, running water, dumped into flowing water, отсыпка в текущую воду, в проточную воду]
  layer:
    1: [I, first, первый]
    2: [II, second, второй]
    3: [III, third, третий]

entries:
  layer: ["{}-й", "layer {}", "слой {}", "{} слой"]

mentions:
  placement=by_hand: [placed by hand, укладка вручную, ручная укладка, laid by hand, hand placed, укладывается вручную,
    уложен вручную, отсыпка вручную]
  placement=by_machine: [placed by machine, механизированная укладка, machine placed, laid by machine, spread by bulldozer,
    укладывается механизированным способом, механизированная отсыпка, укладка бульдозером]
  placement=into_flowing_water: [placed into flowing water, отсыпка в текущую воду]
  structure=earth_dam: [earth dam, earthfill dam, земляная плотина, embankment dam, rockfill dam, грунтовая плотина,
    каменно-земляная плотина, плотина из грунтовых материалов]

captions: [number of layers, число слоёв, haul distance, дальность возки]
