# A test in which nothing can be checked does not pass. The procedure defines the flag `has_figure`, which is never unknown.
functions:
  filled: {of: [column], value: known(max(recorded(column)))}
  not_zero: {of: [x], value: known(x) and x != 0}

rules:
  figure-given:
    ours: scope
    title: {en: The test has a figure to check, ru: В испытании есть что проверить}
    require: has_figure
    message:
      en: The test has only blanks, zeros or words in place of its figures, so nothing is checked.
      ru: Вместо результатов испытания стоят только пропуски, нули или слова, поэтому оно не проверено.
    help:
      en: Give the results, or say why the test has none.
      ru: Приведите результаты или укажите, почему их нет.
    point: [location]
    interpretation:
      en: Words that are a result themselves, such as NP, a refusal of the sampler or a bound, count as a figure.
      ru: Запись, которая сама служит результатом (NP, отказ пробоотборника, «более», «менее»), считается наравне с числом.
