//! Integer roots of numbers with no special form.

use std::hint::black_box;

use dashu_int::UBig;
use malachite::Natural;
use mrng_benches::{bits_in, general_number};
use mrng_root::{BigUint, Engine};
use rug::Integer;

use super::{Effort, Outcome, Plan};
use crate::peers::{DASHU, MALACHITE, MRNG, NUM_BIGINT, Peer};
use crate::table::{Row, Verdict, grouped};
use crate::timing::{Rival, race};

const RADICAND_BITS: [u64; 4] = [64, 128, 256, 1024];
const RESULT_DIGITS: [usize; 4] = [1_000, 10_000, 100_000, 1_000_000];

/// From this size of result up, we mean to beat dashu and malachite as well as num-bigint.
const LEAD_FROM_DIGITS: usize = 100_000;

pub(super) fn roots() -> Vec<Plan> {
    let mut plans = Vec::new();
    for degree in [2, 3, 7] {
        let small = RADICAND_BITS.map(|bits| (format!("{bits}-bit radicand"), bits));
        let large = RESULT_DIGITS.map(|digits| {
            let size = format!("{}-digit result", grouped(digits));
            (size, bits_in(digits) * u64::from(degree))
        });
        for (size, bits) in small.into_iter().chain(large) {
            let id = size.replace(',', "").replace(' ', "-");
            plans.push(Plan::new(format!("integer/{degree}/{id}"), move |effort| {
                row(&size, bits, degree, effort)
            }));
        }
    }
    plans
}

fn row(size: &str, bits: u64, degree: u32, effort: Effort) -> Outcome<Row> {
    let radicand = general_number(bits);
    let hex = format!("{radicand:x}");
    let mut engine = Engine::new();
    let ours = move || {
        let root = engine.nth_root(black_box(&radicand), black_box(degree));
        root.expect("every row is within the limits")
    };
    let mut rivals = vec![
        Rival::new(MRNG, ours, |root| format!("{root:x}")),
        BigUint::integer_root(&hex, degree),
        UBig::integer_root(&hex, degree),
        Natural::integer_root(&hex, degree),
    ];
    if effort.all_peers {
        rivals.push(Integer::integer_root(&hex, degree));
    }
    let (named, budget) = if bits >= bits_in(LEAD_FROM_DIGITS) * u64::from(degree) {
        (&[NUM_BIGINT, DASHU, MALACHITE][..], effort.budget * 2)
    } else {
        (&[NUM_BIGINT][..], effort.budget / 4)
    };
    let times = race(rivals, budget)?;
    let verdicts = named.iter().map(|peer| Verdict::speed(&times, 1.0, peer));
    Ok(Row {
        label: format!("n = {degree}, {size}"),
        verdicts: verdicts.collect(),
        times,
        ..Row::default()
    })
}
