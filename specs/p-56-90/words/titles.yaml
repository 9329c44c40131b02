titles:
  soil-suffusion: # A grading sheet that speaks of nothing else is one of these.
    [suffusion, suffosion, suffusive soil, internal stability, internal instability, internal erosion, sieve analysis, sieve test,
     sieving, grain size analysis, grain size distribution, particle size analysis, particle size distribution, gradation, grading,
     granulometric composition, mechanical analysis, PSD, суффозия, суффозионность, суффозионная устойчивость,
     суффозионная прочность, гранулометрический анализ, гранулометрический состав, грансостав, зерновой состав, ситовой анализ,
     ситовой метод, механический анализ, механический состав, рассев, suffusion assessment, suffusion susceptibility,
     internally unstable, grain size curve, оценка суффозионности, механическая суффозия]
  drain-outlet:
    [exit gradient, outlet gradient, drain outlet, seepage into a drain, toe drain, drainage prism, wetted perimeter,
     выходной градиент, градиент на выходе, градиент на входе в дренаж, выход потока в дренаж, дренажная призма,
     дренажный банкет, смоченный периметр, drain exit, seepage exit, drain entry gradient, выход фильтрационного потока,
     вход фильтрационного потока в дренаж]
  filter-design:
    [filter design, design of filter grading, design of filter gradation, design of inverse filter, design of inverted filter,
     design of graded filter, required filter grading, проектирование фильтра, проектирование обратного фильтра,
     проектирование состава фильтра, проектирование гранулометрического состава фильтра, расчёт обратного фильтра,
     расчёт гранулометрического состава фильтра, расчёт зернового состава фильтра, расчётный состав фильтра]
  filter-selection:
    [filter selection, selection of filter material, filter suitability, suitability of quarry material, filter compatibility,
     filter check, filter criteria, borrow material for filter, quarry material for filter, подбор фильтра, подбор обратного фильтра,
     подбор гранулометрического состава фильтра, подбор зернового состава фильтра, пригодность карьерного грунта,
     пригодность материала для фильтра, карьерный грунт для фильтра, проверка обратного фильтра, подбор переходной зоны,
     suitability of borrow material, suitability of borrow material as a graded filter, suitability of filter material,
     filter assessment, filter verification, assessment of quarry material, оценка пригодности карьерного материала,
     пригодность карьерного материала, проверка материала фильтра, заключение о пригодности материала для обратного фильтра,
     подбор первого слоя обратного фильтра]
  slope-bedding:
    [bedding, riprap bedding, bedding under slabs, bedding layer design, filter under riprap, filter under revetment,
     slope protection, revetment underlayer, фильтровая подготовка, подготовка под крепление, подготовка под плиты,
     подготовка под каменную наброску, крепление откоса, обратный фильтр под крепление откоса, подбор подготовки]
  porous-concrete:
    [porous concrete, pervious concrete, permeable concrete, no-fines concrete, porous concrete filter design,
     porous concrete filter selection, porous concrete drain, пористый бетон, крупнопористый бетон, беспесчаный бетон,
     фильтрующий бетон, трубофильтр, обратный фильтр из пористого бетона, подбор состава пористого бетона,
     расчёт обратного фильтра из пористого бетона, подбор обратного фильтра из пористого бетона]
  cohesive-filter:
    [filter for cohesive soil, filter for clay, filter for clay core, filter design for cohesive soil, filter design for clay core,
     filter selection for cohesive soil, core filter, фильтр связного грунта, фильтр глинистого грунта, фильтр суглинка,
     фильтр ядра плотины, фильтр экрана плотины, подбор обратного фильтра для связного грунта,
     расчёт обратного фильтра для связного грунта, проектирование обратного фильтра для связного грунта,
     подбор обратного фильтра для глинистого грунта, отслаивание связного грунта]
  filter-placement:
    [filter placement, filter placing, placing of filter layer, filter layer acceptance, filter layer inspection,
     filter construction control, filter quality control, as-built filter, filter thickness control, укладка фильтра,
     укладка обратного фильтра, отсыпка фильтра, отсыпка обратного фильтра, устройство обратного фильтра, приёмка фильтра,
     приёмка слоя обратного фильтра, контроль качества фильтра, геотехнический контроль фильтра,
     контроль толщины слоя, освидетельствование скрытых работ, filter layer inspection record, filter compaction control,
     filter as-built record, контроль укладки фильтра, операционный контроль фильтра, приёмочный контроль укладки]
