//! Charts.

use super::Compiler;
use crate::expr::{Checker, Context, Expr, Failed, Type};
use crate::lang::say;
use crate::quantity::Unit;
use crate::source::Problem;
use crate::source::yaml::Node;
use crate::spec::strict::Scalar;
use crate::spec::{Axis, Chart, Draw, Item, Plot, written};

impl Compiler {
    pub(super) fn chart(&mut self, item: &Item) -> Result<Chart, Failed> {
        let written: written::Chart = self.reader.read(&item.node).ok_or(Failed)?;
        let context = item.context(None);
        let (x, y) = (self.axis(&written.x.0)?, self.axis(&written.y.0)?);
        let plots: Vec<_> = written.plots.0.items().iter().map(|node| self.plot(node, [&x, &y], &context)).collect();
        Ok(Chart {
            when: self.optional_condition(&written.when, &context)?,
            title: item.owned(self.reader.text(&Some(written.title)).ok_or(Failed)?),
            same_scale: written.same_scale,
            tall: written.tall,
            plots: plots.into_iter().collect::<Result<_, _>>()?,
            x,
            y,
        })
    }

    fn axis(&mut self, node: &Node) -> Result<Axis, Failed> {
        let written::Axis { label, unit, log, tight, down } = self.reader.read(node).ok_or(Failed)?;
        let unit = unit.map_or(Ok(Unit::PLAIN), |unit| self.unit(&unit.0))?;
        Ok(Axis { label: self.reader.text(&Some(label)).ok_or(Failed)?, unit, log, tight, down })
    }

    fn plot(&mut self, node: &Node, axes: [&Axis; 2], context: &Context) -> Result<Plot, Failed> {
        let written: written::Plot = self.reader.read(node).ok_or(Failed)?;
        if written.draw == Draw::Straight && axes.iter().any(|axis| axis.log) {
            let problem = Problem::new(
                "type",
                say!(
                    "`straight` is for axes that are not logarithmic",
                    "`straight` не подходит для логарифмических осей"
                ),
            )
            .at(&node.at("draw").spot);
            return Err(self.report(problem.help(say!(
                "Write the line as a formula: `draw: line` and `y: a + b * lg(table.x)`.",
                "Задайте линию формулой: `draw: line` и `y: a + b * lg(table.x)`."
            ))));
        }
        let [x_unit, y_unit] = axes.map(|axis| &axis.unit);
        let (along_x, along_y) = (Type::Number(x_unit.clone()), Type::Number(y_unit.clone()));
        let mut needed = |formula: Option<&Scalar>, key: &str, ty: &Type| -> Result<Expr, Failed> {
            let Some(Scalar(formula)) = formula else {
                let problem = Problem::new(
                    "missing-key",
                    say!("this kind of plot needs `{key}`", "для графика этого вида нужен ключ `{key}`"),
                );
                return Err(self
                    .report(problem.at(&node.spot).help(say!("Add `{key}: FORMULA`.", "Добавьте `{key}: ФОРМУЛА`."))));
            };
            let expr = self.any_formula(formula, context)?;
            self.fit(&expr, ty, || format!("`{key}`").into()).map(|()| expr)
        };
        let x = needed(Some(&written.x), "x", &along_x)?;
        let y = match written.draw {
            Draw::Straight => needed(written.intercept.as_ref(), "intercept", &along_y)?,
            Draw::Formula if written.y.is_some() => x.clone(),
            _ => needed(written.y.as_ref(), "y", &along_y)?,
        };
        let third = match written.draw {
            Draw::Straight => {
                Some(needed(written.slope.as_ref(), "slope", &Type::of(y_unit.dimension.per(x_unit.dimension)))?)
            }
            Draw::Steps => Some(needed(written.from.as_ref(), "from", &along_y)?),
            Draw::Band => Some(needed(written.from.as_ref(), "from", &along_x)?),
            _ => None,
        };
        let y = match written.y.as_ref().filter(|_| written.draw == Draw::Formula) {
            Some(Scalar(formula)) => {
                let curve = Checker::check_in_x(self, context, formula, along_x)?;
                self.fit(&curve, &along_y, || "`y`".into()).map(|()| curve)?
            }
            None => y,
        };
        let split_by = written.split_by.as_ref().map(|formula| self.any_formula(&formula.0, context)).transpose()?;
        let all = [&x, &y].into_iter().chain(&third).chain(&split_by);
        let columns: Vec<&Expr> = all.filter(|expr| expr.shape.series.is_some()).collect();
        if let Some([first, other]) = columns.array_windows().find(|[a, b]| a.shape != b.shape) {
            let problem =
                Problem::new("shape", say!("these columns belong to different tables", "это столбцы разных таблиц"))
                    .at(&first.spot)
                    .at(&other.spot);
            return Err(self.report(
                problem.help(say!("Draw each table as a plot of its own.", "Постройте для каждой таблицы свою линию.")),
            ));
        }
        Ok(Plot { draw: written.draw, label: self.reader.text(&written.label), x, y, third, split_by })
    }
}
