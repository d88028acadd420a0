//! Writes the results into the documentation.

use std::fs;
use std::path::Path;
use std::process::Command;

use gmp_mpfr_sys::{gmp, mpfr};
use mrng_root::Backend;

use crate::rows::{CHARTED, Outcome};
use crate::table::{Row, markdown};

const START: &str = "<!-- The race writes what follows. -->\n";
const END: &str = "<!-- End of the race's results. -->\n";
const CHARTED_ROWS: usize = 6;

/// Replaces the tables in `docs/performance.md`, and the chart beside it.
pub(crate) fn write(sections: &[(&str, Vec<Row>)]) -> Outcome<()> {
    let docs = Path::new(env!("CARGO_MANIFEST_DIR")).join("../docs");
    let page = docs.join("performance.md");
    let old = fs::read_to_string(&page)?;
    let (before, after) = old
        .split_once(START)
        .and_then(|(before, rest)| Some((before, rest.split_once(END)?.1)))
        .ok_or("docs/performance.md has lost the comments that mark its results")?;
    let mut results = format!("\n{}\n\n", machine());
    for (title, rows) in sections {
        results += &format!("### {title}\n\n{}\n", markdown(rows));
        if *title == CHARTED {
            let chart = crate::chart::svg(&rows[..CHARTED_ROWS]);
            fs::write(docs.join("performance.svg"), chart)?;
        }
    }
    Ok(fs::write(
        page,
        [before, START, &results, END, after].concat(),
    )?)
}

fn machine() -> String {
    let cpuinfo = fs::read_to_string("/proc/cpuinfo").unwrap_or_default();
    let processor = cpuinfo
        .lines()
        .find_map(|line| line.strip_prefix("model name")?.split_once(": "))
        .map_or(std::env::consts::ARCH, |(_, name)| name);
    let rustc = Command::new("rustc").arg("--version").output();
    let rustc = rustc.map(|output| output.stdout).unwrap_or_default();
    format!(
        "Measured on {processor}, {} cores, with the {} back end; {}, GMP {}.{}.{}, MPFR {}.{}.{}.",
        std::thread::available_parallelism().map_or(1, usize::from),
        Backend::detect(),
        String::from_utf8_lossy(&rustc).trim(),
        gmp::VERSION,
        gmp::VERSION_MINOR,
        gmp::VERSION_PATCHLEVEL,
        mpfr::VERSION_MAJOR,
        mpfr::VERSION_MINOR,
        mpfr::VERSION_PATCHLEVEL,
    )
}
