//! Writes the results into the manual, between comments that name what stands there.

mod chart;
mod sweeps;
mod tables;

use std::collections::BTreeMap;
use std::fs;

use crate::peers::programs::project;
use crate::row::{Plan, Row};
use crate::{Outcome, machine};

const PAGES: [&str; 3] = ["docs/performance.md", "docs/limits.md", "README.md"];
const CHART: &str = "docs/performance.svg";
const START: &str = "<!-- The race writes: ";
const END: &str = "<!-- End of the race's text. -->";

/// The rows that were measured, among all that there are.
pub(crate) struct Results<'a> {
    plans: &'a [Plan],
    rows: BTreeMap<&'a str, Row>,
}

impl<'a> Results<'a> {
    pub(crate) fn new(plans: &'a [Plan]) -> Self {
        let rows = BTreeMap::new();
        Self { plans, rows }
    }

    pub(crate) fn insert(&mut self, id: &'a str, row: Row) {
        self.rows.insert(id, row);
    }

    pub(crate) fn rows(&self) -> impl Iterator<Item = &Row> {
        self.rows.values()
    }

    fn get(&self, id: &str) -> Option<&Row> {
        assert!(
            self.plans.iter().any(|plan| plan.id == id),
            "there is no row {id}"
        );
        self.rows.get(id)
    }

    /// A series' rows and their digits, if all were measured.
    fn series(&self, series: &str) -> Option<Vec<(usize, &Row)>> {
        let plans = self
            .plans
            .iter()
            .filter(|plan| crate::matches(series, &plan.id));
        plans
            .map(|plan| Some((plan.digits, self.get(&plan.id)?)))
            .collect()
    }
}

pub(crate) fn write(results: &Results<'_>) -> Outcome<()> {
    if let Some(sweeps) = &sweeps::charted(results) {
        fs::write(project().join(CHART), chart::svg(sweeps))?;
        println!("Wrote {CHART}");
    }
    for page in PAGES {
        let path = project().join(page);
        let text = fill(&fs::read_to_string(&path)?, |name| {
            let text = match name {
                "machine" => Some(format!("{}\n", machine::description()?)),
                "losses" => sweeps::losses(results),
                _ => tables::named(name).ok_or(format!("{page} asks for an unknown `{name}`"))?(
                    results,
                ),
            };
            let done = if text.is_some() {
                "Wrote"
            } else {
                "Left, for lack of rows,"
            };
            println!("{done} `{name}` in {page}");
            Ok(text)
        })?;
        fs::write(path, text)?;
    }
    Ok(())
}

/// Replaces each marked passage for which there is a new text.
fn fill(page: &str, text_for: impl Fn(&str) -> Outcome<Option<String>>) -> Outcome<String> {
    let mut parts = page.split(START);
    let mut filled = parts.next().unwrap_or_default().to_owned();
    for part in parts {
        let (name, rest) = part
            .split_once(" -->")
            .ok_or("a comment of the race's is not closed")?;
        let (old, after) = rest
            .split_once(END)
            .ok_or(format!("`{name}` lacks its {END}"))?;
        let passage = text_for(name)?.map_or(old.to_owned(), |text| format!("\n\n{text}\n"));
        filled += &format!("{START}{name} -->{passage}{END}{after}");
    }
    Ok(filled)
}

fn markdown(header: &[&str], rows: impl IntoIterator<Item = Vec<String>>) -> String {
    let mut table = format!(
        "| {} |\n|{}\n",
        header.join(" | "),
        "---|".repeat(header.len())
    );
    for row in rows {
        table += &format!("| {} |\n", row.join(" | "));
    }
    table
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_passages_with_a_new_text_change() {
        let page =
            |first| format!("a\n{START}one -->{first}{END}\nb\n{START}two -->\nkept\n{END}\nc");
        let filled = fill(&page("\nold\n"), |name| {
            Ok((name == "one").then(|| "new\n".into()))
        });
        assert_eq!(filled.unwrap(), page("\n\nnew\n\n"));
    }
}
