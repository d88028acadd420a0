//! The peak resident memory of a process that computes one square root.

use std::process::Command;
use std::{env, fs};

use mrng_benches::RADICAND;

use super::{Outcome, Plan};
use crate::table::{Row, Verdict, grouped};

const MAX_BYTES_PER_DIGIT: f64 = 40.0;
const LINUX_STATUS: &str = "/proc/self/status";

pub(super) fn peaks() -> Vec<Plan> {
    let plan = |digits| Plan::new(format!("memory/{digits}"), move |_| row(digits));
    [1_000_000, 10_000_000].map(plan).into()
}

fn row(digits: usize) -> Outcome<Row> {
    let mut row = Row {
        label: format!("{} digits, n = 2", grouped(digits)),
        ..Row::default()
    };
    if fs::exists(LINUX_STATUS)? {
        // A peak never falls, so each size needs a process of its own.
        let mut child = Command::new(env::current_exe()?);
        let output = child.arg(format!("--own-peak={digits}")).output()?;
        let bytes: f64 = String::from_utf8(output.stdout)?.trim().parse()?;
        row.verdicts = vec![Verdict::at_most(bytes / digits as f64, MAX_BYTES_PER_DIGIT)];
    }
    Ok(row)
}

/// Computes the root, then prints the most bytes that this process has held.
pub(crate) fn report_own_peak(digits: usize) -> Outcome<()> {
    std::hint::black_box(mrng_root::root(RADICAND, 2, digits)?);
    let status = fs::read_to_string(LINUX_STATUS)?;
    let peak = status.lines().find_map(|line| line.strip_prefix("VmHWM:"));
    let peak = peak.ok_or("the system reports no peak memory")?;
    let kibibytes: u64 = peak.trim_end_matches("kB").trim().parse()?;
    println!("{}", kibibytes * 1024);
    Ok(())
}
