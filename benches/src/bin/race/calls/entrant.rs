//! One library's way to do a call's work, before it has operands.

use super::operands::{Job, Operand, Size};
use crate::Outcome;
use crate::answer::ToAnswer;
use crate::row::{Steps, target};
use crate::timing::Rival;

/// The baseline's entrant for a closure that calls the crate `lib`.
#[cfg(baseline)]
macro_rules! earlier {
    ($work:expr) => {{
        use baseline as lib;
        Some(Entrant::new(crate::names::BASELINE, $work))
    }};
}

#[cfg(not(baseline))]
macro_rules! earlier {
    ($work:expr) => {
        None
    };
}

/// Our entrant and the baseline's, from one closure that calls the crate `lib`.
macro_rules! ours {
    ($work:expr) => {{
        let today = {
            use mrng_root as lib;
            Entrant::new(crate::names::MRNG, $work)
        };
        (today, earlier!($work))
    }};
}

type Enter = dyn Fn(&Job) -> Outcome<Rival<'static>>;

pub(crate) struct Entrant {
    pub(super) name: &'static str,
    most_digits: usize,
    targets: Steps,
    enter: Box<Enter>,
}

impl Entrant {
    /// Times `work` on each operand, which is converted to its type off the clock.
    pub(crate) fn new<I: Operand, T: ToAnswer>(
        name: &'static str,
        work: impl FnMut(&I, Size) -> T + Clone + 'static,
    ) -> Self {
        Self::custom(name, move |job| {
            let (mut work, size) = (work.clone(), job.size);
            let work = move |input: &I| work(input, size);
            Ok(Rival::over(name, job.inputs(), work, T::answer))
        })
    }

    pub(crate) fn custom(
        name: &'static str,
        enter: impl Fn(&Job) -> Outcome<Rival<'static>> + 'static,
    ) -> Self {
        Self {
            name,
            most_digits: usize::MAX,
            targets: &[],
            enter: Box::new(enter),
        }
    }

    /// Leaves it out of longer rows, where it would only cost time.
    pub(super) fn up_to(self, most_digits: usize) -> Self {
        Self {
            most_digits,
            ..self
        }
    }

    /// The speeds that we should have over it.
    pub(super) fn targets(self, targets: Steps) -> Self {
        Self { targets, ..self }
    }

    pub(super) fn runs_at(&self, digits: usize) -> bool {
        digits <= self.most_digits
    }

    pub(super) fn target(&self, digits: usize) -> Option<f64> {
        target(self.targets, digits)
    }

    pub(crate) fn enter(&self, job: &Job) -> Outcome<Rival<'static>> {
        (self.enter)(job)
    }
}
