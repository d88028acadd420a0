//! The library's calls, each swept over sizes beside its peers. `integers` and `reals` list them.

#[macro_use]
mod entrant;
mod integers;
pub(crate) mod operands;
mod reals;

use std::ops::RangeInclusive;
use std::rc::Rc;

use crate::Outcome;
use crate::groups::Sizes;
use crate::row::{NO_SLOWER, Plan, Row, Times, Verdict};
use crate::timing::{Effort, Field, race};

pub(crate) use entrant::Entrant;
use operands::{Cases, Job, Size};
pub(crate) use reals::gmp_text;

/// Steps of about 1.5 where the thresholds are, so that a dip at one shows.
const LADDER: [usize; 33] = [
    9, 16, 19, 24, 30, 38, 50, 77, 100, 150, 200, 300, 400, 500, 700, 1_000, 1_500, 2_000, 3_000,
    4_500, 7_000, 10_000, 13_000, 20_000, 30_000, 45_000, 67_000, 100_000, 220_000, 480_000,
    1_000_000, 2_000_000, 10_000_000,
];

/// A call of ours, and the same in the baseline if it has one.
type Ours = (Entrant, Option<Entrant>);

pub(crate) struct Call {
    pub(crate) series: String,
    /// Its line in the manual's table of losses, which calls may share.
    pub(crate) work: &'static str,
    degree: u32,
    cases: Cases,
    sizes: Vec<usize>,
    ours: Entrant,
    baseline: Option<Entrant>,
    peers: Vec<Entrant>,
}

pub(crate) fn all() -> Vec<Call> {
    reals::calls()
        .into_iter()
        .chain(integers::calls())
        .collect()
}

pub(crate) fn plans(sizes: &Sizes, field: Field) -> Vec<Plan> {
    let mut plans = Vec::new();
    for call in all().into_iter().map(Rc::new) {
        if field == Field::Baseline && call.baseline.is_none() {
            continue;
        }
        plans.extend(sizes.or(&call.sizes).into_iter().map(|digits| {
            let shared = Rc::clone(&call);
            Plan::new(&call.series, digits, move |effort| {
                shared.measure(digits, effort)
            })
        }));
    }
    plans
}

impl Call {
    /// A `#` in the series stands for the degree.
    fn new(series: &str, work: &'static str, degree: u32, cases: Cases, ours: Ours) -> Self {
        let call = Self {
            series: series.replace('#', &degree.to_string()),
            work,
            degree,
            cases,
            sizes: Vec::new(),
            ours: ours.0,
            baseline: ours.1.map(|entrant| entrant.targets(NO_SLOWER_AT_ALL)),
            peers: Vec::new(),
        };
        call.within(0..=1_000_000)
    }

    fn within(self, range: RangeInclusive<usize>) -> Self {
        self.at(LADDER.into_iter().filter(|digits| range.contains(digits)))
    }

    fn at(self, sizes: impl IntoIterator<Item = usize>) -> Self {
        let sizes = sizes.into_iter().collect();
        Self { sizes, ..self }
    }

    fn beside(mut self, peers: impl IntoIterator<Item = Entrant>) -> Self {
        self.peers.extend(peers);
        self
    }

    fn opponents(&self, digits: usize, field: Field) -> Vec<&Entrant> {
        let peers = self.peers.iter().filter(|peer| peer.runs_at(digits));
        let named = peers.clone().filter(|peer| peer.target(digits).is_some());
        match field {
            Field::Baseline => self.baseline.iter().collect(),
            Field::Named if named.clone().next().is_some() => named.collect(),
            _ => peers.collect(),
        }
    }

    /// Each target is judged by its worst case. The times are those of the worst case of all.
    fn measure(&self, digits: usize, effort: Effort) -> Outcome<Row> {
        let size = Size::new(self.degree, digits);
        let opponents = self.opponents(digits, effort.field);
        if opponents.is_empty() {
            return Ok(Row::default());
        }
        let mut cases: Vec<Times> = Vec::new();
        for operands in (self.cases)(size) {
            let job = Job { size, operands };
            let entrants = [&self.ours].into_iter().chain(opponents.iter().copied());
            let rivals = entrants.map(|entrant| entrant.enter(&job));
            cases.push(race(rivals.collect::<Outcome<_>>()?, effort)?);
        }
        let verdicts = opponents.iter().filter_map(|peer| {
            let speeds = cases.iter().map(|times| times.speed_over(peer.name));
            let worst = speeds.reduce(f64::min)?;
            Some(Verdict::at_least(worst, peer.target(digits)?, peer.name))
        });
        let verdicts: Vec<Verdict> = verdicts.collect();
        let lead = |times: &Times| times.lead().map_or(f64::INFINITY, |(_, speed)| speed);
        let worst = cases.into_iter().min_by(|a, b| lead(a).total_cmp(&lead(b)));
        Ok(Row::new(worst.ok_or("the call has no case")?, verdicts))
    }
}

const NO_SLOWER_AT_ALL: &[(usize, f64)] = &[(0, NO_SLOWER)];
