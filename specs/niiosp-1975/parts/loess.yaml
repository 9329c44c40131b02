# The kind of loess and its plasticity (2.12).
inputs:
  origin:
    label: {en: Kind of loess, ru: Разновидность лёссового грунта}
    aliases: [Происхождение, Сложение]
    choices:
      loess: {en: loess, ru: лёсс}
      loess_like: {en: loess-like soil, ru: лёссовидный грунт, aliases: [loess-like, лёссовидный]}
      compacted: {en: compacted soil, ru: уплотнённый грунт, aliases: [уплотнённый]}
  plastic_limit:
    range: "(0, 1)"
    symbol: {en: w_P, ru: W_р}
    label: {en: Plastic limit as a fraction, ru: Граница раскатывания в долях единицы}
    aliases: [wP, Влажность на границе раскатывания, Граница раскатывания]
  liquid_limit:
    range: "(0, 2)"
    symbol: {en: w_L, ru: W_т}
    label: {en: Liquid limit as a fraction, ru: Граница текучести в долях единицы}
    aliases: [wL, Влажность на границе текучести, Граница текучести]

rules:
  limits-in-order:
    ours: consistency
    title: {en: The liquid limit is above the plastic limit, ru: Граница текучести выше границы раскатывания}
    require: liquid_limit > plastic_limit
    message:
      en: The liquid limit of {liquid_limit} is not above the plastic limit of {plastic_limit}.
      ru: Граница текучести {liquid_limit} не выше границы раскатывания {plastic_limit}.

results:
  plasticity_index:
    clause: "2.12"
    symbol: {en: I_P, ru: W_п}
    label: {en: Plasticity index, ru: Число пластичности}
    value: liquid_limit - plastic_limit
    round: 0.01
    optional: true
