# The table of readings of a test that is loaded in steps.
for: [plate-load, plate-load-collapsible, hot-plate, radial-pressuremeter, blade-pressuremeter, string-pressuremeter]
names:
  readings: [результаты измерений, результаты испытания, журнал наблюдений, данные испытания, ход испытания, таблица отсчётов,
    замеры, observations, measurements, test data, test record, field readings]
  readings.time: [время выдержки Σt, Σt, ΣΔt, t, суммарное время выдержки, выдержка, время выдержки ступени, время на ступени,
    продолжительность ступени, продолжительность выдержки, длительность ступени, время с начала ступени,
    время от приложения нагрузки, время с момента приложения ступени, время после нагружения, время под нагрузкой,
    время наблюдения, суммарное время, holding time, hold time, time on step, time in stage, stage time, step duration,
    time from start of step, time since loading, time after load application, stage elapsed time, duration, elapsed time min,
    время от начала ступени, время действия нагрузки, время выдерживания, время отсчёта от начала ступени,
    продолжительность наблюдения, прошедшее время, time under load, time at load, time at pressure, time held, load duration,
    time into stage, time since load applied, time after loading, time in step, time elapsed, hold period, minutes]
  readings.elapsed: [время с начала опыта, время от начала опыта, общее время от начала опыта, суммарное время с начала опыта,
    время нарастающим итогом от начала опыта, time from start of test, time since start, total elapsed time,
    elapsed time from start, running time, total elapsed time from start min, время с начала испытания нарастающее,
    cumulative test time, overall time, time since test began]
  readings.interval: [интервал времени Δt, Δt, интервал, интервал между отсчётами, промежуток времени, время между отсчётами,
    интервал наблюдений, время от предыдущего отсчёта, interval, time between readings, reading interval,
    time since last reading, time interval min, время между замерами, интервал между замерами, time step, time increment]
  readings.stage: [ступень, ступень нагрузки, ступень давления, номер ступени нагрузки, номер ступени давления,
    номер ступени нагружения, этап нагружения, stage, step, load step, load stage, stage number, load step number,
    pressure step number, load increment number, этап, шаг нагружения, ступень нагружения, increment number, loading step,
    pressure stage, load level]
captions: [приращение давления, Δp, ΔP, приращение нагрузки, скорость осадки, скорость деформации, отметка о стабилизации,
  стабилизация, критерий стабилизации, номер отсчёта, номер замера, pressure increment, load increment, rate of settlement,
  creep rate, stabilized, reading number, стабилизировалась, признак стабилизации, stable, settlement rate, цикл, cycle]
