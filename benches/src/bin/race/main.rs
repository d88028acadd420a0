//! Times mrng beside its peers, checks that they agree, and judges each target.

#![forbid(unsafe_code)]

mod answer;
mod calls;
mod figures;
mod groups;
mod machine;
mod names;
mod peers;
mod process;
mod publish;
mod row;
mod timing;

use std::process::ExitCode;
use std::time::{Duration, Instant};

use clap::Parser;
use clap::builder::RangedU64ValueParser;

use groups::{ON_REQUEST, Sizes, UNPUBLISHED};
use publish::Results;
use row::Plan;
use timing::{Effort, Field};

type Outcome<T> = Result<T, Box<dyn std::error::Error>>;

/// The largest size in a quick run.
const QUICK_UP_TO: usize = 2_000_000;

/// A slow rival is timed again until it has had this many times the least time.
const PATIENCE: u32 = 25;

/// Times mrng beside its peers, and checks that all give the same digits.
#[derive(Parser)]
#[command(bin_name = "benches/race")]
struct Options {
    /// Run only these groups or rows, such as `text`, `integer/3` or `scaled/2/1000`
    rows: Vec<String>,
    /// Time only the rivals that a target names, briefly, and up to 2,000,000 digits
    #[arg(long)]
    quick: bool,
    /// Time our calls and the stream beside an earlier commit, in place of the peers
    #[arg(long)]
    baseline: bool,
    /// Leave out rows of more digits than this
    #[arg(long, value_name = "DIGITS")]
    up_to: Option<usize>,
    /// Sweep these sizes, with commas between them, in place of the usual ones
    #[arg(long, value_delimiter = ',', value_parser = RangedU64ValueParser::<usize>::new().range(1..=100_000_000))]
    digits: Vec<usize>,
    /// The least time for each rival in a row [default: 20, or 10 with --quick]
    #[arg(long, value_parser = clap::value_parser!(u64).range(1..=60_000))]
    millis: Option<u64>,
    /// Run the rows that the manual shows, and rewrite each table and chart whose rows all ran
    #[arg(long, conflicts_with_all = ["quick", "baseline", "up_to", "digits"])]
    publish: bool,
    /// List the rows
    #[arg(long)]
    list: bool,
    /// Be the rival that takes a square root in a process of its own
    #[arg(long, hide = true, num_args = 2, value_names = ["RADICAND", "DIGITS"])]
    serve: Vec<u64>,
}

impl Options {
    fn selects(&self, plan: &Plan) -> bool {
        let named = match self.rows[..] {
            [] => {
                let within = |groups: &[&str]| groups.iter().any(|group| matches(group, &plan.id));
                let left_out = within(&ON_REQUEST) || (self.publish && within(&UNPUBLISHED));
                self.list || !left_out
            }
            _ => self.rows.iter().any(|filter| matches(filter, &plan.id)),
        };
        let up_to = self.up_to.or(self.quick.then_some(QUICK_UP_TO));
        named && up_to.is_none_or(|most| plan.digits <= most)
    }

    fn effort(&self) -> Effort {
        let budget = Duration::from_millis(self.millis.unwrap_or(if self.quick { 10 } else { 20 }));
        let field = match (self.baseline, self.quick) {
            (true, _) => Field::Baseline,
            (_, true) => Field::Named,
            _ => Field::All,
        };
        Effort {
            budget,
            patience: budget * PATIENCE,
            field,
        }
    }
}

/// A filter matches whole steps at the start of a row's id, so `text/2/100` leaves out `text/2/1000`.
fn matches(filter: &str, id: &str) -> bool {
    format!("{id}/").starts_with(&format!("{}/", filter.trim_end_matches('/')))
}

fn run(options: &Options) -> Outcome<()> {
    if let [radicand, digits] = options.serve[..] {
        return peers::served::serve(radicand, digits.try_into()?);
    }
    let chosen = options.digits.clone();
    let plans = groups::plans(&Sizes { chosen }, options.effort().field);
    let selected: Vec<&Plan> = plans.iter().filter(|plan| options.selects(plan)).collect();
    let unknown = |filter: &&String| !selected.iter().any(|plan| matches(filter, &plan.id));
    if let Some(filter) = options.rows.iter().find(unknown) {
        return Err(format!("no row matches `{filter}` at these sizes: see --list").into());
    }
    if options.list {
        selected.iter().for_each(|plan| println!("{}", plan.id));
        return Ok(());
    }
    if cfg!(debug_assertions) {
        return Err("timings of a debug build mean nothing: use benches/race".into());
    }
    println!("{}", machine::description()?);
    let start = Instant::now();
    let mut results = Results::new(&plans);
    let mut failed = 0;
    for plan in selected {
        match (plan.measure)(options.effort()) {
            Ok(row) => {
                println!("{}", row.line(&plan.id));
                results.insert(&plan.id, row);
            }
            Err(error) => {
                println!("{:<32} FAILED  {error}", plan.id);
                failed += 1;
            }
        }
    }
    let [met, missed, timed, not_run] = ["met", "missed", "timed", "not run"]
        .map(|status| results.rows().filter(|row| row.status() == status).count());
    let seconds = start.elapsed().as_secs();
    println!(
        "{met} met, {missed} missed, {timed} without a target, {not_run} not run, in {seconds} s"
    );
    if options.publish {
        publish::write(&results)?;
    }
    match failed {
        0 => Ok(()),
        _ => Err(format!("{failed} of the rows failed").into()),
    }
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
