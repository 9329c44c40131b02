<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
{%- macro run(text, bold=false) -%}
<w:r>{% if bold %}<w:rPr><w:b/></w:rPr>{% endif %}
{%- for line in (text|string|lines) %}{% if not loop.first %}<w:br/>{% endif %}<w:t xml:space="preserve">{{ line }}</w:t>{% endfor %}</w:r>
{%- endmacro %}
{%- macro p(text, style="Normal", lead="") -%}
<w:p><w:pPr><w:pStyle w:val="{{ style }}"/></w:pPr>{% if lead %}{{ run(lead ~ " ", true) }}{% endif %}{{ run(text) }}</w:p>
{%- endmacro %}
{%- macro item(text) %}{{ p("– " ~ text, "Item") }}{% endmacro %}
{%- macro row(widths, cells, heading=false) -%}
<w:tr><w:trPr><w:cantSplit/>{% if heading %}<w:tblHeader/>{% endif %}</w:trPr>
{%- for cell in cells %}<w:tc><w:tcPr><w:tcW w:w="{{ widths[loop.index0] }}" w:type="dxa"/>{% if heading %}<w:shd w:val="clear" w:color="auto" w:fill="EDEDED"/>{% endif %}</w:tcPr>
<w:p><w:pPr><w:pStyle w:val="Cell"/>{% if heading %}<w:keepNext/>{% endif %}</w:pPr>{{ run(cell, heading) }}</w:p></w:tc>{% endfor %}</w:tr>
{%- endmacro %}
{%- macro table(widths, headings) -%}
<w:tbl><w:tblPr><w:tblStyle w:val="TableGrid"/><w:tblW w:w="9630" w:type="dxa"/><w:tblLayout w:type="fixed"/></w:tblPr>
<w:tblGrid>{% for width in widths %}<w:gridCol w:w="{{ width }}"/>{% endfor %}</w:tblGrid>{{ row(widths, headings, true) }}{{ caller(widths) }}</w:tbl>
{%- endmacro %}
{%- macro cases(remark) %}
  {% if remark.cases %}
    {% call(widths) table([1530, 2700, 5400], [t("Journal", "Журнал"), t("Place", "Место"), t("Finding", "Что установлено")]) %}
      {% for case in remark.cases %}{{ row(widths, [case.journal, case.place, case.message ~ (" " ~ case.waiver if case.waiver else "")]) }}{% endfor %}
    {% endcall %}
  {% endif %}
  {% if remark.more_cases %}
    {{ p(t("Further findings, listed in the register: ", "Остальные случаи приведены в реестре: ") ~ remark.more_cases ~ ". " ~ t("Journals: ", "Журналы: ") ~ remark.journals ~ ".", "After") }}
  {% endif %}
{% endmacro %}
{%- macro lacking(lead, lines) %}
  {% if lines %}{{ p(lead, "Lead") }}{% for line in lines %}{{ item(line.what ~ " (" ~ line.journals ~ ").") }}{% endfor %}{% endif %}
{% endmacro %}
{%- set blank = "______________________" %}
<w:document xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main" xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships"><w:body>
{{ p(head["from"] or blank, lead=t("From:", "От кого:")) }}
{{ p(head.to or blank, lead=t("To:", "Кому:")) }}
{{ p(t("No. ", "№ ") ~ (head.number or "________") ~ t(" of ", " от ") ~ (head.date or "______________")) }}
{{ p(t("Remarks on the test journals", "Замечания по результатам проверки журналов испытаний"), "Title") }}
{{ p(head.subject or blank, lead=t("Project:", "Объект:")) }}

{{ p(t("Summary", "Итоги проверки"), "Heading1") }}
{{ p(t("We have checked the submitted journals against the standards below, and recomputed their results.", "Представленные журналы проверены на соответствие указанным ниже стандартам, результаты испытаний пересчитаны.") ~ " " ~ review.totals ~ ".") }}
{% if review.kinds %}
  {% call(widths) table([2300, 1700, 900, 1000, 1230, 1160, 1340], [t("Test", "Испытание"), t("Standard", "Стандарт"), t("In all", "Всего"), t("No breach found", "Без нару­шений"), t("With a reservation", "С ого­воркой"), t("Fail", "Не соответ­ствуют"), t("Incomplete", "Неполные")]) %}
    {% for kind in review.kinds if not kind.is_across %}{{ row(widths, [kind.title, kind.standard, kind.verdicts|sum, kind.verdicts[3] - kind.reserved, kind.reserved, kind.verdicts[0], kind.verdicts[2]]) }}{% endfor %}
  {% endcall %}
{% endif %}
{% set across = review.kinds|selectattr("is_across")|map(attribute="title")|map("lowered")|list %}
{% if across %}{{ p(t("Checked across journals: ", "По комплекту в целом проверено: ") ~ across|join("; ") ~ ".", "After") }}{% endif %}
{% for line in review.reservations %}{{ p(line, "After") }}{% endfor %}
{{ p("", "After", review.conclusion) }}
{% for note in review.withdrawals %}{{ p(note) }}{% endfor %}

{% if review.round %}
  {{ p(t("Since the last review", "Изменения после прошлой проверки"), "Heading1") }}
  {{ p(review.round.summary) }}
  {% for note in review.round.notes %}{{ p(note) }}{% endfor %}
  {% for own in review.round.changed %}
    {{ p(t("Changed in ", "Изменено в журнале ") ~ own.journal, "Heading2") }}
    {% if own.warning %}{{ p("", "Lead", own.warning) }}{% endif %}
    {% set changes = own.changes[:2 * most] %}
    {% call(widths) table([3530, 1700, 1700, 2700], [t("What", "Что"), t("Was", "Было"), t("Is", "Стало"), t("Place", "Место")]) %}
      {% for change in changes %}{{ row(widths, [change.what, change.old, change.new, change.place]) }}{% endfor %}
    {% endcall %}
    {% if own.changes|length > 2 * most %}{{ p(t("Further changes, listed in the register: ", "Остальные изменения приведены в реестре: ") ~ (own.changes|length - 2 * most) ~ ".", "After") }}{% endif %}
  {% endfor %}
  {% if review.round.more_changed %}{{ p(t("Further changed journals, listed in the register: ", "Остальные изменённые журналы приведены в реестре: ") ~ review.round.more_changed ~ ".", "After") }}{% endif %}
  {% if review.round.closed %}
    {{ p(t("Closed remarks", "Снятые замечания"), "Heading2") }}
    {% call(widths) table([4630, 2300, 2700], [t("Requirement", "Требование"), t("Journals", "Журналы"), t("Why it is closed", "Почему снято")]) %}
      {% for own in review.round.closed %}{{ row(widths, [own.title ~ " (" ~ own.basis ~ ")", own.journals, own.how]) }}{% endfor %}
    {% endcall %}
  {% endif %}
{% endif %}

{% if review.remarks %}{{ p(t("Remarks", "Замечания"), "Heading1") }}{% endif %}
{% for remark in review.remarks %}
  {% set state = "" if remark.is_new is none else t(" (new)", " (новое)") if remark.is_new else t(" (still open)", " (не устранено)") %}
  {{ p(remark.number ~ ". " ~ remark.word|capitalize ~ state ~ ": " ~ remark.basis, "Heading2") }}
  {% if remark.is_auditors %}
    {{ p(remark.title) }}
    {% if remark.journals %}{{ p(t("Journals: ", "Журналы: ") ~ remark.journals ~ ".") }}{% endif %}
  {% else %}
    {{ p(t("Requirement: ", "Требование: ") ~ remark.title|lowered ~ ".", "Lead") }}
    {{ cases(remark) }}
  {% endif %}
  {% if remark.consequences %}
    {{ p(t("For the same cause, these are not met either:", "По той же причине не выполнены требования:"), "After") }}
    {% for own in remark.consequences %}{{ item(own.title|lowered ~ " (" ~ own.basis ~ "): " ~ own.journals ~ ".") }}{% endfor %}
  {% endif %}
  {% if remark.action %}{{ p(remark.action, "After", t("What to do:", "Что сделать:")) }}{% endif %}
{% endfor %}

{% if review.supply %}{{ p(t("To supply", "Просим представить"), "Heading1") }}{% endif %}
{% for request in review.supply %}
  {{ p(request.title, "Heading2") }}
  {{ lacking(t("Needed for a verdict:", "Без этого нельзя дать заключение:"), request.required) }}
  {{ lacking(t("If on record, to check the remaining rules:", "При наличии, для проверки остальных требований:"), request.optional) }}
  {{ lacking(t("AGS has no place for these, so give them once:", "В формате AGS для этого нет полей; сообщите один раз:"), request.without_place) }}
{% endfor %}

{% if review.waived %}{{ p(t("Waived", "Согласованные отступления"), "Heading1") }}{% endif %}
{% for remark in review.waived %}
  {{ p(remark.number ~ ". " ~ remark.title ~ " (" ~ remark.basis ~ ")", "Heading2") }}
  {{ cases(remark) }}
{% endfor %}
{% if review.supplied %}
  {{ p(t("Values supplied by the auditor", "Значения, заданные аудитором"), "Heading1") }}
  {% for line in review.supplied %}{{ item(line ~ ".") }}{% endfor %}
{% endif %}
{% if review.lapsed %}
  {{ p(t("Decisions that no longer hold, since the journals have changed", "Решения, утратившие силу после изменения журналов"), "Heading1") }}
  {% for line in review.lapsed %}{{ item(line ~ ".") }}{% endfor %}
{% endif %}
{% if review.across %}
  {{ p(t("Results across journals", "Результаты по комплекту"), "Heading1") }}
  {% for own in review.across %}{{ p(own.results ~ ".", lead=own.name ~ ":") }}{% endfor %}
{% endif %}

{{ p(t("What was not checked", "Что не проверялось"), "Heading1") }}
{% for line in review.not_checked %}{{ p(line) }}{% endfor %}
{% for own in review.by_hand if own.tests %}{{ item(own.title ~ " (" ~ own.basis ~ "): " ~ own.journals ~ ".") }}{% endfor %}
{{ p(t("The review compares the records with the standards. It cannot tell that they are genuine. A remark marked “our check” rests on no clause: it concerns whether the record can be true.", "Проверка сопоставляет записи со стандартами и не устанавливает их подлинность. Замечания с пометкой «наша проверка» основаны не на пунктах стандартов, а на оценке достоверности записей."), "Lead") }}

{{ p(t("Enclosure: the register of tests.", "Приложение: реестр испытаний."), "Lead") }}
{{ p(t("Auditor", "Аудитор") ~ "   " ~ blank ~ "   " ~ (head.signed_by or "/ " ~ blank ~ " /"), "Signature") }}
<w:sectPr><w:footerReference w:type="default" r:id="rId2"/><w:pgSz w:w="11906" w:h="16838"/>
<w:pgMar w:top="1134" w:right="858" w:bottom="1134" w:left="1418" w:header="567" w:footer="567" w:gutter="0"/></w:sectPr>
</w:body></w:document>
