# The head and the foot of any journal.
names:
  id:
    [номер протокола, номер паспорта, номер ведомости, номер акта, номер карточки, шифр испытания, лабораторный номер,
     test id, test ref, test reference, test name, report number, certificate number, record number, log number, lab number,
     laboratory number, lab ref, laboratory reference]
  organization:
    [организация исполнитель, наименование организации, название организации, изыскательская организация, испытательная лаборатория,
     наименование лаборатории, грунтовая лаборатория, подрядчик, предприятие, институт, экспедиция, company, organisation,
     testing laboratory, testing company, contractor, testing agency, firm]
  site:
    [наименование объекта, название объекта, объект строительства, объект изысканий, пункт, географический пункт,
     географический пункт объект здание сооружение, участок работ, строительная площадка, проект, наименование проекта, стройка,
     project name, project title, site name, site location, job name, job title, contract name, works]
  structure_name: [здание, здание сооружение, наименование сооружения, конструкция, building, structure name]
  location:
    [номер выработки, шурф скважина, горная выработка, опытная скважина, разведочная выработка, буровая скважина, дудка, место отбора,
     пикет, trial pit, test pit, pit, hole, exploratory hole, borehole ref, borehole id, hole id, location id, BH, TP, boring]
  date:
    [дата начала испытания, начало испытания, начало, начато, дата время начала, дата выполнения, дата работ, дата определения,
     дата анализа, дата расчёта, date tested, date of test, date started, started, start, commenced, tested on, date of calculation]
  end_date:
    [дата окончания испытания, окончание испытания, окончание, окончено, конец испытания, дата завершения, закончено,
     date completed, completed, completion date, finish date, date finished, finished, finish, end]
  instruments:
    [средства измерений, измерительные приборы, приборы тип номер, приборы тип номер для измерения, применяемое оборудование,
     испытательное оборудование, аппаратура, instrumentation, test equipment, equipment used, apparatus]
  operator:
    [выполнил, работу выполнил, исполнил, испытание провёл, испытание выполнил, опыт проводил, испытал, оператор, лаборант, техник,
     наблюдатель, составил, расчёт выполнил, журнал вёл, анализ выполнил, ответственный исполнитель, ответственный оператор,
     фамилия подпись ответственного оператора, tested by, technician, logged by, recorded by, prepared by, performed by,
     calculated by, carried out by, tester, driller, crew]
  checker:
    [проверено, журнал проверен, журнал проверил, проверяющий, расчёт проверил, нормоконтроль, checked, checker, verified by,
     reviewed by, approved by, approved]
  readings.timestamp: &timestamp [время, время замера, время измерения, время наблюдения, время по часам, текущее время, time of day, time of reading, real time, date time]
  consolidation.timestamp: *timestamp
  shear.timestamp: *timestamp
  readings.day: &day [дата, дата замера, дата наблюдения, дата отсчёта, число месяц год, day]
  consolidation.day: *day
  shear.day: *day
entries:
  date: ["{}-{end_date}"]
splits: [location]
descriptions:
  [location, instruments, условия испытания, условия проведения испытания, вид испытания, характеристика установки, исходные данные,
   вывод, заключение, результат, результаты испытания, результаты расчёта, test conditions, test details, conclusion, result,
   test results, summary, structure_name]
captions:
  [примечание, замечания, комментарий, особые отметки, пояснения, remarks, notes, comments, observations, заказчик, client, customer,
   адрес, address, телефон, тел, факс, phone, telephone, tel, fax, e-mail, email, сайт, www, ИНН, ОГРН, аттестат аккредитации,
   свидетельство, лицензия, accreditation, договор, номер договора, шифр объекта, заказ, заявка, job number, job ref, project number,
   project ref, contract number, order number, лист, листов, страница, стр, page, sheet, приложение, annex, appendix, форма, form,
   revision, rev, issue, погода, weather, температура воздуха, air temperature, ambient temperature, нормативный документ,
   стандарт, ГОСТ, standard, specification, test method, дата выдачи, дата отчёта, дата проверки, дата протокола, report date,
   date reported, date issued, date checked, date approved, дата поступления, date received, заводской номер, инвентарный номер,
   serial number, должность, position, фамилия, ФИО, начальник, заведующий, зав, руководитель, главный специалист, главный инженер,
   ведущий инженер, инженер, геолог, manager, supervisor, engineer, geologist, director, показатель, параметр,
   наименование показателя, наименование характеристики, обозначение, единица измерения, ед изм, размерность, parameter,
   property, item, quantity, symbol, unit, схема, эскиз, фото, рисунок, график, sketch, photo, figure, graph]
