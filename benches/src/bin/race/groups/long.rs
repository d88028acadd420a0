//! Square roots as text that are timed in a way of their own: in a new process, or on each back end.

use mrng_benches::RADICAND;
use mrng_root::{Backend, Engine};

use super::{PAPER_DIGITS, Sizes};
use crate::Outcome;
use crate::answer::ToAnswer;
use crate::calls::gmp_text;
use crate::calls::operands::{Job, Size};
use crate::names::{FLINT, GMP};
use crate::peers::served;
use crate::row::{Plan, Row, Steps, Verdict, target};
use crate::timing::{Effort, Rival, race};

const SIZES: [usize; 4] = [1_000_000, 2_000_000, 4_500_000, 10_000_000];
const TARGETS: [(&str, Steps); 2] = [
    (GMP, &[(1_000_000, 30.0), (2_000_001, 25.0)]),
    (FLINT, &[(1_000_000, 2.0), (2_000_001, 1.4)]),
];

/// Each with its name, and the speed that it should have over GMP.
pub(crate) const BACKENDS: [(Backend, &str, f64); 3] = [
    (Backend::Portable, "portable", 1.5),
    (Backend::Avx2, "avx2", 5.0),
    (Backend::Avx512, "avx512", 8.0),
];

pub(super) fn roots(sizes: &Sizes) -> Vec<Plan> {
    let plan = |digits| Plan::new("long", digits, move |effort| in_new_process(digits, effort));
    let long = sizes.or(&SIZES).into_iter().map(plan);
    long.chain([Plan::new("backend", PAPER_DIGITS, backends)])
        .collect()
}

fn gmp(size: Size) -> Outcome<Rival<'static>> {
    let operands = vec![RADICAND.into()];
    gmp_text().enter(&Job { size, operands })
}

/// At these sizes fresh memory is much of the cost.
fn in_new_process(digits: usize, effort: Effort) -> Outcome<Row> {
    let (word, size) = (RADICAND.into(), Size::new(2, digits));
    let rivals = vec![
        served::ours(word, digits)?,
        gmp(size)?,
        served::flint(word, size)?,
    ];
    let times = race(rivals, effort.times(4))?;
    let verdicts =
        TARGETS.map(|(peer, steps)| Some(Verdict::speed(&times, target(steps, digits)?, peer)));
    Ok(Row::new(times, verdicts.into_iter().flatten()))
}

fn backends(effort: Effort) -> Outcome<Row> {
    let ours = BACKENDS.into_iter().filter_map(|(backend, name, _)| {
        let mut engine = Engine::with_backend(backend).ok()?;
        let work = move |&word: &u32| engine.root(word, 2, PAPER_DIGITS);
        Some(Rival::over(name, vec![RADICAND], work, ToAnswer::answer))
    });
    let rivals = ours.chain([gmp(Size::new(2, PAPER_DIGITS))?]);
    let times = race(rivals.collect(), effort.times(5))?;
    let verdicts = BACKENDS.map(|(_, name, factor)| {
        let speed = times.of(GMP) / times.get(name)?;
        Some(Verdict::at_least(
            speed,
            factor,
            &format!("{GMP} on {name}"),
        ))
    });
    Ok(Row::new(times, verdicts.into_iter().flatten()))
}
