# The frame, platens and gauges (6.2, 6.5, 6.7). The procedure defines the table `circles`, with `peak_load` and `sigma_3`.
use: [specimens]

inputs:
  frame_capacity: {unit: kN, range: "> 0", plausible: "<= 50000", label: {en: Capacity of the frame, ru: Наибольшая нагрузка установки}}
  platen_flatness: {unit: mm, range: ">= 0", label: {en: Platens' departure from flat, ru: Отклонение штампов от плоскости}}
  platen_hardness: {range: "> 0", label: {en: Hardness of the platens (HRC), ru: Твёрдость штампов (HRC)}}
  load_error: {unit: kN, range: ">= 0", label: {en: Error of the load gauge, ru: Погрешность измерения нагрузки}}
  displacement_error: {unit: mm, range: ">= 0", label: {en: Error of the displacement gauge, ru: Погрешность измерения перемещения}}
  pressure_error: {unit: MPa, range: ">= 0", label: {en: Error of the pressure gauge, ru: Погрешность измерения давления}}

values:
  highest_peak: {value: max(circles.peak_load), label: {en: Highest peak load, ru: Наибольшая разрушающая нагрузка}}
  lowest_peak: {value: min(circles.peak_load), label: {en: Lowest peak load, ru: Наименьшая разрушающая нагрузка}}
  shortest: {value: min(specimens.height), label: {en: Height of the shortest specimen, ru: Высота самого низкого образца}}
  lowest_pressure:
    label: {en: Lowest confining pressure above zero, ru: Наименьшее ненулевое давление обжатия}
    value: min(circles.sigma_3 where circles.sigma_3 > 0) otherwise none

rules:
  frame-strong-enough:
    clause: "6.2"
    title: {en: The frame can exceed the largest peak by 20 %, ru: Установка может превысить наибольшую разрушающую нагрузку на 20 %}
    require: frame_capacity >= 1.2 * highest_peak
    message:
      en: The frame reaches {frame_capacity}; a peak of {highest_peak} needs {1.2 * highest_peak}.
      ru: Установка развивает {frame_capacity}; при разрушающей нагрузке {highest_peak} нужно не менее {1.2 * highest_peak}.
    help:
      en: Confirm the capacity from the frame's certificate, or repeat the tests on a stronger frame.
      ru: Подтвердите наибольшую нагрузку паспортом установки либо повторите испытания на более мощной.

  platens-flat:
    clause: "6.5"
    title: {en: The platens are flat to 0.01 mm, ru: "Отклонение штампов от плоскости не более 0,01 мм"}
    require: platen_flatness <= 0.01 mm
    message:
      en: The platens are {platen_flatness} out of flat; at most 0.01 mm is allowed.
      ru: Отклонение штампов от плоскости {platen_flatness}; допускается не более 0,01 мм.

  platens-hard:
    clause: "6.5"
    title: {en: The platens are hardened to 58 HRC, ru: Твёрдость штампов не менее 58 HRC}
    require: platen_hardness >= 58
    message:
      en: The platens are of {platen_hardness} HRC; at least 58 is needed.
      ru: Твёрдость штампов {platen_hardness} HRC; нужно не менее 58.
    interpretation:
      en: The scan has 0.58 HRC, which no hardened steel shows; it is read as 58.
      ru: В скане стоит 0,58 HRC, чего у закалённой стали не бывает; прочитано как 58.

  load-accurate:
    clause: "6.7"
    title: {en: Load is measured to 2 % of the peak, ru: Погрешность нагрузки не более 2 % разрушающей}
    require: load_error <= 2 % * lowest_peak
    message:
      en: The load gauge is good to {load_error}; a peak of {lowest_peak} allows {2 % * lowest_peak:kN}.
      ru: Погрешность нагрузки {load_error}; при разрушающей нагрузке {lowest_peak} допускается {2 % * lowest_peak:kN}.
    interpretation:
      en: One rig serves the whole journal, so its errors are judged by the smallest peak, height and non-zero cell pressure.
      ru: Установка в журнале одна, поэтому погрешности оцениваются по наименьшим нагрузке, высоте и ненулевому давлению в камере.

  displacement-accurate:
    clause: "6.7"
    title: {en: Displacement is measured to 0.2 % of the height, ru: "Погрешность перемещения не более 0,2 % высоты образца"}
    require: displacement_error <= 0.2 % * shortest
    message:
      en: The displacement gauge is good to {displacement_error}; a height of {shortest} allows {0.2 % * shortest:mm}.
      ru: Погрешность перемещения {displacement_error}; при высоте {shortest} допускается {0.2 % * shortest:mm}.

  pressure-accurate:
    clause: "6.7"
    title: {en: Cell pressure is measured to 2 %, ru: Погрешность давления в камере не более 2 %}
    require: pressure_error <= 2 % * lowest_pressure
    message:
      en: The pressure gauge is good to {pressure_error}; a cell pressure of {lowest_pressure} allows {2 % * lowest_pressure:MPa}.
      ru: Погрешность давления {pressure_error}; при давлении в камере {lowest_pressure} допускается {2 % * lowest_pressure:MPa}.
