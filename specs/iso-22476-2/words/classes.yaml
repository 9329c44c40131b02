# The probe, its hammer and its rods, as both procedures name them.
names:
  probe:
    [probe class, probe type, type of probe, dynamic probe type, type of dynamic probing, type of dynamic probing test,
     probing type, test type, penetrometer type, apparatus type, equipment type, rig class, rig type, hammer type,
     тип зонда, класс зонда, вид зонда, зонд, тип зондирования, вид зондирования, тип динамического зондирования,
     тип испытания динамическим зондированием, тип испытания, тип установки, класс установки, тип зондировочной установки,
     тип оборудования, тип оборудования динамического зондирования, тип пенетрометра, тип молота, apparatus class,
     equipment class, probe category, penetrometer class, probing method, probe configuration, DP type, класс оборудования,
     категория установки, тип зондирующего устройства]
  hammer_number:
    [hammer number, hammer No, hammer ID, hammer reference, hammer ref, hammer serial number, hammer serial No,
     номер молота, молот №, заводской номер молота, инвентарный номер молота, номер ударника]
  hammer_mass:
    [hammer mass, hammer weight, mass of hammer, hammer, drop weight, drop mass, falling weight, falling mass, ram mass,
     ram weight, driving mass, масса молота, вес молота, молот, масса ударника, масса бабы, масса ударной части,
     масса падающего груза, масса груза, вес груза, масса гири, monkey weight, drop hammer mass, масса ударного молота,
     масса падающего молота]
  drop_height:
    [drop height, drop, hammer drop, hammer drop height, standard drop, fall, fall height, height of fall, free fall, hammer fall,
     высота падения, высота падения молота, высота падения груза, высота падения ударника, высота сбрасывания,
     высота сбрасывания молота, высота сброса, высота сброса молота, высота подъёма молота, ход молота, drop distance,
     falling height, stroke, высота свободного падения, высота хода молота]
  rod_diameter:
    [rod diameter, rod dia, rod size, rod OD, rod outer diameter, drive rod diameter, диаметр штанг, наружный диаметр штанг,
     диаметр забивных штанг, диаметр зондировочных штанг, rods, drive rods, extension rod diameter, штанги, диаметр колонны штанг]

values:
  probe:
    DPL: [DPL, DPL-10, light, light dynamic probe, dynamic probing light, лёгкий, лёгкая установка, лёгкое зондирование]
    DPM: [DPM, DPM-15, DPM-30, medium, medium dynamic probe, dynamic probing medium, средний, средняя установка, среднее зондирование]
    DPH: [DPH, DPH-50, heavy, heavy dynamic probe, dynamic probing heavy, тяжёлый, тяжёлая установка, тяжёлое зондирование]
    DPSH-A: [DPSH-A, DPSHA, super heavy A, superheavy A, сверхтяжёлый А]
    DPSH-B: [DPSH-B, DPSHB, super heavy B, superheavy B, сверхтяжёлый B, сверхтяжёлый Б]
    DPSH: [DPSH, SHDP, super heavy, superheavy, super heavy dynamic probe, dynamic probing super heavy, сверхтяжёлый, сверхтяжёлая установка]

entries:
  rod_diameter: ["{} dia", "{} dia.", "{} diameter", "{} OD", "Ø{}"]

mentions:
  probe=DPL: [DPL]
  probe=DPM: [DPM]
  probe=DPH: [DPH]
  probe=DPSH-A: [DPSH-A, DPSHA]
  probe=DPSH-B: [DPSH-B, DPSHB]
  probe=DPSH: [DPSH, SHDP]

descriptions: [instruments, method, test method, rig, метод, метод испытания, установка, зондировочная установка]

captions:
  [hammer number, hammer serial number, hammer reference, hammer ID, rig number, rig serial number, manufacturer, make, model,
   rod type, rod material, number of rods, rod number, release mechanism, enclosure,
   номер молота, заводской номер, номер установки, изготовитель, модель, тип штанг, материал штанг, число штанг, номер штанги,
   способ сброса, приложение]
