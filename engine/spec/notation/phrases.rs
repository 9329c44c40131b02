//! How each function of a column or a text reads. The others are written as in mathematics.

use crate::lang::Lang;

/// A function's name, the fewest arguments that this wording is for, and the English and Russian.
#[rustfmt::skip]
const PHRASES: &[(&str, usize, &str, &str)] = &[
    ("abs", 1, "|{0}|", "|{0}|"),
    ("sqrt", 1, "√{0}", "√{0}"),
    ("tan", 1, "tan({0})", "tg({0})"),
    ("asin", 1, "arcsin({0})", "arcsin({0})"),
    ("atan", 1, "arctan({0})", "arctg({0})"),
    ("sign", 1, "sign({0})", "знак({0})"),
    ("floor", 1, "⌊{0}⌋", "⌊{0}⌋"),
    ("ceil", 1, "⌈{0}⌉", "⌈{0}⌉"),
    ("round", 2, "({0} rounded to {1})", "({0} с округлением до {1})"),
    ("rounding", 2, "rounding error ({0})", "погрешность округления ({0})"),
    ("within", 3, "{0} = {1} ± {2}", "{0} = {1} ± {2}"),
    ("add_months", 2, "({0} + {1} months)", "({0} + {1} мес.)"),
    ("contains", 2, "{0} holds any of: {1…}", "{0} содержит одно из: {1…}"),
    ("starts_with", 2, "{0} starts with any of: {1…}", "{0} начинается с одного из: {1…}"),
    ("ends_with", 2, "{0} ends with any of: {1…}", "{0} оканчивается одним из: {1…}"),
    ("joined", 2, "joined({0…})", "слитно({0…})"),
    ("recorded", 1, "{0}", "{0}"),
    ("count", 1, "number of rows ({0})", "число строк ({0})"),
    ("sum", 1, "Σ({0…})", "Σ({0…})"),
    ("mean", 1, "mean({0…})", "среднее({0…})"),
    ("at_min", 2, "({1} where {0} is least)", "({1} при наименьшем {0})"),
    ("at_max", 2, "({1} where {0} is greatest)", "({1} при наибольшем {0})"),
    ("first", 1, "first({0})", "первое({0})"),
    ("last", 1, "last({0})", "последнее({0})"),
    ("any", 1, "in some row ({0})", "хотя бы в одной строке ({0})"),
    ("all", 1, "in every row ({0})", "во всех строках ({0})"),
    ("median", 1, "median({0})", "медиана({0})"),
    ("mode", 1, "commonest({0})", "самое частое ({0})"),
    ("stdev", 1, "standard deviation ({0})", "СКО({0})"),
    ("stdev_population", 1, "standard deviation over n ({0})", "СКО с делителем n ({0})"),
    ("count_distinct", 2, "number of different ({0}, to within {1})", "число различных ({0} с допуском {1})"),
    ("count_distinct", 1, "number of different ({0})", "число различных ({0})"),
    ("slope", 2, "least-squares slope ({1} against {0})", "наклон прямой МНК ({1} от {0})"),
    ("intercept", 2, "least-squares intercept ({1} against {0})", "свободный член прямой МНК ({1} от {0})"),
    ("interpolate", 5, "({1} interpolated at {0} = {2}, from the point ({3}; {4}))", "({1} интерполяцией при {0} = {2}, от точки ({3}; {4}))"),
    ("interpolate", 3, "({1} interpolated at {0} = {2})", "({1} интерполяцией при {0} = {2})"),
    ("interpolate_log_x", 3, "({1} interpolated at {0} = {2}, the latter on a log scale)", "({1} интерполяцией при {0} = {2}, аргумент в логарифмическом масштабе)"),
    ("interpolate_log_y", 3, "({1} interpolated on a log scale at {0} = {2})", "({1} логарифмической интерполяцией при {0} = {2})"),
    ("find", 3, "({1} in the row where {0} = {2})", "({1} в строке, где {0} = {2})"),
    ("crossing", 5, "({0} where {1} reaches {2}, from the point ({3}; {4}))", "({0}, при котором {1} достигает {2}, от точки ({3}; {4}))"),
    ("crossing", 3, "({0} where {1} reaches {2})", "({0}, при котором {1} достигает {2})"),
    ("integral", 2, "(∫ {1} d{0})", "(∫ {1} d{0})"),
    ("polynomial_coefficient", 4, "coefficient of power {3} (polynomial of degree {2} fitted to {1} against {0})", "коэффициент при степени {3} (многочлен МНК степени {2}: {1} от {0})"),
    ("polynomial_at", 4, "value at {3} (polynomial of degree {2} fitted to {1} against {0})", "значение при {3} (многочлен МНК степени {2}: {1} от {0})"),
    ("polynomial_peak", 3, "place of the peak (polynomial of degree {2} fitted to {1} against {0})", "абсцисса максимума (многочлен МНК степени {2}: {1} от {0})"),
    ("polynomial_residuals", 3, "residual (polynomial of degree {2} fitted to {1} against {0})", "невязка (многочлен МНК степени {2}: {1} от {0})"),
    ("multiple_slope", 3, "coefficient of {1} (least squares of {0} on {1…})", "коэффициент при {1} (регрессия {0} по {1…})"),
    ("multiple_intercept", 3, "constant (least squares of {0} on {1…})", "свободный член (регрессия {0} по {1…})"),
    ("multiple_residuals", 3, "residual (least squares of {0} on {1…})", "невязка (регрессия {0} по {1…})"),
    ("previous", 2, "previous({0}, for the same {1})", "предыдущее({0} при том же {1})"),
    ("previous", 1, "previous({0})", "предыдущее({0})"),
    ("next", 2, "next({0}, for the same {1})", "следующее({0} при том же {1})"),
    ("next", 1, "next({0})", "следующее({0})"),
    ("change", 2, "change({0}, for the same {1})", "приращение({0} при том же {1})"),
    ("change", 1, "change({0})", "приращение({0})"),
    ("running_sum", 2, "sum so far ({0}, for the same {1})", "нарастающий итог ({0} при том же {1})"),
    ("running_sum", 1, "sum so far ({0})", "нарастающий итог ({0})"),
    ("running_max", 2, "greatest so far ({0}, for the same {1})", "наибольшее с начала ({0} при том же {1})"),
    ("running_max", 1, "greatest so far ({0})", "наибольшее с начала ({0})"),
    ("running_integral", 3, "(∫ {1} d{0} so far, for the same {2})", "(∫ {1} d{0} с начала при том же {2})"),
    ("running_integral", 2, "(∫ {1} d{0} so far)", "(∫ {1} d{0} с начала)"),
    ("run_number", 1, "number of the run of equal ({0…})", "номер серии одинаковых ({0…})"),
    ("cluster", 2, "number of the group ({0}, to within {1})", "номер группы ({0} с допуском {1})"),
    ("longest_band", 3, "in the longest run ({0} within a factor of {2}, for the same {1})", "в самой длинной серии ({0} с разбросом не более чем в {2} раза при том же {1})"),
    ("longest_band", 2, "in the longest run ({0} within a factor of {1})", "в самой длинной серии ({0} с разбросом не более чем в {1} раза)"),
    ("inliers", 4, "no outlier ({0}, by {2} for {1}, with S over n − {3})", "не выброс ({0} по {2} для {1}, S с делителем n − {3})"),
];

/// Functions whose names are the same in any mathematics.
const INTERNATIONAL: [&str; 7] = ["ln", "lg", "exp", "sin", "cos", "min", "max"];

pub fn phrase(name: &str, arguments: usize, lang: Lang) -> Option<String> {
    let own = PHRASES.iter().find(|(own, fewest, ..)| *own == name && arguments >= *fewest);
    own.map(|(.., en, ru)| lang.pick(*en, *ru).into())
        .or_else(|| INTERNATIONAL.contains(&name).then(|| format!("{name}({{0…}})")))
}

#[cfg(test)]
mod tests {
    use crate::expr::functions::{self, Body};

    #[test]
    fn every_function_has_its_wording() {
        for function in functions::all().filter(|function| !matches!(function.body, Body::Special)) {
            let fewest = function.parameters.iter().filter(|parameter| !parameter.optional).count();
            assert!(super::phrase(function.name, fewest, crate::Lang::Ru).is_some(), "{}", function.name);
        }
    }
}
