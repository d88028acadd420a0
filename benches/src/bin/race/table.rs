//! Results as rows of Markdown tables, each judged against its targets.

use crate::peers::MRNG;
use crate::timing::Times;

/// A measured figure beside the bound that it should keep.
pub(crate) struct Verdict {
    target: String,
    measured: String,
    met: bool,
}

impl Verdict {
    /// We should be at least `factor` times as fast as `rival`.
    pub(crate) fn speed(times: &Times, factor: f64, rival: &str) -> Self {
        let ratio = times.of(rival) / times.of(MRNG);
        Self {
            target: format!("{factor}× {rival}"),
            // Rounded down, so that a near miss does not read as the target.
            measured: format!("{:.2}×", (ratio * 100.0).floor() / 100.0),
            met: ratio >= factor,
        }
    }

    pub(crate) fn at_most(measured: f64, limit: f64) -> Self {
        Self {
            target: format!("at most {limit}"),
            measured: format!("{:.1}", (measured * 10.0).ceil() / 10.0),
            met: measured <= limit,
        }
    }
}

/// One line of a table.
#[derive(Default)]
pub(crate) struct Row {
    pub(crate) label: String,
    pub(crate) times: Times,
    /// Figures other than times, by column.
    pub(crate) figures: Vec<(&'static str, String)>,
    /// Empty if this machine cannot run the row.
    pub(crate) verdicts: Vec<Verdict>,
}

impl Row {
    pub(crate) fn status(&self) -> &'static str {
        if self.verdicts.is_empty() {
            "not run"
        } else if self.verdicts.iter().all(|verdict| verdict.met) {
            "met"
        } else {
            "missed"
        }
    }

    /// The row's columns and their contents.
    pub(crate) fn cells(&self) -> Vec<(&'static str, String)> {
        let listed = |part: fn(&Verdict) -> &str| {
            let parts: Vec<&str> = self.verdicts.iter().map(part).collect();
            parts.join(", ")
        };
        let times = self.times.0.iter();
        [
            ("Work", self.label.clone()),
            ("Result", self.status().to_owned()),
            ("Target", listed(|verdict| &verdict.target)),
            ("Measured", listed(|verdict| &verdict.measured)),
        ]
        .into_iter()
        .chain(self.figures.iter().cloned())
        .chain(times.map(|&(rival, seconds)| (rival, duration(seconds))))
        .collect()
    }
}

/// A table with every column that any of the rows has.
pub(crate) fn markdown(rows: &[Row]) -> String {
    let rows: Vec<_> = rows.iter().map(Row::cells).collect();
    let mut columns = Vec::new();
    for (column, _) in rows.iter().flatten() {
        if !columns.contains(column) {
            columns.push(*column);
        }
    }
    let mut table = format!("| {} |\n", columns.join(" | "));
    table += &format!("|{}\n", "---|".repeat(columns.len()));
    for row in &rows {
        for column in &columns {
            let cell = row.iter().find(|(name, _)| name == column);
            table += &format!("| {} ", cell.map_or("", |(_, text)| text));
        }
        table += "|\n";
    }
    table
}

/// Three significant digits and a unit.
pub(crate) fn duration(seconds: f64) -> String {
    let (value, unit) = [(1.0, "s"), (1e3, "ms"), (1e6, "µs")]
        .into_iter()
        .map(|(scale, unit)| (seconds * scale, unit))
        .find(|&(value, _)| value >= 1.0)
        .unwrap_or((seconds * 1e9, "ns"));
    let decimals = usize::from(value < 100.0) + usize::from(value < 10.0);
    format!("{value:.decimals$} {unit}")
}

/// A count with commas between its thousands.
pub(crate) fn grouped(count: usize) -> String {
    match count / 1000 {
        0 => count.to_string(),
        thousands => format!("{},{:03}", grouped(thousands), count % 1000),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_near_miss_is_a_miss() {
        let times = Times(vec![(MRNG, 1.0), ("slow", 7.999), ("slower", 8.0)]);
        let verdicts = ["slower", "slow"].map(|rival| Verdict::speed(&times, 8.0, rival));
        let row = Row {
            label: "work".to_owned(),
            verdicts: verdicts.into(),
            ..Row::default()
        };
        let line = "| work | missed | 8× slower, 8× slow | 8.00×, 7.99× |";
        assert_eq!(markdown(&[row]).lines().last(), Some(line));
    }
}
