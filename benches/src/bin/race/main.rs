//! Times mrng beside its peers, checks that they agree, and judges each target.

#![forbid(unsafe_code)]

mod chart;
mod peers;
mod publish;
mod rows;
mod table;
mod timing;

use std::process::ExitCode;
use std::time::Duration;

use clap::Parser;

use rows::{Effort, Outcome};
use table::Row;

/// Times mrng beside its peers and checks that all give the same digits.
///
/// A full run rewrites the tables of docs/performance.md and their chart.
#[derive(Parser)]
struct Options {
    /// Run only these rows or groups of rows, such as `root/100000` or `integer/3`, and write nothing
    rows: Vec<String>,
    /// Print the results and leave the docs alone
    #[arg(long)]
    no_write: bool,
    /// Leave out the peers that no target names, and write nothing
    #[arg(long)]
    quick: bool,
    /// List the rows
    #[arg(long)]
    list: bool,
    /// The time for each rival in a row; rows of long calls take a multiple of it
    #[arg(long, default_value_t = 400, value_parser = clap::value_parser!(u64).range(1..=60_000))]
    millis: u64,
    /// Report the peak memory for a square root of so many digits
    #[arg(long, hide = true)]
    own_peak: Option<usize>,
}

impl Options {
    fn selects(&self, id: &str) -> bool {
        self.rows.is_empty() || self.rows.iter().any(|filter| matches(filter, id))
    }
}

/// Filters match whole steps of a row's path, so that `root/1000` leaves out `root/10000`.
fn matches(filter: &str, id: &str) -> bool {
    format!("/{id}/").contains(&format!("/{}/", filter.trim_matches('/')))
}

fn run(options: &Options) -> Outcome<()> {
    if let Some(digits) = options.own_peak {
        return rows::report_own_peak(digits);
    }
    let sections = rows::sections();
    let ids = || {
        sections
            .iter()
            .flat_map(|(_, plans)| plans)
            .map(|plan| &plan.id)
    };
    if options.list {
        ids().for_each(|id| println!("{id}"));
        return Ok(());
    }
    if cfg!(debug_assertions) {
        return Err("timings of a debug build mean nothing: add --release".into());
    }
    let unknown = |filter: &&String| !ids().any(|id| matches(filter, id));
    if let Some(filter) = options.rows.iter().find(unknown) {
        return Err(format!("no row matches `{filter}`: see --list").into());
    }
    let effort = Effort {
        budget: Duration::from_millis(options.millis),
        all_peers: !options.quick,
    };
    let mut results = Vec::new();
    for (title, plans) in &sections {
        let mut rows = Vec::new();
        for plan in plans.iter().filter(|plan| options.selects(&plan.id)) {
            let row = (plan.measure)(effort).map_err(|error| format!("{}: {error}", plan.id))?;
            println!("{}", progress_line(&plan.id, &row));
            rows.push(row);
        }
        results.push((*title, rows));
    }
    let count = |status| {
        let rows = results.iter().flat_map(|(_, rows)| rows);
        rows.filter(|row| row.status() == status).count()
    };
    let [met, missed, not_run] = ["met", "missed", "not run"].map(count);
    println!("{met} met, {missed} missed, {not_run} not run; all rivals gave the same digits");
    if options.rows.is_empty() && !options.quick && !options.no_write {
        publish::write(&results)?;
    }
    Ok(())
}

fn progress_line(id: &str, row: &Row) -> String {
    let cells = row.cells();
    let details = cells.iter().skip(2).filter(|(_, text)| !text.is_empty());
    let details: Vec<_> = details
        .map(|(name, text)| format!("{name} {text}"))
        .collect();
    format!("{id:<31} {:<7} {}", row.status(), details.join(" | "))
}

fn main() -> ExitCode {
    match run(&Options::parse()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        }
    }
}
