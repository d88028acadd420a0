use std::f64::consts::TAU;

use super::svg::{BLUE, RED, Scale, Svg, WIDTH, ticks};
use super::{grouped, probability};
use crate::special::square;
use crate::{DigitPairs, OnesTable, Report, Verdict};

/// A picture with its words.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Plot {
    /// A heading, as plain text.
    pub title: String,
    /// How to read it, as plain text.
    pub caption: String,
    /// A whole `<svg>` element. It scales to any width, and its text takes the page's colour.
    pub svg: String,
}

impl Plot {
    fn draw(title: &str, caption: String, height: f64, draw: impl FnOnce(&mut Svg)) -> Self {
        let mut svg = Svg::new(title, height);
        draw(&mut svg);
        Self {
            title: title.to_owned(),
            caption,
            svg: svg.finish(),
        }
    }
}

/// A row for each test that ran, on a logarithmic axis.
pub(super) fn p_values(report: &Report) -> Option<Plot> {
    const DECADES: [&str; 7] = [
        "1",
        "0.1",
        "0.01",
        "0.001",
        "0.0001",
        "0.00001",
        "≤ 0.000001",
    ];
    const ROW: f64 = 20.0;
    report.p_value?;
    let scale = Scale {
        values: (0.0, 6.0),
        pixels: (WIDTH - 12.0, 200.0),
    };
    let x = |p: f64| scale.at(-libm::log10(p.max(1e-6)));
    let bottom = ROW * report.tests_run() as f64 + 4.0;
    let caption = format!(
        "Large dots are the tests, and small ones the statistics of those that have several. \
         A large dot left of the red line, at {}, rejects the data.",
        probability(report.threshold())
    );
    Some(Plot::draw("P-values", caption, bottom + 28.0, |svg| {
        for (decade, label) in (0..).zip(DECADES) {
            let x = scale.at(f64::from(decade));
            svg.grid_line((x, 0.0), (x, bottom));
            svg.text(x, bottom + 14.0, "middle", label);
        }
        svg.line([0.0, bottom].map(|y| (x(report.threshold()), y)), RED, 1.0);
        let tests = report
            .tests
            .iter()
            .filter_map(|test| Some((test, test.p_value?)));
        for (row, (test, p_value)) in (0..).zip(tests) {
            let y = ROW * f64::from(row) + 12.0;
            svg.text(188.0, y, "end", test.name);
            for statistic in &test.statistics {
                svg.dot(x(statistic.p_value), y, 2.5, "currentColor", 0.3);
            }
            svg.dot(
                x(p_value),
                y,
                5.0,
                if test.verdict == Verdict::Reject {
                    RED
                } else {
                    BLUE
                },
                1.0,
            );
        }
    }))
}

/// The paper's figure 4.
pub(super) fn ones(table: &OnesTable) -> Option<Plot> {
    /// With fewer strings than this, one bar for each count would be too ragged to read.
    const SMOOTH_STRINGS: u64 = 10_000;
    // Always show 4σ each side, and further if a string lies there.
    let low = table
        .histogram
        .iter()
        .position(|&count| count > 0)?
        .min(436);
    let high = table
        .histogram
        .iter()
        .rposition(|&count| count > 0)?
        .max(564);
    let bar = SMOOTH_STRINGS.div_ceil(table.strings.max(1)).clamp(1, 5) as usize;
    let bars: Vec<f64> = table
        .histogram
        .get(low..=high)?
        .chunks(bar)
        .map(|counts| counts.iter().sum::<u64>() as f64)
        .collect();
    let normal = |ones: f64| {
        let density = libm::exp(-square((ones - OnesTable::MEAN) / OnesTable::sigma()) / 2.0)
            / (OnesTable::sigma() * TAU.sqrt());
        density * table.strings as f64 * bar as f64
    };
    let top = 1.05 * bars.iter().copied().fold(normal(OnesTable::MEAN), f64::max);
    let left = low as f64 - 0.5;
    let x = Scale {
        values: (left, left + (bars.len() * bar) as f64),
        pixels: (72.0, WIDTH - 20.0),
    };
    let y = Scale {
        values: (0.0, top),
        pixels: (270.0, 10.0),
    };

    let caption = format!(
        "Bars count {} strings of 1,000 bits by their number of ones, in steps of {bar}. The line is the normal curve.",
        grouped(table.strings)
    );
    Some(Plot::draw("Ones in a string", caption, 320.0, |svg| {
        for count in ticks(0.0, top) {
            let level = y.at(count as f64);
            svg.grid_line((x.pixels.0, level), (x.pixels.1, level));
            svg.text(x.pixels.0 - 8.0, level, "end", &grouped(count));
        }
        for ones in ticks(low as f64, high as f64) {
            svg.text(x.at(ones as f64), 284.0, "middle", &grouped(ones));
        }
        svg.text(x.pixels.0.midpoint(x.pixels.1), 308.0, "middle", "ones");
        let step = x.at(left + bar as f64) - x.pixels.0;
        for (index, &count) in bars.iter().enumerate().filter(|&(_, &count)| count > 0.0) {
            let corner = (x.pixels.0 + step * (index as f64 + 0.1), y.at(count));
            svg.rectangle(
                corner,
                ((0.8 * step).max(1.5), y.pixels.0 - corner.1),
                BLUE,
                0.8,
            );
        }
        svg.line(
            (low..=high).map(|ones| (x.at(ones as f64), y.at(normal(ones as f64)))),
            "currentColor",
            1.0,
        );
    }))
}

/// Tables 1 and 2 as a heat map of standard scores.
pub(super) fn pairs(pairs: &DigitPairs) -> Option<Plot> {
    const CELL: (f64, f64) = (64.0, 32.0);
    pairs.p_value()?;
    let expected = pairs.total() as f64 / 100.0;
    let caption = "How many standard deviations each pair's count is above (red) or below (blue) one in a hundred. \
                   By chance, about five of the 100 lie beyond ±2.";
    Some(Plot::draw(
        "Digit pairs",
        caption.to_owned(),
        376.0,
        |svg| {
            let centre = |row: u32, column: u32| {
                (
                    104.0 + CELL.0 * f64::from(column),
                    68.0 + CELL.1 * f64::from(row),
                )
            };
            svg.text(392.0, 12.0, "middle", "second digit");
            svg.text(62.0, 36.0, "end", "first");
            for (row, counts) in (0..).zip(pairs.counts()) {
                svg.text(centre(0, row).0, 36.0, "middle", &row.to_string());
                svg.text(62.0, centre(row, 0).1, "end", &row.to_string());
                for (column, &count) in (0..).zip(counts) {
                    let score = (count as f64 - expected) / (0.99 * expected).sqrt();
                    let (x, y) = centre(row, column);
                    let corner = (x - CELL.0 / 2.0 + 1.0, y - CELL.1 / 2.0 + 1.0);
                    let colour = if score > 0.0 { RED } else { BLUE };
                    svg.rectangle(
                        corner,
                        (CELL.0 - 2.0, CELL.1 - 2.0),
                        colour,
                        (score.abs() / 4.0).min(0.9),
                    );
                    svg.text(x, y, "middle", &format!("{score:+.1}"));
                }
            }
        },
    ))
}
