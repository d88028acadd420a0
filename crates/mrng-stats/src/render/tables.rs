//! Tables 3 to 5, with a column for the published values when there are some.

use super::{Section, grouped, or_nothing, percent};
use crate::{IndexSummary, Published, Tables};

impl Tables {
    pub(super) fn sections(&self, published: Option<&Published>) -> [Section; 3] {
        let sections = [
            self.pass_counts(published),
            self.within_sigma(published),
            self.indexes(published),
        ];
        sections.map(|mut section| {
            if published.is_none() {
                for column in (0..section.header.len()).rev() {
                    if section.header[column].starts_with("Paper") {
                        section.header.remove(column);
                        section
                            .rows
                            .iter_mut()
                            .for_each(|row| drop(row.remove(column)));
                    }
                }
            }
            section
        })
    }

    fn pass_counts(&self, published: Option<&Published>) -> Section {
        let rows = self.chi_square.iter().enumerate().map(|(index, row)| {
            vec![
                row.name.to_owned(),
                grouped(row.string_bits as u64),
                grouped(row.strings),
                or_nothing(
                    published
                        .and_then(|paper| *paper.passed.get(index)?)
                        .map(grouped),
                ),
                grouped(row.passed),
                format!("{:.1}", row.ideal_pass_rate * row.strings as f64),
            ]
        });
        let mut note = "The paper's transitions statistic treats overlapping pairs as independent, so it fails more than \
                        5% of ideal strings. Good's serial statistic corrects that."
            .to_owned();
        if published.is_some() {
            note += " For pentads the paper has 952 passed and 49 failed, which make 1,001.";
        }
        Section::new(
            "Table 3. Strings that pass χ² at 0.05",
            "Test|Bits|Strings|Paper|Found|Ideal",
            rows,
        )
        .with_note(note)
    }

    fn within_sigma(&self, published: Option<&Published>) -> Section {
        let rows = self
            .ones
            .within_sigma
            .iter()
            .enumerate()
            .map(|(index, row)| {
                vec![
                    format!("{} σ", row.sigmas),
                    grouped(row.strings),
                    or_nothing(
                        published
                            .and_then(|paper| paper.within_sigma.get(index).copied())
                            .map(percent),
                    ),
                    or_nothing(row.share.map(percent)),
                    percent(row.ideal_share),
                    percent(row.normal_share),
                ]
            });
        let title = format!(
            "Table 4. Ones in {} strings of 1,000 bits",
            grouped(self.ones.strings)
        );
        Section::new(title, "Within|Strings|Paper|Found|Ideal|Normal curve", rows).with_note(
            "σ is √250. The ideal is the binomial share: one σ holds the 31 counts from 485 to 515, \
             a point less than the normal curve suggests.",
        )
    }

    fn indexes(&self, published: Option<&Published>) -> Section {
        let mut rows = Vec::new();
        for (length, row) in self.index.iter().enumerate() {
            for (measure, name) in ["Mean", "Min", "Max"].into_iter().enumerate() {
                let cell = |summary: Option<&IndexSummary>, decimals: usize| {
                    or_nothing(
                        summary
                            .map(|of| format!("{:.decimals$}", [of.mean, of.min, of.max][measure])),
                    )
                };
                rows.push(vec![
                    format!("{name}, {} bits", row.string_bits),
                    grouped(row.strings),
                    cell(published.and_then(|paper| paper.index.get(length)), 4),
                    cell(row.observed.as_ref(), 6),
                    cell(Some(&row.ideal), 6),
                    cell(published.and_then(|paper| paper.ideal_index.get(length)), 4),
                ]);
            }
        }
        Section::new(
            "Table 5. Randomness index",
            "Index|Strings|Paper|Found|Ideal|Paper's ideal",
            rows,
        )
        .with_note("The ideal is exact: it is taken over all strings of that length.")
    }
}
