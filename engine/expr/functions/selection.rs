//! Functions that sort points into kinds: clusters, steady stretches, outliers.

use std::collections::VecDeque;

use super::{Body, Function, Gives, RESTART, Reads, Takes, numbers, one, series};
use crate::expr::{Causes, Fault, Value};
use crate::quantity::Unit;
use crate::quantity::compare::{add, equal, less};

const LONGEST_BAND: Body = Body::Window(
    |columns, scalars, causes, out| over_known(columns[0], causes, out, |x| Ok(longest_band(x, scalars[0]))),
    Reads::Own,
);

pub const FUNCTIONS: &[Function] = &[
    Function {
        name: "cluster",
        parameters: &[series("x", Takes::Number), one("tolerance", Takes::Plain)],
        gives: Gives::Plain,
        doc: "Numbers the groups of near-equal values from 1, smallest first. A value opens a new group when it exceeds the group's smallest by more than the tolerance, as a share of the larger.",
        body: Body::Window(
            |columns, scalars, causes, out| over_known(columns[0], causes, out, |x| Ok(cluster(x, scalars[0]))),
            Reads::Own,
        ),
    },
    Function {
        name: "longest_band",
        parameters: &[series("x", Takes::Number), one("factor", Takes::Plain)],
        gives: Gives::Flag,
        doc: "Marks the longest run of positive values whose largest is at most factor times their smallest; of equal runs, the first.",
        body: LONGEST_BAND,
    },
    Function {
        name: "longest_band",
        parameters: &[series("x", Takes::Number), RESTART, one("factor", Takes::Plain)],
        gives: Gives::Flag,
        doc: "The same, afresh wherever `restart` changes.",
        body: LONGEST_BAND,
    },
    Function {
        name: "inliers",
        parameters: &[
            series("x", Takes::Number),
            series("counts", Takes::Plain).apart(),
            series("factors", Takes::Plain).apart(),
            one("lost_degrees", Takes::Plain),
        ],
        gives: Gives::Flag,
        doc: "Marks what is left after dropping, again and again, the value furthest from the mean while it lies more than factor × S away. The factor is interpolated in counts; S is taken over n − lost_degrees. It stops below the smallest count, and has no answer above the largest.",
        body: Body::Window(inliers, Reads::Own),
    },
];

/// Applies `compute` to the rows that apply, if all of them are known.
fn over_known(
    values: &[Value],
    causes: &Causes,
    out: &mut Vec<Value>,
    compute: impl FnOnce(&[f64]) -> Result<Vec<f64>, Value>,
) {
    let known: Vec<f64> = values.iter().filter_map(|value| value.known()).collect();
    let mut answers = causes.among(values.iter().copied()).map_or_else(|| compute(&known), Err).map(Vec::into_iter);
    out.extend(values.iter().map(|&value| match &mut answers {
        _ if value.is_none() => value,
        Ok(answers) => answers.next().map_or(Value::NONE, Value::number),
        Err(gap) => *gap,
    }));
}

fn sorted_order(values: &[f64]) -> Vec<usize> {
    let mut order: Vec<usize> = (0..values.len()).collect();
    order.sort_by(|&a, &b| values[a].total_cmp(&values[b]));
    order
}

/// The cluster number of each of the rising values.
pub fn cluster_numbers(rising: impl Iterator<Item = f64>, tolerance: f64) -> impl Iterator<Item = f64> {
    rising.scan((0.0, None), move |(number, smallest): &mut (f64, Option<f64>), x| {
        if smallest.is_none_or(|low| !equal(low, x) && less(tolerance * x.abs().max(low.abs()), x - low)) {
            (*number, *smallest) = (*number + 1.0, Some(x));
        }
        Some(*number)
    })
}

fn cluster(values: &[f64], tolerance: f64) -> Vec<f64> {
    let order = sorted_order(values);
    let mut clusters = vec![0.0; values.len()];
    for (&row, number) in order.iter().zip(cluster_numbers(order.iter().map(|&row| values[row]), tolerance)) {
        clusters[row] = number;
    }
    clusters
}

fn longest_band(values: &[f64], factor: f64) -> Vec<f64> {
    // The fronts of the two queues are the smallest and largest of the run that ends here.
    let (mut lows, mut highs) = (VecDeque::<usize>::new(), VecDeque::<usize>::new());
    let (mut start, mut best) = (0, 0..0);
    for (end, &value) in values.iter().enumerate() {
        while lows.pop_back_if(|row| values[*row] >= value).is_some() {}
        while highs.pop_back_if(|row| values[*row] <= value).is_some() {}
        lows.push_back(end);
        highs.push_back(end);
        while let Some((&low, &high)) = lows.front().zip(highs.front())
            && (values[low] <= 0.0 || less(factor * values[low], values[high]))
        {
            lows.pop_front_if(|row| *row == start);
            highs.pop_front_if(|row| *row == start);
            start += 1;
        }
        if end + 1 - start > best.len() {
            best = start..end + 1;
        }
    }
    (0..values.len()).map(|row| f64::from(best.contains(&row))).collect()
}

fn inliers(columns: &[&[Value]], scalars: &[f64], causes: &Causes, out: &mut Vec<Value>) {
    over_known(columns[0], causes, out, |values| {
        let table: Vec<(f64, f64)> = numbers(columns[1]).zip(numbers(columns[2])).collect();
        let (Some(&(low, _)), Some(&(high, _))) = (table.first(), table.last()) else {
            return Err(causes.fault(Fault::NoRows, &Unit::PLAIN));
        };
        if let Some(gap) = causes.merge_all(&[columns[1], columns[2]].concat()) {
            return Err(gap);
        }
        if values.len() as f64 > high {
            return Err(causes.fault(Fault::Outside { at: values.len() as f64, low, high }, &Unit::PLAIN));
        }
        let order = sorted_order(values);
        let mut kept = &order[..];
        while let [first, .., last] = *kept
            && kept.len() as f64 >= low
        {
            let count = kept.len() as f64;
            let mean = kept.iter().map(|&row| values[row]).sum::<f64>() / count;
            let squares: f64 = kept.iter().map(|&row| add(values[row], -mean).powi(2)).sum();
            let next = table.iter().position(|(at, _)| *at >= count).unwrap_or(0);
            let ((n0, f0), (n1, f1)) = (table[next.saturating_sub(1)], table[next]);
            let factor = if n1 == count { f1 } else { f0 + (f1 - f0) * (count - n0) / (n1 - n0) };
            let (below, above) = (add(mean, -values[first]), add(values[last], -mean));
            let limit = factor * (squares / (count - scalars[0])).sqrt();
            if !limit.is_finite() || !less(limit, below.max(above)) {
                break;
            }
            kept = if less(above, below) { &kept[1..] } else { &kept[..kept.len() - 1] };
        }
        let mut marks = vec![0.0; values.len()];
        kept.iter().for_each(|&row| marks[row] = 1.0);
        Ok(marks)
    });
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_longest_band_skips_jumps_and_zeros() {
        assert_eq!(longest_band(&[5.0, 1.0, 1.5, 1.2, 1.6, 0.0, 3.0], 1.5), [0.0, 1.0, 1.0, 1.0, 0.0, 0.0, 0.0]);
    }

    #[test]
    fn clusters_are_measured_from_their_smallest() {
        assert_eq!(cluster(&[108.0, 100.0, 104.0, 200.0], 0.05), [2.0, 1.0, 1.0, 3.0]);
    }
}
