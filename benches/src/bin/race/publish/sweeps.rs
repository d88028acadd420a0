//! Our speed over the fastest peer's against size: the chart's lines, and the table of losses.

use std::collections::BTreeMap;

use super::{Results, markdown};
use crate::calls;
use crate::figures::{grouped, ratio};

/// Each line's name and its series. Lines whose names are alike up to a comma share a colour.
const CHART: [(&str, &str); 12] = [
    ("Text, n = 2", "text/2"),
    ("Text, n = 3", "text/3"),
    ("Text, n = 541", "text/541"),
    ("Binary float, n = 2", "binary/2"),
    ("Binary float, n = 3", "binary/3"),
    ("Binary float, n = 7", "binary/7"),
    ("Integer root, n = 2", "integer/2"),
    ("Integer root, n = 3", "integer/3"),
    ("Integer root, n = 7", "integer/7"),
    ("Decimal text, writing", "decimal/write"),
    ("Decimal text, reading", "decimal/read"),
    ("Product", "mul"),
];

/// The second series stands in for the first from its own first size up.
const CONTINUED: (&str, &str) = ("text/2", "long");

/// More stretches of losses than this are summed up as one.
const MOST_STRETCHES: usize = 3;

#[derive(Clone, Copy)]
pub(super) struct Point {
    pub(super) digits: usize,
    pub(super) speed: f64,
    peer: &'static str,
}

pub(super) struct Sweep {
    pub(super) name: &'static str,
    pub(super) points: Vec<Point>,
}

pub(super) fn charted(results: &Results<'_>) -> Option<Vec<Sweep>> {
    let sweep = |(name, series)| points(results, series).map(|points| Sweep { name, points });
    CHART.into_iter().map(sweep).collect()
}

fn points(results: &Results<'_>, series: &str) -> Option<Vec<Point>> {
    let rows = results.series(series)?.into_iter();
    let raced = rows.filter_map(|(digits, row)| {
        let (peer, speed) = row.times.lead()?;
        Some(Point {
            digits,
            speed,
            peer,
        })
    });
    let mut all: Vec<Point> = raced.collect();
    if series == CONTINUED.0 {
        let rest = points(results, CONTINUED.1)?;
        all.retain(|point| point.digits < rest[0].digits);
        all.extend(rest);
    }
    Some(all)
}

/// A table of every size at which some peer is faster, over all of the library's calls.
pub(super) fn losses(results: &Results<'_>) -> Option<String> {
    let mut rows = Vec::new();
    let mut all = calls::all();
    let order: Vec<&str> = all.iter().map(|call| call.work).collect();
    all.sort_by_key(|call| order.iter().position(|&work| work == call.work));
    for calls in all.chunk_by(|a, b| a.work == b.work) {
        let mut worst = BTreeMap::new();
        for call in calls {
            for point in points(results, &call.series)? {
                let known = worst.entry(point.digits).or_insert(point);
                if point.speed < known.speed {
                    *known = point;
                }
            }
        }
        let points: Vec<Point> = worst.into_values().collect();
        rows.extend(loss(calls[0].work, &points));
    }
    if rows.is_empty() {
        return Some("No peer is faster at any size that is timed.\n".into());
    }
    let header = [
        "Call",
        "Digits at which a peer is faster",
        "Our speed at worst",
    ];
    Some(markdown(&header, rows))
}

fn loss(work: &str, points: &[Point]) -> Option<Vec<String>> {
    let lost: Vec<&Point> = points.iter().filter(|point| point.speed < 1.0).collect();
    let worst = lost.iter().min_by(|a, b| a.speed.total_cmp(&b.speed))?;
    let span = |first: &Point, last: &Point| match first.digits == last.digits {
        true => grouped(first.digits),
        false => format!("{} to {}", grouped(first.digits), grouped(last.digits)),
    };
    let stretches: Vec<String> = points
        .split(|point| point.speed >= 1.0)
        .filter_map(|stretch| Some(span(stretch.first()?, stretch.last()?)))
        .collect();
    let sizes = match stretches.len() {
        ..=MOST_STRETCHES => stretches.join("; "),
        _ => format!("Some from {}", span(lost.first()?, lost.last()?)),
    };
    let (speed, digits) = (ratio(worst.speed), grouped(worst.digits));
    let at_worst = format!("{speed} {} at {digits}", worst.peer);
    Some(vec![work.into(), sizes, at_worst])
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn losses_are_listed_or_summed_up() {
        let row = |speeds: &[f64]| {
            let point = |(digits, &speed)| Point {
                digits,
                speed,
                peer: "GMP",
            };
            let points: Vec<Point> = (1..).zip(speeds).map(point).collect();
            loss("f", &points).map(|cells| cells.join(" | "))
        };
        assert_eq!(row(&[1.0, 2.0]), None);
        assert_eq!(
            row(&[0.75, 0.5, 1.0, 0.999]).unwrap(),
            "f | 1 to 2; 4 | 0.50× GMP at 2"
        );
        assert_eq!(
            row(&[2.0, 0.9, 2.0, 0.9, 2.0, 0.25, 2.0, 0.9, 2.0]).unwrap(),
            "f | Some from 2 to 8 | 0.25× GMP at 6"
        );
    }
}
