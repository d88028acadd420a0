//! Shows results as text, as a web page and as SVG plots. Both kinds of result are first laid out
//! as [`Section`]s, so the text and the page always say the same.

mod html;
mod plots;
mod report;
mod reproduction;
mod svg;
mod tables;
mod text;

pub use plots::Plot;

/// A titled table with a note under it.
struct Section {
    title: String,
    header: Vec<&'static str>,
    /// How many columns, from the left, hold words instead of numbers.
    word_columns: usize,
    rows: Vec<Vec<String>>,
    note: String,
}

impl Section {
    /// `header` lists the columns, separated by `|`.
    fn new(
        title: impl Into<String>,
        header: &'static str,
        rows: impl IntoIterator<Item = Vec<String>>,
    ) -> Self {
        let (header, rows) = (header.split('|').collect(), rows.into_iter().collect());
        Self {
            title: title.into(),
            header,
            word_columns: 1,
            rows,
            note: String::new(),
        }
    }

    fn with_note(self, note: impl Into<String>) -> Self {
        Self {
            note: note.into(),
            ..self
        }
    }
}

/// Stands in a cell that has no value.
const NOTHING: &str = "-";

/// A count with commas between thousands.
pub(crate) fn grouped(count: u64) -> String {
    match count {
        ..1_000 => count.to_string(),
        _ => format!("{},{:03}", grouped(count / 1_000), count % 1_000),
    }
}

fn percent(share: f64) -> String {
    format!("{:.2}%", 100.0 * share)
}

/// Six decimals, as NIST prints them, but never a bare zero for a p-value that is merely tiny.
fn probability(p: f64) -> String {
    if p > 0.0 && p < 1e-6 {
        format!("{p:.1e}")
    } else {
        format!("{p:.6}")
    }
}

fn or_nothing(cell: Option<String>) -> String {
    cell.unwrap_or_else(|| NOTHING.to_owned())
}

/// Makes text safe between tags.
fn escape(text: &str) -> String {
    text.replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
}
