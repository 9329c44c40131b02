# Ring and translational shear. The readings are in shear.yaml.
for: [ring-shear, translational-shear]
names:
  borehole_diameter: [сечение выработки, сечение выработки диаметр скважины, диаметр бурения, hole diameter]
  plate_height: [высота штампа, длина распорного штампа, H, plate height]
  plate_width: [диаметр распорного штампа, ширина распорного штампа, ширина штампа, диаметр штампа, plate width, plate diameter]
  blade_length: [высота лопасти, длина лопасти, blade height, blade length]
  blade_width: [ширина лопасти, вылет лопасти, m, blade width, blade projection]
  blade_area: [площадь штампа-лопасти, площадь лопасти, площадь поверхности среза, A, blade area, площадь среза,
    площадь рабочей поверхности лопасти, shear area, shear plate area, shear head area]
  blade_spacing: [шаг лопастей, blade spacing]
  bottom_depth: [глубина забоя скважины, забой, depth of borehole base]
  device_constant: [постоянная динамометра, тарировочный коэффициент, коэффициент прибора, calibration factor, spring constant,
    постоянная прибора, torque head constant, device constant, instrument constant]
  inclusions: [содержание включений, крупнообломочные включения, gravel content]
  setting: [положение наконечника, место установки, условия установки, probe position]
  tests: [сводная таблица, результаты опытов, сводка результатов, test results, summary]
  tests.test: [номер целика, целик, номер точки, номер среза, номер опыта в серии, test number, block, block number, point]
  tests.normal_stress: [вертикальное давление, нормальное давление p, нормальное напряжение σ, давление на целик,
    давление при срезе, давление на стенки скважины, p, P, σ, normal pressure, vertical stress, vertical pressure, σn,
    давление обжатия, радиальное давление, распорное давление, radial pressure, radial stress, applied normal stress]
  tests.peak_reading: [максимальный отсчёт по измерительному устройству, показание измерительного устройства Nmax,
    peak dial reading]
  tests.peak_torque: [крутящий момент Mmax, максимальный момент, момент при срезе, предельный крутящий момент, maximum torque,
    torque at failure, пиковый момент, момент среза, failure torque, peak moment]
  tests.hole_diameter: [диаметр скважины после обжатия, диаметр скважины после предварительного уплотнения,
    diameter after consolidation]
  tests.diameter: [диаметр кольцевой поверхности среза, D, diameter of shear surface]
  tests.peak_force: [усилие среза, максимальное сопротивление грунта вертикальному перемещению,
    максимальное выдёргивающее усилие, предельное усилие, Qmax, Q, maximum force, peak pull, force at failure,
    максимальное усилие, срезающее усилие максимальное, усилие при срезе, peak load, maximum pull, pull-out force,
    peak pulling force, failure load, maximum shear force]
  tests.friction_force: [усилие трения, трение штанг, усилие холостого хода, вес установки и трение, Q0, rod friction,
    friction force, усилие на трение, усилие без нормального давления, сопротивление холостого хода, friction, free pull,
    idle pull, friction load]
  shear.reading: [показание измерительного устройства, показание прибора, N, dial reading]
  shear.torque: [момент, вращающий момент, M, applied torque]
  shear.rotation: [угол закручивания, поворот, angle of rotation, rotation]
  shear.force: [срезающее усилие, сдвигающее усилие, выдёргивающее усилие, вертикальное усилие, Q, shear force, pull,
    pulling force]
  tests.strength: [сопротивление грунта срезу τ, сопротивление сдвигу, предельное касательное напряжение, τ, τmax, shear strength,
    peak shear stress, shear resistance, shear stress at failure]
by_labels: [tests]
