//! Charts that specs declare, drawn as SVG.

mod scale;
mod shapes;

use plotters::prelude::*;

use crate::audit::Run;
use crate::expr::Value;
use crate::lang::Lang;
use crate::source::printable;
use crate::spec::{Axis, Chart, Draw};
use scale::Scale;
use shapes::{Point, Shape};

/// Colours that stay apart for colour-blind readers and in grey print.
const COLOURS: [RGBColor; 6] = [
    RGBColor(0, 90, 160),
    RGBColor(200, 70, 0),
    RGBColor(0, 130, 95),
    RGBColor(150, 70, 150),
    RGBColor(160, 120, 0),
    RGBColor(70, 70, 70),
];
const LEFT: u32 = 66;
const BOTTOM: u32 = 42;
const MARGIN: u32 = 14;
/// A curve with more points than this is drawn without its marks.
const MARKS: usize = 80;

#[derive(serde::Serialize)]
pub struct Figure {
    /// The chart's position in the procedure.
    pub chart: Option<usize>,
    pub title: String,
    pub tall: bool,
    /// Holds no text from the journal: the legend, which may, is left to the page to escape.
    pub svg: String,
    pub legend: Vec<Legend>,
}

#[derive(serde::Serialize)]
pub struct Legend {
    colour: String,
    mark: &'static str,
    label: String,
}

pub fn figures(run: &Run) -> Vec<Figure> {
    let wanted = |chart: &&Chart| chart.when.as_ref().is_none_or(|when| run.all(when, None).one() == Value::TRUE);
    let charts: Vec<(&Chart, Vec<Shape>)> =
        run.procedure.charts.iter().filter(wanted).map(|chart| (chart, shapes::of(run, chart))).collect();
    // Tall charts stand side by side, so they share their vertical scale.
    let beside = |chart: &Chart, other: &Chart| {
        std::ptr::eq(chart, other) || (chart.tall && other.tall && chart.y.label == other.y.label)
    };
    let figure = |(chart, shapes): &(&Chart, Vec<Shape>)| {
        let neighbours = charts.iter().filter(|(other, _)| beside(chart, other)).flat_map(|(_, shapes)| shapes);
        let mut x = Scale::over(shapes.iter().flat_map(Shape::points).map(|point| point.0), &chart.x, run.lang)?;
        let mut y = Scale::over(neighbours.flat_map(Shape::points).map(|point| point.1), &chart.y, run.lang)?;
        let mut size = if chart.tall { (250, 460) } else { (460, 320) };
        if chart.same_scale {
            size.1 = BOTTOM + 2 * MARGIN + Scale::equalise(&mut x, &mut y, size.0 - LEFT - 2 * MARGIN);
        }
        x.ticks_wanted = if chart.tall { 5 } else { 8 };
        let legend = shapes.iter().filter_map(|shape| {
            let RGBColor(red, green, blue) = COLOURS[shape.colour % COLOURS.len()];
            let mark = match shape.draw {
                Draw::Points => "○",
                Draw::Band => "▆",
                Draw::Curve => "–•–",
                _ => "──",
            };
            Some(Legend {
                colour: format!("#{red:02x}{green:02x}{blue:02x}{}", if shape.draw == Draw::Band { "40" } else { "" }),
                mark,
                label: shape.label.clone()?,
            })
        });
        let svg = draw(chart, shapes, (x, y), size, run.lang).ok()?;
        Some(Figure {
            chart: run.procedure.charts.iter().position(|own| std::ptr::eq(own, *chart)),
            title: chart.title.get(run.lang).into(),
            tall: chart.tall,
            svg,
            legend: legend.take(16).collect(),
        })
    };
    charts.iter().filter_map(figure).collect()
}

fn caption(axis: &Axis, lang: Lang) -> String {
    printable(format!("{}, {}", axis.label.get(lang), axis.unit.symbol(lang)).trim_end_matches(", "))
}

fn draw(
    chart: &Chart,
    shapes: &[Shape],
    (x, y): (Scale, Scale),
    size: (u32, u32),
    lang: Lang,
) -> Result<String, Box<dyn std::error::Error>> {
    let mut svg = String::new();
    let area = SVGBackend::with_string(&mut svg, size).into_drawing_area();
    let mut builder = ChartBuilder::on(&area);
    builder.margin(MARGIN).y_label_area_size(LEFT);
    // Where values grow downward, the horizontal axis goes on top, as on the standards' own charts.
    builder.set_label_area_size(if chart.y.down { LabelAreaPosition::Top } else { LabelAreaPosition::Bottom }, BOTTOM);
    let mut plot = builder.build_cartesian_2d(x.clone(), y.clone())?;
    let (low, high) =
        (plot.backend_coord(&(x.range().start, y.range().start)), plot.backend_coord(&(x.range().end, y.range().end)));
    let between = |from: i32, to: i32, share: f64| f64::from(from) + f64::from(to - from) * share;
    let place = |point: &Point| {
        format!("{:.1},{:.1}", between(low.0, high.0, x.share(point.0)), between(low.1, high.1, y.share(point.1)))
    };
    // The library rounds to whole pixels, which makes a smooth curve wobble.
    let mut smooth = String::new();
    let font = ("sans-serif", 15).into_font().color(&RGBColor(40, 40, 40));
    plot.configure_mesh()
        .x_desc(caption(&chart.x, lang))
        .y_desc(caption(&chart.y, lang))
        .label_style(font.clone())
        .axis_desc_style(font)
        .bold_line_style(RGBColor(212, 216, 222))
        .light_line_style(RGBColor(236, 238, 241))
        .draw()?;
    for shape in shapes {
        let colour = COLOURS[shape.colour % COLOURS.len()];
        let points = || shape.points().copied();
        if matches!(shape.draw, Draw::Line | Draw::Circles) {
            let RGBColor(red, green, blue) = colour;
            for line in &shape.lines {
                let points = line.iter().map(place).collect::<Vec<_>>().join(" ");
                smooth += &format!(
                    "<polyline fill=\"none\" stroke=\"#{red:02X}{green:02X}{blue:02X}\" stroke-width=\"2\" points=\"{points}\"/>\n"
                );
            }
            continue;
        }
        match shape.draw {
            Draw::Band => plot.draw_series([Polygon::new(points().collect::<Vec<Point>>(), colour.mix(0.16))])?,
            Draw::Points => plot.draw_series(points().map(|point| Circle::new(point, 5, colour.stroke_width(2))))?,
            _ => {
                plot.draw_series(shape.lines.iter().map(|line| PathElement::new(line.clone(), colour.stroke_width(2))))?
            }
        };
        if shape.draw == Draw::Curve && points().count() <= MARKS {
            plot.draw_series(points().map(|point| Circle::new(point, 3, colour.filled())))?;
        }
    }
    area.present()?;
    drop(plot);
    drop(area);
    svg.insert_str(svg.rfind("</svg>").unwrap_or(svg.len()), &smooth);
    Ok(svg)
}
