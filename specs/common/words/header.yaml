# The head and the foot of any journal.
names:
  id:
    [номер протокола, номер паспорта, номер ведомости, номер акта, номер карточки, шифр испытания, лабораторный номер,
     test id, test ref, test reference, test name, report number, certificate number, record number, log number, lab number,
     laboratory number, lab ref, laboratory reference, номер отчёта, номер бланка, шифр опыта, обозначение испытания, test code,
     test designation, report ref, report id, certificate ref]
  organization:
    [организация исполнитель, наименование организации, название организации, изыскательская организация, испытательная лаборатория,
     наименование лаборатории, грунтовая лаборатория, подрядчик, предприятие, институт, экспедиция, company, organisation,
     testing laboratory, testing company, contractor, testing agency, firm, изыскатель, фирма, компания,
     исполнитель работ организация, testing organisation, testing contractor, site investigation contractor, test house,
     consultant, company name, laboratory name]
  site:
    [наименование объекта, название объекта, объект строительства, объект изысканий, пункт, географический пункт,
     географический пункт объект здание сооружение, участок работ, строительная площадка, проект, наименование проекта, стройка,
     project name, project title, site name, site location, job name, job title, contract name, works, contract, contract title,
     scheme name, scheme title, project site, площадка изысканий, участок изысканий, объект исследований, объект работ,
     место проведения работ, титул объекта]
  element: [ИГЭ номер, номер ИГЭ, номер инженерно-геологического элемента, geological element, geotechnical unit, soil unit]
  structure_name: [здание, здание сооружение, наименование сооружения, конструкция, building, structure name]
  location:
    [точка, номер выработки, шурф скважина, горная выработка, опытная скважина, разведочная выработка, буровая скважина, дудка, место отбора,
     пикет, trial pit, test pit, pit, hole, exploratory hole, borehole ref, borehole id, hole id, location id, BH, TP, boring,
     разведочная скважина, наименование выработки, привязка, местоположение, drillhole, drill hole, bore, boring id, pit ref,
     hole ref, test location, exploratory hole ref, chainage]
  date:
    [дата начала испытания, начало испытания, начало, начато, дата время начала, дата выполнения, дата работ, дата определения,
     дата анализа, дата расчёта, date tested, date of test, date started, started, start, commenced, tested on, date of calculation,
     tested, date performed, date of testing, date begun, test start date, date commenced, дата постановки опыта, дата закладки,
     дата замеров]
  end_date:
    [дата окончания испытания, окончание испытания, окончание, окончено, конец испытания, дата завершения, закончено,
     date completed, completed, completion date, finish date, date finished, finished, finish, end, date ended,
     date of completion, test end date, завершено, дата окончания работ]
  instruments:
    [средства измерений, измерительные приборы, приборы тип номер, приборы тип номер для измерения, применяемое оборудование,
     испытательное оборудование, аппаратура, instrumentation, test equipment, equipment used, apparatus]
  operator:
    [выполнил, работу выполнил, исполнил, испытание провёл, испытание выполнил, опыт проводил, испытал, оператор, лаборант, техник,
     наблюдатель, составил, расчёт выполнил, журнал вёл, анализ выполнил, ответственный исполнитель, ответственный оператор,
     фамилия подпись ответственного оператора, tested by, technician, logged by, recorded by, prepared by, performed by,
     calculated by, carried out by, tester, driller, crew, исполнители, провёл, проводил, замеры выполнил, измерения выполнил,
     записал, обработал, обработку выполнил, рассчитал, разработал, бурильщик, operated by, conducted by, measured by,
     compiled by, analysed by, analyzed by, field technician, field engineer, site technician, test engineer, analyst]
  checker:
    [проверено, журнал проверен, журнал проверил, проверяющий, расчёт проверил, нормоконтроль, checked, checker, verified by,
     reviewed by, approved by, approved, проверку выполнил, контроль выполнил, принял, chkd, reviewer, authorised by,
     authorized by, validated by, QA by, QC by]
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
   test results, summary, structure_name, test method, метод испытания, схема, схема установки для испытаний, примечание,
   замечания, комментарий, особые отметки, пояснения, remarks, notes, comments, observations]
captions:
  [заказчик, client, customer,
   адрес, address, телефон, тел, факс, phone, telephone, tel, fax, e-mail, email, сайт, www, ИНН, ОГРН, аттестат аккредитации,
   свидетельство, лицензия, accreditation, договор, номер договора, шифр объекта, заказ, заявка, job number, job ref, project number,
   project ref, contract number, order number, лист, листов, страница, стр, page, sheet, приложение, annex, appendix, форма, form,
   revision, rev, issue, погода, weather, температура воздуха, air temperature, ambient temperature, нормативный документ,
   стандарт, ГОСТ, standard, specification, дата выдачи, дата отчёта, дата проверки, дата протокола, report date,
   date reported, date issued, date checked, date approved, дата поступления, date received, заводской номер, инвентарный номер,
   serial number, должность, position, фамилия, ФИО, начальник, заведующий, зав, руководитель, главный специалист, главный инженер,
   ведущий инженер, инженер, геолог, manager, supervisor, engineer, geologist, director, показатель, параметр,
   наименование показателя, наименование характеристики, обозначение, единица измерения, ед изм, размерность, parameter,
   property, item, quantity, symbol, unit, эскиз, фото, рисунок, график, sketch, photo, figure, graph, генподрядчик, застройщик,
   отдел, партия, отряд, стадия проектирования, арх номер, инв номер, экземпляр, координаты, система высот, department,
   employer, purchase order, work order, file name, file ref, document number, status, version, easting, northing, coordinates,
   datum, scale, disclaimer]
