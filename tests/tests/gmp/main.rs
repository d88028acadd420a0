//! A seeded differential run against live GMP and MPFR. See `docs/cross-checking.md`.

mod blocks;
mod draw;
mod floats;
mod fractional;
mod integers;
mod radicands;
mod reference;
mod report;
mod roots;
mod spelling;

use std::env;
use std::panic::{AssertUnwindSafe, catch_unwind};

use mrng::root::Engine;
use mrng_tests::available_backends;

use draw::Draw;
use report::{COUNTS, Outcome, tally};

type Check = fn(&mut Draw, &mut Engine) -> Outcome;

fn setting(name: &str, default: u32) -> u32 {
    env::var(name).map_or(default, |value| {
        let number = value.parse();
        number.unwrap_or_else(|_| panic!("{name} must be a whole number, not `{value}`"))
    })
}

fn kind(draw: &mut Draw) -> (&'static str, Check) {
    match draw.between(0, 24) {
        0..=4 => ("expansions", roots::expansion),
        5..=8 => ("roots at boundaries", roots::boundary),
        9 | 10 => ("roots of floats", floats::root_of_float),
        11 | 12 => ("scaled roots", roots::scaled_root),
        13 | 14 => ("integer roots", roots::integer_root),
        15 | 16 => ("signed roots and powers", integers::signed_root),
        17 => ("conversions", integers::conversion),
        18 => ("products", roots::product),
        19 => ("fractional degrees", fractional::small_terms),
        20..=22 => ("fractional degrees at boundaries", fractional::boundary),
        23 => (
            "fractional degrees with large terms",
            fractional::large_terms,
        ),
        _ => ("runs of blocks", blocks::run_of_blocks),
    }
}

#[test]
fn every_case_agrees_with_gmp_and_mpfr() {
    let seed = setting("MRNG_CROSS_SEED", 1);
    let first = setting("MRNG_CROSS_FIRST", 0);
    let cases = setting("MRNG_CROSS_CASES", 2_000);
    // Engines live through the run, so that stale tables or scratch would show.
    let new_engine = |backend| Engine::with_backend(backend).expect("it is available");
    let backends = available_backends("GMP cross-check");
    let mut engines: Vec<_> = backends.into_iter().map(new_engine).collect();
    let mut failures = 0;
    for case in (first..).take(cases as usize) {
        let mut draw = Draw::new(seed, case);
        let (name, check) = kind(&mut draw);
        let choice = draw.between(0, u32::MAX.into()) as usize % engines.len();
        let engine = &mut engines[choice];
        let backend = engine.backend();
        if draw.one_in(50) {
            *engine = new_engine(backend);
        }
        let outcome = catch_unwind(AssertUnwindSafe(|| check(&mut draw, engine)));
        if let Err(message) = outcome.unwrap_or_else(|_| Err(format!("panic in {name}"))) {
            println!("seed {seed}, case {case}, {backend}: {message}");
            failures += 1;
        }
        tally(name);
        tally(&format!("cases on {backend}"));
        if (case + 1) % 1_000 == 0 {
            println!("case {case} done");
        }
    }
    for (kind, count) in COUNTS.lock().unwrap().iter() {
        println!("{count:>7} {kind}");
    }
    assert_eq!(failures, 0, "of {cases} cases with seed {seed}");
}
