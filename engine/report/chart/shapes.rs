//! From a chart's formulas to the lines and points to draw, in the axes' units.

use crate::audit::Run;
use crate::expr::{At, Expr, Kind, Store, Value};
use crate::maps::IndexMap;
use crate::quantity::format::Precision;
use crate::spec::{Chart, Draw, Plot};

/// Points of one line, beyond which only the extremes of each stretch are drawn.
const POINTS: usize = 1500;
/// Separate curves in one plot.
const CURVES: usize = 60;

pub type Point = (f64, f64);

pub struct Shape {
    pub draw: Draw,
    pub colour: usize,
    pub label: Option<String>,
    pub lines: Vec<Vec<Point>>,
}

impl Shape {
    pub fn points(&self) -> impl Iterator<Item = &Point> {
        self.lines.iter().flatten()
    }
}

pub fn of(run: &Run, chart: &Chart) -> Vec<Shape> {
    let mut shapes: Vec<Shape> = Vec::new();
    for plot in &chart.plots {
        let groups = if plot.draw == Draw::Formula { curve(run, plot, chart.x.log) } else { groups(run, plot) };
        let draw = if plot.draw == Draw::Formula { Draw::Line } else { plot.draw };
        for (key, rows) in groups {
            let drawable =
                |&(x, y): &Point| (x > 0.0 || !chart.x.log) && (y > 0.0 || !chart.y.log) && (x + y).is_finite();
            let convert = |line: Vec<Point>| {
                line.into_iter()
                    .map(|(x, y)| (x / chart.x.unit.scale, y / chart.y.unit.scale))
                    .filter(drawable)
                    .collect()
            };
            let lines: Vec<Vec<Point>> =
                lines(plot.draw, &rows).into_iter().map(convert).map(thinned).filter(|line| !line.is_empty()).collect();
            // A bare number in a legend needs the name of what it counts.
            let counted = plot
                .split_by
                .as_ref()
                .filter(|split| split.ty.unit().symbol(run.lang).is_empty() && split.ty.choice().is_none());
            let counted = counted.and_then(|split| {
                if let Kind::Slot(slot) = split.kind { Some(&run.procedure.slot(slot).about.label) } else { None }
            });
            let own = plot
                .label
                .as_ref()
                .or(counted.filter(|label| label.ru.is_some()))
                .map(|label| label.get(run.lang).to_string());
            let key = plot.split_by.as_ref().map(|split| run.show(key, &split.ty, Precision::default()));
            let label = own.into_iter().chain(key).reduce(|own, key| format!("{own} {key}"));
            shapes.extend((!lines.is_empty()).then_some(Shape { draw, colour: shapes.len(), label, lines }));
        }
    }
    shapes
}

/// Points of a formula, from the least x to the greatest.
fn curve(run: &Run, plot: &Plot, is_log: bool) -> Vec<(Value, Vec<[f64; 3]>)> {
    const STEPS: u32 = 80;
    let along = run.all(&plot.x, None);
    let known = || along.values().iter().filter_map(|x| x.known()).filter(|x| *x > 0.0 || !is_log);
    let Some((low, high)) = known().reduce(f64::min).zip(known().reduce(f64::max)) else { return Vec::new() };
    let point = |step: u32| {
        let share = f64::from(step) / f64::from(STEPS);
        let x = if is_log { low * (high / low).powf(share) } else { low + (high - low) * share };
        Some([x, run.evaluator().with_variable(0, x, || run.all(&plot.y, None)).one().known()?, 0.0])
    };
    vec![(Value::FALSE, (0..=STEPS).filter_map(point).collect())]
}

/// The known rows of a plot as (x, y, third), for each value of `split_by`.
fn groups(run: &Run, plot: &Plot) -> Vec<(Value, Vec<[f64; 3]>)> {
    let formulas = [Some(&plot.x), Some(&plot.y), plot.third.as_ref(), plot.split_by.as_ref()];
    let table = formulas.iter().flatten().find_map(|expr| expr.shape.series);
    let count = table.map_or(1, |series| run.rows(series.table).unwrap_or(0));
    let data = formulas.map(|expr: Option<&Expr>| {
        expr.map_or(crate::expr::Data::One(Value::FALSE), |expr| run.evaluator().eval(expr, At::default()))
    });
    let mut groups: IndexMap<Value, Vec<[f64; 3]>> = IndexMap::default();
    for row in (0..count).filter(|row| data.iter().all(|column| column.at(*row).is_known())) {
        let key = data[3].at(row);
        if groups.len() < CURVES || groups.contains_key(&key) {
            groups.entry(key).or_default().push([0, 1, 2].map(|index| data[index].at(row).raw()));
        }
    }
    groups.into_iter().collect()
}

fn lines(draw: Draw, rows: &[[f64; 3]]) -> Vec<Vec<Point>> {
    match draw {
        Draw::Curve | Draw::Line | Draw::Points | Draw::Formula => vec![rows.iter().map(|&[x, y, _]| (x, y)).collect()],
        Draw::Band => {
            vec![rows.iter().map(|&[x, y, _]| (x, y)).chain(rows.iter().rev().map(|&[_, y, from]| (from, y))).collect()]
        }
        Draw::Straight => {
            let on_line = |&[x, intercept, slope]: &[f64; 3]| (x, intercept + slope * x);
            let by_x = |a: &&[f64; 3], b: &&[f64; 3]| a[0].total_cmp(&b[0]);
            vec![rows.iter().min_by(by_x).into_iter().chain(rows.iter().max_by(by_x)).map(on_line).collect()]
        }
        // A gap in depth breaks the line.
        Draw::Steps => {
            let touching = |a: &[f64; 3], b: &[f64; 3]| (b[2] - a[1]).abs() <= 0.1 * (b[1] - b[2]).abs();
            rows.chunk_by(touching)
                .map(|run| run.iter().flat_map(|&[x, y, from]| [(x, from), (x, y)]).collect())
                .collect()
        }
        Draw::Circles => {
            let angles = || (0..=90).map(|step| f64::from(step * 2).to_radians());
            rows.iter()
                .take(CURVES)
                .map(|&[centre, radius, _]| {
                    angles().map(|angle| (centre + radius * angle.cos(), radius * angle.sin().max(0.0))).collect()
                })
                .collect()
        }
    }
}

/// A logger's line keeps its peaks, and the page its size.
fn thinned(line: Vec<Point>) -> Vec<Point> {
    if line.len() <= POINTS {
        return line;
    }
    let extremes = |stretch: &[Point]| {
        let best = |key: fn(&Point) -> f64| {
            (0..stretch.len()).max_by(|a, b| key(&stretch[*a]).total_cmp(&key(&stretch[*b]))).unwrap_or(0)
        };
        let mut rows = vec![best(|p| p.0), best(|p| -p.0), best(|p| p.1), best(|p| -p.1)];
        rows.sort_unstable();
        rows.dedup();
        rows.into_iter().map(|row| stretch[row]).collect::<Vec<_>>()
    };
    line.chunks(line.len().div_ceil(POINTS / 4)).flat_map(extremes).collect()
}
