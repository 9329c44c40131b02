# The dilatometer is loaded without a break, so its time runs from the start. The rest is in blades.yaml.
for: [dilatometer]
names:
  readings: [результаты измерений, результаты испытания, журнал наблюдений, данные испытания, ход испытания, таблица отсчётов,
    замеры, observations, measurements, test data, test record, field readings]
  readings.time: [t, Σt, время нагружения, время с начала нагружения, суммарное время, время выдержки, time from start,
    loading time, elapsed time min, время от начала нагружения, time since start, running time]
captions: [интервал времени, Δt, приращение перемещения, приращение осадки, ΔS, Δu, Δp, номер ступени, номер отсчёта,
  time interval, displacement increment]
