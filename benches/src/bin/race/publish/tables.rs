//! The manual's tables. Each is `None` unless all of its rows were measured.

use super::{Results, markdown};
use crate::figures::{duration, grouped, ratio, size};
use crate::groups::{BACKENDS, LIMITS, PAPER_DIGITS};
use crate::names::{
    DASHU, FLINT, FLINT_TWO_THREADS, GMP, MALACHITE, MPFR_CBRT, MPFR_POW, MPFR_ROOTN, MPFR_SQRT,
    MRNG, TWO_PROCESSES, TWO_THREADS, XOSHIRO,
};
use crate::row::Row;

type Table = fn(&Results<'_>) -> Option<String>;

/// A heading, and the rivals whose best time stands under it.
type Column = (&'static str, &'static [&'static str]);

/// A label, a series and sizes.
type Work = (&'static str, &'static str, &'static [usize]);

const OURS: Column = ("mrng", &[MRNG]);
const BY_GMP: Column = ("GMP", &[GMP]);
const BY_MPFR: Column = ("MPFR", &[MPFR_ROOTN, MPFR_SQRT, MPFR_CBRT, MPFR_POW]);
const BY_FLINT: Column = ("FLINT", &[FLINT]);
const BY_MALACHITE: Column = ("malachite", &[MALACHITE]);

const BY_DASHU: Column = ("dashu", &[DASHU]);

const HEADLINE: [Work; 6] = [
    ("Square root as text", "text/2", &[50, PAPER_DIGITS]),
    ("Square root as text", "long", &[10_000_000]),
    ("541st root as text", "text/541", &[PAPER_DIGITS]),
    (
        "Square root of a binary float",
        "binary/2",
        &[100, PAPER_DIGITS],
    ),
    ("Integer square root", "integer/2", &[100]),
    ("Integer square root", "integer/2", &[1_000_000]),
];

const TEXT: [Work; 7] = [
    ("n = 2", "text/2", &[16, 1_000, PAPER_DIGITS]),
    ("n = 2", "long", &[1_000_000, 10_000_000]),
    ("n = 3", "text/3", &[100, PAPER_DIGITS]),
    ("n = 541", "text/541", &[100, PAPER_DIGITS]),
    ("n = 104,729", "text/104729", &[PAPER_DIGITS]),
    ("n = 365/91", "fraction/365:91", &[100, PAPER_DIGITS]),
    ("n = 2, from text", "from-text/2", &[1_000]),
];

const NUMBERS: [Work; 9] = [
    ("`sqrt`", "integer/2", &[19, 1_000, 1_000_000]),
    ("`sqrt_rem`", "remainder/2", &[1_000]),
    ("`cbrt`", "integer/3", &[1_000, 1_000_000]),
    ("`scaled_root`, n = 2", "scaled/2", &[10_000]),
    ("`root_value`, n = 2", "binary/2", &[100, PAPER_DIGITS]),
    ("`root_value`, n = 7", "binary/7", &[1_000]),
    ("`to_decimal`", "decimal/write", &[1_000_000]),
    ("`from_decimal`", "decimal/read", &[1_000_000]),
    ("`Engine::mul`", "mul", &[1_000_000]),
];

pub(super) fn named(name: &str) -> Option<Table> {
    let table: Table = match name {
        "headline" => headline,
        "text" => |results| {
            timings(
                results,
                &TEXT,
                &[OURS, BY_GMP, BY_MPFR, BY_MALACHITE, BY_FLINT],
            )
        },
        "numbers" => |results| {
            timings(
                results,
                &NUMBERS,
                &[OURS, BY_GMP, BY_MPFR, BY_MALACHITE, BY_DASHU],
            )
        },
        "process" => |results| processes(results, "process/root/100000000"),
        "billion" => |results| processes(results, "billion/1000000000"),
        "stream" => stream,
        "backends" => backends,
        "limits" => limits,
        _ => return None,
    };
    Some(table)
}

fn best(row: &Row, column: &Column) -> Option<f64> {
    column
        .1
        .iter()
        .filter_map(|rival| row.times.get(rival))
        .reduce(f64::min)
}

/// A line for each size of each work: its label, its digits, and then `cells`.
fn lines(
    results: &Results<'_>,
    works: &[Work],
    cells: impl Fn(&Row) -> Vec<String>,
) -> Option<Vec<Vec<String>>> {
    let mut lines = Vec::new();
    for &(label, series, sizes) in works {
        for &digits in sizes {
            let row = results.get(&format!("{series}/{digits}"))?;
            lines.push([vec![label.into(), grouped(digits)], cells(row)].concat());
        }
    }
    Some(lines)
}

fn timings(results: &Results<'_>, works: &[Work], columns: &[Column]) -> Option<String> {
    let header = ["Work", "Digits"]
        .into_iter()
        .chain(columns.iter().map(|column| column.0));
    let lines = lines(results, works, |row| {
        let cell = |column| best(row, column).map(duration).unwrap_or_default();
        columns.iter().map(cell).collect()
    });
    Some(markdown(&header.collect::<Vec<_>>(), lines?))
}

/// Ratios alone, since the times are in the manual.
fn headline(results: &Results<'_>) -> Option<String> {
    let lines = lines(results, &HEADLINE, |row| {
        let fastest = |columns: &[Column]| {
            let times = columns
                .iter()
                .filter_map(|column| Some((column.0, best(row, column)?)));
            let (peer, time) = times.min_by(|a, b| a.1.total_cmp(&b.1))?;
            Some(format!("{} {peer}", ratio(time / row.times.of(MRNG))))
        };
        let peers = [BY_GMP, BY_MPFR, BY_FLINT, BY_MALACHITE, BY_DASHU];
        [&peers[..], &peers[..2]]
            .map(|peers| fastest(peers).unwrap_or_default())
            .into()
    });
    let header = [
        "Work",
        "Digits",
        "Speed over the fastest peer",
        "Over GMP or MPFR",
    ];
    Some(markdown(&header, lines?))
}

fn processes(results: &Results<'_>, id: &str) -> Option<String> {
    let row = results.get(id)?;
    let runs = [
        ("mrng, one thread", MRNG),
        ("mrng, two threads", TWO_THREADS),
        (
            "mrng, two such processes at once, a thread each",
            TWO_PROCESSES,
        ),
        ("FLINT, one thread", FLINT),
        ("FLINT, two threads", FLINT_TWO_THREADS),
    ];
    let lines = runs.into_iter().filter_map(|(label, rival)| {
        Some(vec![
            label.into(),
            duration(row.times.get(rival)?),
            size(row.peak(rival)?),
        ])
    });
    Some(markdown(&["Run", "Time", "Peak memory"], lines))
}

fn stream(results: &Results<'_>) -> Option<String> {
    let line = |label: &str, series: &str, rivals: [&str; 3]| {
        let row = results.get(&format!("{series}/{PAPER_DIGITS}"))?;
        let rate = |seconds| format!("{}/s", size(row.stream_bytes as f64 / seconds));
        let rates = rivals.map(|rival| row.times.get(rival).map(rate).unwrap_or_default());
        Some([label.to_owned()].into_iter().chain(rates).collect())
    };
    let ours = [MRNG, TWO_THREADS, TWO_PROCESSES];
    let lines = [
        line("The first round, n = 2", "threads/first-round", ours)?,
        line("Rounds spread over the rest", "stream/later-rounds", ours)?,
        line("The last round, n = 104,729", "threads/last-round", ours)?,
        line(
            "xoshiro256++, for scale",
            "stream/xoshiro",
            [XOSHIRO, TWO_THREADS, TWO_PROCESSES],
        )?,
    ];
    Some(markdown(
        &["Stream", "One thread", "Two threads", "Two processes"],
        lines,
    ))
}

/// Ratios alone, since another table has this root's time.
fn backends(results: &Results<'_>) -> Option<String> {
    let times = &results.get(&format!("backend/{PAPER_DIGITS}"))?.times;
    let [(_, portable, _), vector @ ..] = BACKENDS;
    let lines = vector.into_iter().filter_map(|(_, name, _)| {
        let speed = times.of(portable) / times.get(name)?;
        Some(vec![format!("`{name}`"), ratio(speed)])
    });
    Some(markdown(&["Back end", "Speed over `portable`"], lines))
}

fn limits(results: &Results<'_>) -> Option<String> {
    let line = |arguments: &str, id: &str| {
        let row = results.get(id)?;
        Some(vec![
            format!("`{arguments}`"),
            duration(row.times.of(MRNG)),
            size(row.peak(MRNG)?),
        ])
    };
    let lines = LIMITS.iter().map(|limit| {
        line(
            limit.arguments,
            &format!("{}/{}", limit.series, limit.digits),
        )
    });
    Some(markdown(
        &["Job", "Time", "Peak memory"],
        lines.collect::<Option<Vec<_>>>()?,
    ))
}
