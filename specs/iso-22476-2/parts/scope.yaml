# AGS files keep every kind of probing in the same groups, also those that the standard does not cover.
inputs:
  stated_type: {type: text, label: {en: Type given in the AGS file, ru: Тип по файлу AGS}}
  stated_method: {type: text, label: {en: Method given in the AGS file, ru: Метод по файлу AGS}}
  stated_remark: {type: text, label: {en: Remark given in the AGS file, ru: Примечание из файла AGS}}
  from_ags: {type: flag, label: {en: Taken from an AGS file, ru: Взято из файла AGS}}

functions:
  names_other_probe:
    of: [words]
    value: >-
      known(words) and (contains(words, 'mackintosh', 'macintosh', 'mcintosh', 'TRRL', 'peat prob', 'peat depth prob', 'hand prob', 'panda')
      or contains(words, 'TRL') and not contains(words, 'ctrl'))

values:
  has_class: {value: known(probe) or known(matching_class), label: {en: The probe has a class of table 1, ru: Зонд относится к типу из таблицы 1}}
  cites_standard:
    label: {en: The method cites ISO 22476 or BS 1377, ru: В методе указан ИСО 22476 или BS 1377}
    value: known(stated_method) and contains(stated_method, '22476', '1377')
  other_probe:
    label: {en: Description of another kind of probe, ru: Описание зонда другого вида}
    value: >-
      if names_other_probe(stated_type) then stated_type
      else if names_other_probe(stated_method) then stated_method
      else (stated_remark where names_other_probe(stated_remark) and not cites_standard)
  pushed_only:
    label: {en: There are no blows and no hammer, ru: "Нет ни ударов, ни молота"}
    value: known(from_ags) and not (known(total_blows) or known(hammer_mass) or known(drop_height))

rules:
  probe-covered:
    ours: scope
    title: {en: The probe is one that ISO 22476-2 covers, ru: Зондирование относится к области применения ИСО 22476-2}
    when: not has_class
    require: not known(other_probe) and not pushed_only
    message:
      en: >-
        ISO 22476-2 does not cover this probe, so it is not audited.[[ The file describes it as: {other_probe}.]][[ At
        {location where pushed_only} there are no blows, no class and no hammer.]]
      ru: >-
        ИСО 22476-2 на это зондирование не распространяется, поэтому оно не проверялось.[[ В файле оно описано так:
        {other_probe}.]][[ Для {location where pushed_only} нет ни ударов, ни типа зонда, ни молота.]]
    help:
      en: If it is a DPL, DPM, DPH or DPSH probe, give its class, its hammer and its blows.
      ru: Если это зондирование DPL, DPM, DPH или DPSH, укажите тип зонда, молот и число ударов.
    interpretation:
      en: >-
        Mackintosh, TRL, Panda, hand and peat probes are told by the file's type, method or remark. A probe that states a
        class of table 1, or has the hammer and fall of one, is audited whatever those say.
      ru: >-
        Зонды Макинтоша, TRL, Panda, ручные и торфяные щупы распознаются по типу, методу или примечанию в файле. Если указан
        тип из таблицы 1 либо молот и высота падения соответствуют ему, зондирование проверяется в любом случае.

ags:
  fields:
    stated_type: [DPRG_TYPE, DPRB_TYPE]
    stated_method: [DPRG_METH, DPRG_TEST]
    stated_remark: DPRG_REM
    from_ags: [DPRB, DPRG]
