# The readings against the dates of the header. The procedure defines `least_duration`: the time that its readings
# prove the test to have taken. Of specimens that may have run side by side, that is the longest.
use: [common/header]

rules:
  readings-fit-dates:
    ours: consistency
    title: {en: The readings fit between the dates of the test, ru: Отсчёты укладываются в даты испытания}
    when: end_date >= date
    require: least_duration <= end_date - date + 1 day
    follows_from: [dates-in-order]
    message:
      en: The readings span {least_duration:0.1 h}, more than fits from {date} to {end_date}; check the dates and the unit of time.
      ru: Отсчёты охватывают {least_duration:0.1 h} — больше, чем прошло с {date} по {end_date}; проверьте даты и единицу времени.
    point: [date, end_date]
