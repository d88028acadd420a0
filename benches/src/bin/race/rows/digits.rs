//! The time to the decimal digits of a root.

use std::convert::identity;
use std::hint::black_box;

use dashu_int::UBig;
use malachite::Natural;
use mrng_benches::{RADICAND, bits_in, general_number};
use mrng_root::{Backend, BigUint, Engine, Root};
use rug::Integer;

use super::{Effort, Outcome, Plan};
use crate::peers::{Expansion, GMP, MPFR, MRNG, NEWTON, Peer};
use crate::table::{Row, Verdict, grouped};
use crate::timing::{Rival, race};

const SQUARING: &str = "One squaring";

/// The digits of each root in the paper.
pub(super) const PAPER_DIGITS: usize = 100_000;

/// At the paper's size: the degree, and how many times as fast as which peer we mean to be.
pub(super) const PAPER_TARGETS: [(u32, f64, &str); 5] = [
    (2, 8.0, GMP),
    (3, 6.0, GMP),
    (7, 6.0, GMP),
    (541, 25.0, MPFR),
    (104_729, 20.0, MPFR),
];

/// For square roots of other sizes: the digits, and the multiple of GMP's speed.
const SIZE_TARGETS: [(usize, f64); 4] = [
    (1_000_000, 8.0),
    (10_000_000, 8.0),
    (10_000, 3.0),
    (1_000, 0.5),
];

/// AVX-512 has no target of its own: where it exists it is the default, and has the default's.
const BACKEND_TARGETS: [(Backend, f64); 3] = [
    (Backend::Avx512, 8.0),
    (Backend::Avx2, 5.0),
    (Backend::Portable, 1.5),
];

/// Above this, one call to num-bigint takes minutes.
const NUM_BIGINT_MAX_DIGITS: usize = 1_000_000;

pub(super) fn roots() -> Vec<Plan> {
    let plan = |digits, (degree, factor, peer)| {
        Plan::new(format!("root/{digits}/{degree}"), move |effort| {
            root_row(expansion(degree, digits), factor, peer, effort)
        })
    };
    let by_degree = PAPER_TARGETS.map(|target| plan(PAPER_DIGITS, target));
    let by_size = SIZE_TARGETS.map(|(digits, factor)| plan(digits, (2, factor, GMP)));
    by_degree.into_iter().chain(by_size).collect()
}

pub(super) fn backends() -> Vec<Plan> {
    let plan = |(backend, factor)| {
        Plan::new(format!("backend/{backend}"), move |effort| {
            backend_row(backend, factor, effort)
        })
    };
    BACKEND_TARGETS.map(plan).into()
}

fn root_row(job: Expansion, factor: f64, peer: &str, effort: Effort) -> Outcome<Row> {
    let operand = general_number(bits_in(job.digits));
    let mut multiplier = Engine::new();
    let mut rivals = vec![
        ours(Engine::new(), job),
        Rival::new(
            "mrng, new engine",
            move || our_root(&mut Engine::new(), job),
            without_point,
        ),
        Rival::unchecked(SQUARING, || multiplier.mul(&operand, &operand)),
    ];
    rivals.extend(peers(job, peer, effort.all_peers));
    // Long calls get a longer budget, so that the closest rivals are still sampled several times.
    let budget = effort.budget * (job.digits as u32 / 1_000_000).max(2);
    let times = race(rivals, budget)?;
    let squarings = times.of(MRNG) / times.of(SQUARING);
    Ok(Row {
        label: label(job),
        figures: vec![("Squarings", format!("{squarings:.1}"))],
        verdicts: vec![Verdict::speed(&times, factor, peer)],
        times,
    })
}

fn backend_row(backend: Backend, factor: f64, effort: Effort) -> Outcome<Row> {
    let job = expansion(2, PAPER_DIGITS);
    let mut row = Row {
        label: format!("{backend}, {}", label(job)),
        ..Row::default()
    };
    if let Ok(engine) = Engine::with_backend(backend) {
        let mut rivals = vec![ours(engine, job)];
        rivals.extend(peers(job, GMP, false));
        row.times = race(rivals, effort.budget)?;
        row.verdicts = vec![Verdict::speed(&row.times, factor, GMP)];
    }
    Ok(row)
}

/// The peer that the target names, with or without all others that can do the job.
fn peers(job: Expansion, named: &str, all: bool) -> Vec<Rival<'static>> {
    let mut rivals = Vec::new();
    // A target names MPFR where the scaled radicand is too large for the integer peers.
    let scaled = (named == GMP).then(|| format!("{:x}", job.scaled_radicand()));
    rivals.extend(scaled.iter().map(|hex| Integer::digits(hex, job.degree)));
    if all || named == MPFR {
        rivals.push(Rival::new(MPFR, move || job.by_mpfr(), identity));
    }
    if all {
        rivals.push(Rival::new(NEWTON, move || job.by_newton(), identity));
    }
    if all && let Some(hex) = &scaled {
        rivals.push(Natural::digits(hex, job.degree));
        rivals.push(UBig::digits(hex, job.degree));
        if job.digits <= NUM_BIGINT_MAX_DIGITS {
            rivals.push(BigUint::digits(hex, job.degree));
        }
    }
    rivals
}

fn ours(mut engine: Engine, job: Expansion) -> Rival<'static> {
    Rival::new(MRNG, move || our_root(&mut engine, job), without_point)
}

fn our_root(engine: &mut Engine, job: Expansion) -> Root {
    let root = engine.root(black_box(job.radicand), job.degree, job.digits);
    root.expect("every row is within the limits")
}

fn without_point(root: Root) -> String {
    [root.integer_digits(), root.fraction_digits()].concat()
}

fn expansion(degree: u32, digits: usize) -> Expansion {
    Expansion {
        radicand: RADICAND,
        degree,
        digits,
    }
}

fn label(job: Expansion) -> String {
    let (digits, degree) = (grouped(job.digits), grouped(job.degree as usize));
    format!("{digits} digits, n = {degree}")
}
