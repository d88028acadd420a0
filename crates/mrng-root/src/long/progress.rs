//! How far a long root has come, judged by the limbs that it has transformed.

use core::cell::Cell;

/// Takes the fraction of a root that is done.
pub(crate) type Hook = dyn Fn(f64) + Send + Sync;

/// A root that transforms fewer limbs than this takes a millisecond or so, and is not reported.
const MIN_REPORTED_LIMBS: f64 = 1e6;

/// The least advance that is worth a call.
const STEP: f64 = 0.005;

/// The estimate of the work is rough, so the end is never announced before it has come.
const ALMOST_DONE: f64 = 0.99;

pub(crate) struct Progress<'h> {
    hook: Option<&'h Hook>,
    /// The limbs that the root is expected to transform, and those that it has.
    expected: Cell<f64>,
    done: Cell<f64>,
    /// The last fraction that the hook heard.
    reported: Cell<f64>,
}

impl<'h> Progress<'h> {
    pub(crate) fn new(hook: Option<&'h Hook>, reported: f64) -> Self {
        Self {
            hook,
            expected: Cell::new(0.0),
            done: Cell::new(0.0),
            reported: Cell::new(reported),
        }
    }

    /// Starts the count again. After a retry, the hook hears nothing until it passes the old one.
    pub(crate) fn expect(&self, limbs: f64) {
        self.expected.set(limbs);
        self.done.set(0.0);
    }

    pub(crate) fn advance(&self, limbs: usize) {
        let Some(hook) = self.hook else { return };
        self.done.set(self.done.get() + limbs as f64);
        let fraction = (self.done.get() / self.expected.get()).min(ALMOST_DONE);
        if self.expected.get() >= MIN_REPORTED_LIMBS && fraction >= self.reported.get() + STEP {
            self.reported.set(fraction);
            hook(fraction);
        }
    }

    pub(crate) fn reported(&self) -> f64 {
        self.reported.get()
    }
}
