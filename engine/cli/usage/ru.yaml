# The Russian for each text of `--help`, by its English. A test fails on a text that is lacking, or no longer used.

# What clap writes itself.
"Usage:": "Вызов:"
"Commands:": "Команды:"
"Arguments:": "Аргументы:"
"Options:": "Параметры:"
"[OPTIONS]": "[ПАРАМЕТРЫ]"
"<COMMAND>": "<КОМАНДА>"
"[COMMAND]": "[КОМАНДА]"
"Possible values:": "Допустимые значения:"
"[possible values:": "[допустимые значения:"
"[default:": "[по умолчанию:"
"[env:": "[переменная окружения:"
"Print help (see more with '--help')": "Показать справку (подробнее: --help)"
"Print help (see a summary with '-h')": "Показать справку (кратко: -h)"
"Print version": "Показать версию"
"Print this message or the help of the given subcommand(s)":
  "Показать эту справку или справку по указанной команде"

# The names of values.
"<DIR>": "<ПАПКА>"
"<EARLIER>": "<ПРЕЖНЯЯ>"
"<FILE>": "<ФАЙЛ>"
"<FORMAT>": "<ФОРМАТ>"
"<ID>": "<ИМЯ>"
"<JOURNAL>": "<ЖУРНАЛ>"
"<JOURNALS>": "<ЖУРНАЛЫ>"
"<LANG>": "<ЯЗЫК>"
"<N>": "<ЧИСЛО>"
"<NAME>": "<ИМЯ>"
"<NAME=VALUE>": "<ИМЯ=ЗНАЧЕНИЕ>"
"<NEW>": "<СТАЛО>"
"<NUMBER>": "<ЧИСЛО>"
"<OLD>": "<БЫЛО>"
"<PATH>": "<ПУТЬ>"
"<PERCENT>": "<ПРОЦЕНТ>"
"<PORT>": "<ПОРТ>"
"<PROCEDURE>": "<МЕТОДИКА>"
"<SHELL>": "<ОБОЛОЧКА>"
"<TEXT>": "<ТЕКСТ>"
"<WHAT>": "<ЧТО>"
"<WHEN>": "<КОГДА>"

# geoaudit
"Audits geotechnical test journals against standards":
  "Проверяет журналы испытаний грунтов на соответствие стандартам"
"Exit status: 0 nothing failed; 1 something failed; 2 something could not be read, or a spec is broken.":
  "Код завершения: 0 — нарушений нет; 1 — есть нарушения; 2 — что-то не удалось прочитать или в методике ошибка."
"Common options": "Общие параметры"
"A folder of specs that add to the built-in ones or replace them; may be repeated":
  "Папка с методиками, которые дополняют или заменяют встроенные; можно указать несколько раз"
"The language of messages and labels": "Язык сообщений и названий"
"English": "Английский"
"Russian": "Русский"
"When to use colour": "Когда выделять цветом"
"List the procedures": "Перечислить методики"
"Print the completion script for a shell": "Вывести сценарий автодополнения для командной оболочки"
"The shell": "Командная оболочка"

# check, and what other commands share with it
"Audit journals: files, or folders of them": "Проверить журналы: файлы или папки с ними"
"Journals, or folders of them; `-` reads a list of paths from standard input":
  "Журналы или папки с ними; `-` читает список путей со стандартного ввода"
"The procedure to judge by, as standard/name or standard/name@edition, in place of the journal's own":
  "Методика проверки вместо указанной в журнале: стандарт/имя или стандарт/имя@редакция"
"A value for a field, in place of the journal's own; may be repeated":
  "Значение поля вместо записанного в журнале; можно указать несколько раз"
"A laboratory's mapping file: what its own labels mean":
  "Файл соответствий: что означают названия, принятые в лаборатории"
"A file of failures that have been agreed to": "Файл согласованных отступлений"
"A file of the auditor's decisions: waivers, checks made by hand, supplied values and remarks":
  "Файл решений проверяющего: согласованные отступления, ручные проверки, внесённые значения и замечания"
"Also exit with status 1 when a rule of severity `error` could not be checked":
  "Завершаться с кодом 1 и тогда, когда не удалось проверить правило уровня `error`"
"Threads to use; one for each core unless given": "Число потоков; по умолчанию по одному на ядро"
"The form of the report": "Формат отчёта"
"For people": "Для чтения"
"A line of JSON per journal": "По строке JSON на журнал"
"A row per finding, for a spreadsheet": "По строке на замечание, для электронной таблицы"
"SARIF 2.1.0": "SARIF 2.1.0"
"JUnit XML": "JUnit XML"
"Write the report to this file, whole or not at all": "Записать отчёт в этот файл; при сбое файл не создаётся"
"Replace that file if it exists": "Заменить этот файл, если он уже есть"

# review
"Review a whole submission: every test in it, the rules across journals, and remarks":
  "Проверить весь комплект: каждое испытание и согласованность журналов; составить замечания"
"Also write the letter, the register, an index and the passports to this folder":
  "Записать в эту папку письмо, реестр, сводную страницу и паспорта"
"Replace the files of an earlier report in that folder": "Заменить в этой папке файлы прежнего отчёта"
"An earlier review, as its JSON or its folder: say what was closed, what is new, and which readings changed":
  "Прежняя проверка (её JSON или папка): показать, какие замечания сняты, какие появились и какие отсчёты изменены"
"List every remark with every finding, however long the text": "Вывести все замечания полностью, без сокращений"
"A procedure to apply to AGS files that takes them only when asked; may be repeated":
  "Применить к файлам AGS методику, которая сама к ним не применяется; можно указать несколько раз"

# read
"Show what each cell of a sheet is taken for": "Показать, как распознана каждая ячейка листа"
"A workbook, a document or a CSV file": "Книга, документ или файл CSV"
"The form of the account": "Формат вывода"
"A line of JSON for each procedure in the file": "По строке JSON на каждую методику в файле"
"Also write it as a mapping file, to correct and give with --map":
  "Записать также файл соответствий, который можно исправить и указать в --map"

# explain
"Show the calculation sheet of a result or a rule": "Показать расчёт результата или правила"
"The journal's file; or a folder or a zip archive, for a run across its journals":
  "Файл журнала; для расчёта по нескольким журналам — папка или архив zip"
"A result, a rule, a value, a lookup, a table, a column, a cell as table.3.column, or any formula; every result and failed rule unless given":
  "Результат, правило, величина, таблица (в том числе справочная), столбец, ячейка (таблица.3.столбец) или любая формула; по умолчанию все результаты и нарушенные правила"
"The journal to explain, where the file holds several": "Какой журнал взять, если в файле их несколько"

# report
"Write a passport for each journal, a workbook for the laboratory, and an index":
  "Составить паспорт на каждый журнал, книгу для лаборатории и сводную страницу"
"The folder to write to": "В какую папку записать"

# template
"Write an empty journal to fill in": "Создать бланк журнала"
"The procedure, as standard/name or standard/name@edition": "Методика: стандарт/имя или стандарт/имя@редакция"
"The file to write: .xlsx, .csv or .yaml": "Какой файл создать: .xlsx, .csv или .yaml"
"Fill it in with the data of this journal": "Заполнить бланк данными этого журнала"
"The journal to take, where that file holds several": "Какой журнал взять, если в том файле их несколько"
"Replace the file if it exists": "Заменить файл, если он уже есть"

# serve
"Open the auditor's desk as a local web page":
  "Открыть рабочее место проверяющего как страницу на этом компьютере"
"The port on 127.0.0.1; 0 takes any free one": "Порт на 127.0.0.1; 0 — любой свободный"
"Open the page in the browser; if the port is taken, take another":
  "Открыть страницу в браузере; если порт занят, выбрать другой"

# show
"Show a procedure clause by clause: inputs, rules, formulas, tables, interpretations and tests":
  "Показать методику по пунктам: исходные данные, правила, формулы, таблицы, толкования и тесты"
"The procedure, as standard/name or standard/name@edition; or a whole standard":
  "Методика (стандарт/имя или стандарт/имя@редакция) либо стандарт целиком"
"Print a web page, with typeset formulas, to read in a browser and to print":
  "Вывести страницу с набранными формулами для чтения в браузере и печати"
"Print Markdown": "Вывести в формате Markdown"
"Print only the procedures and what they leave out, as the pages under docs/standards do":
  "Вывести только перечень методик и то, что в них не проверяется, как в docs/standards"

# spec
"Write, test and compare specs": "Создание, тестирование и сравнение методик"
"A folder of specs; the built-in ones unless given": "Папка методик; по умолчанию встроенные"
"Only the spec files whose path holds this text; may be repeated":
  "Только файлы методик, в пути которых есть этот текст; можно указать несколько раз"
"Start a working spec with a test, or a later edition of one":
  "Создать заготовку методики с тестом или новую редакцию методики"
"The new procedure, as standard/name; or the new edition, as standard/name@edition":
  "Новая методика (стандарт/имя) или новая редакция (стандарт/имя@редакция)"
"The specs folder": "Папка методик"
"Copy built-in specs out for editing": "Скопировать встроенные методики в папку для правки"
"Standards or procedures, each with its parts and tests; all unless given":
  "Стандарты или методики, вместе с их частями и тестами; по умолчанию все"
"The specs folder to write to": "В какую папку записать методики"
"Replace files that exist and differ": "Заменить уже имеющиеся файлы, если они отличаются"
"Print a JSON Schema, for completion in an editor": "Вывести схему JSON для подсказок в редакторе"
"spec, standard, test, mapping or waivers; or a procedure, for the schema of its journals":
  "`spec`, `standard`, `test`, `mapping` или `waivers`; либо методика, чтобы получить схему её журналов"
"List the functions and units that formulas can use":
  "Перечислить функции и единицы, доступные в формулах (на английском)"
"Report every error in the specs, and gaps, overlaps, unused items and missing texts":
  "Найти в методиках ошибки, пропуски и перекрытия в таблицах, лишние определения и недостающие тексты"
"Do not ask for Russian translations": "Не требовать русского перевода"
"Leave out the warnings": "Не выводить предупреждения"
"Run the tests beside each spec, and compare their snapshots":
  "Выполнить тесты каждой методики и сверить итоги с эталонами"
"Accept new and changed snapshots. A wrong case is never accepted":
  "Принять новые и изменившиеся эталоны. Для непройденного теста эталон не принимается"
"Run again whenever a file changes, until Ctrl-C": "Повторять при каждом изменении файлов; выход — Ctrl-C"
"List the rules that no test sees pass or fail, and the table rows that none hits":
  "Перечислить правила без теста на выполнение или нарушение и строки таблиц, не охваченные тестами"
"Nudge each limit, coefficient, comparison and table cell, and list the changes that no test notices":
  "Слегка изменить каждый предел, коэффициент, знак сравнения и ячейку таблицы и перечислить, чего тесты не заметили"
"Exit with status 1 if a smaller share of the changes is noticed":
  "Завершиться с кодом 1, если доля замеченных изменений меньше этой"
"Make slips in the base journal of each test file, and list those that spoil a result unnoticed":
  "Внести ошибки записи в исходные журналы тестов и перечислить те, что незаметно искажают результат"
"Chooses the rows that get slips": "Число, от которого зависит выбор строк для ошибок"
"Exit with status 1 if a larger share of the slips is silent":
  "Завершиться с кодом 1, если доля незамеченных ошибок больше этой"
"Show what differs between two editions or two folders, and which journals that affects":
  "Показать, чем различаются две редакции или две папки и на каких журналах это сказывается"
"An edition as standard/name@edition; a specs folder; or `built-in`":
  "Редакция (стандарт/имя@редакция), папка методик или встроенные методики (`built-in`)"
"The same, for the new side": "То же для нового варианта"
"Journals, or folders of them, to audit under both":
  "Журналы или папки с ними, которые нужно проверить по обоим вариантам"
