# An offered material that follows the design curve (3). The procedure uses `material` under `filter_`.
# Values  as_designed; curve_uniformity and curve_porosity, with which such a curve was designed; rated_uniformity, for limits.
use: [non-suffusive-curve]

functions:
  on_own_curve:
    of: [d, share]
    value: within(d, curve_size(curve_dmin(filter_d10, curve_uniformity, 10 %), curve_uniformity, share), 2 % * d)

values:
  curve_uniformity: # Formula (3) gives D60/D10 = (5 + 6^x) / 6; this solves it for the uniformity in x.
    label: {en: Uniformity put into curve (3), ru: "Разнозернистость, заложенная в кривую (3)"}
    symbol: {en: U_c, ru: U_кр}
    value: max(1, 10^((ln(6 * max(1, filter_d60 / filter_d10) - 5) / ln(6) - 1) / 1.28))
  curve_porosity:
    label: {en: Porosity for curve (3), ru: Пористость для кривой (3)}
    symbol: {en: n_c, ru: n_кр}
    value: >-
      if known(stated(filter_porosity)) or known(filter_dry_density) then filter_porosity
      else porosity_of(filter_shape, min(curve_uniformity, 100))
  follows_curve:
    label: {en: "D17, D50 and D90 lie on curve (3)", ru: "D17, D50 и D90 лежат на кривой (3)"}
    value: on_own_curve(filter_d17, 17 %) and on_own_curve(filter_d50, 50 %) and on_own_curve(filter_d90, 90 %)
  as_designed:
    label: {en: The material follows the design curve (3), ru: Материал следует расчётной кривой (3)}
    clause: "2.3"
    value: known(follows_curve) and follows_curve
    interpretation:
      en: >-
        Formula (3) is a short form of (1), and its D60/D10 is up to 0.8 above the uniformity put into it. A material within 2 %
        of that curve at D17, D50 and D90 is held to the limits as its design is, with 1 % for the rounding of its sizes.
      ru: >-
        Формула (3) — упрощение формулы (1), и её D60/D10 до 0,8 выше заданной разнозернистости. Материал, у которого D17, D50
        и D90 отличаются от этой кривой не более чем на 2 %, проверяется так же, как её проект, с допуском 1 % на округление.
  rated_uniformity:
    label: {en: Uniformity held to the limits, ru: "Разнозернистость, сравниваемая с пределами"}
    value: if as_designed then curve_uniformity / 1.01 else filter_uniformity
