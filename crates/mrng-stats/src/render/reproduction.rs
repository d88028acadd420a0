//! The layout of a [`Reproduction`].

use std::fmt;

use super::html::Page;
use super::{Plot, Section, grouped, or_nothing, plots, probability};
use crate::Reproduction;

const SUMMARY: &str = "The paper does not publish its permutation, so its stream cannot be rebuilt. \
                       Compare each value found with the ideal one.";

impl Reproduction {
    /// The heat map of digit pairs, and the paper's figure 4.
    pub fn plots(&self) -> Vec<Plot> {
        plots::pairs(&self.pairs)
            .into_iter()
            .chain(plots::ones(&self.tables.ones))
            .collect()
    }

    /// A self-contained web page. `source` says which stream this is, and is shown as plain text.
    pub fn to_html(&self, source: &str) -> String {
        let (summary, tone) = (SUMMARY.to_owned(), String::new());
        let (plots, sections) = (self.plots(), self.sections());
        Page {
            title: "The MRNG paper's tables",
            source,
            summary,
            tone,
            plots,
            sections,
        }
        .render()
    }

    fn sections(&self) -> Vec<Section> {
        let mut sections = vec![self.unequal_pairs(), self.equal_pairs()];
        sections.extend(self.tables.sections(Some(&self.published)));
        sections
    }

    fn unequal_pairs(&self) -> Section {
        let pairs = (0..10).flat_map(|low| (low + 1..10).map(move |high| (low, high)));
        let rows = pairs
            .map(|(low, high)| [self.pair_cells(low, high), self.pair_cells(high, low)].concat());
        let title = format!(
            "Table 1. Frequencies of unequal digits in {} comparisons",
            grouped(self.pairs.total())
        );
        Section::new(title, "Pair|Paper|Found|Ideal|Pair|Paper|Found|Ideal", rows)
    }

    fn equal_pairs(&self) -> Section {
        let rows = (0..10).map(|digit| self.pair_cells(digit, digit));
        let p_value = or_nothing(self.pairs.p_value().map(probability));
        Section::new(
            "Table 2. Frequencies of equal digits",
            "Pair|Paper|Found|Ideal",
            rows,
        )
        .with_note(format!(
            "The χ² test that all 100 pairs are equally likely has p-value {p_value}."
        ))
    }

    fn pair_cells(&self, first: usize, second: usize) -> Vec<String> {
        let found = self.pairs.frequencies()[first][second];
        let published = f64::from(self.published.pairs_per_100000[first][second]) / 1e5;
        let frequencies = [published, found, 0.01].map(|frequency| format!("{frequency:.5}"));
        std::iter::once(format!("({first},{second})"))
            .chain(frequencies)
            .collect()
    }

    /// Figure 4 for a terminal: bars for the strings in each range of ten counts.
    fn figure(&self) -> Section {
        let ones = &self.tables.ones;
        let ranges = (0..14).map(|bar| match bar {
            0 => 0..=439,
            13 => 560..=1_000,
            _ => 430 + 10 * bar..=439 + 10 * bar,
        });
        let rows = ranges.map(|range| {
            let (found, chance) = crate::paper::ones_class(&ones.histogram, range.clone());
            vec![
                format!("{} to {}", range.start(), range.end()),
                "#".repeat((found * 160 / ones.strings.max(1)).min(50) as usize),
                grouped(found),
                format!("{:.1}", chance * ones.strings as f64),
            ]
        });
        Section {
            word_columns: 2,
            ..Section::new(
                "Figure 4. Strings by their number of ones",
                "Ones||Found|Ideal",
                rows,
            )
        }
    }
}

impl fmt::Display for Reproduction {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for section in self.sections().into_iter().chain([self.figure()]) {
            writeln!(f, "{section}")?;
        }
        f.write_str(&SUMMARY.replace(". ", ".\n"))
    }
}
