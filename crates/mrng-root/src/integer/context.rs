//! What is kept from one call to the next: by an `Engine`, or by the thread for the plain functions.

#[cfg(feature = "std")]
use {alloc::boxed::Box, core::cell::Cell};

use num_bigint::BigUint;

use super::products::{has_short_product, power, product};
use crate::Error;
use crate::arch::Cpu;
use crate::arch::words::Multiplier;
use crate::long::Workspace;
use crate::short::{KeptPower, binary};

pub(crate) struct Context {
    pub(crate) workspace: Workspace,
    pub(crate) power: KeptPower,
    /// The last power of five that a long scaled root needed, after its exponent.
    five_to: Option<(u32, BigUint)>,
}

impl From<Workspace> for Context {
    fn from(workspace: Workspace) -> Self {
        Self {
            workspace,
            power: KeptPower::default(),
            five_to: None,
        }
    }
}

impl Default for Context {
    fn default() -> Self {
        Workspace::new(Cpu::fastest()).into()
    }
}

impl Context {
    /// The product, by `num-bigint` where the engine refuses. A short one is spared the move out of a `Result`.
    #[inline]
    pub(crate) fn mul(&mut self, a: &BigUint, b: &BigUint) -> BigUint {
        let multiplier = Multiplier::of(self.workspace.cpu);
        match has_short_product(multiplier, a, b) {
            true => binary::integer_product(multiplier, a, b),
            false => or_else(product(&mut self.workspace, a, b), || a * b),
        }
    }

    /// 5^`exponent`, which is kept for the next call, and the workspace to use it in.
    pub(crate) fn five_to(&mut self, exponent: u32) -> Result<(&BigUint, &mut Workspace), Error> {
        let kept = match self.five_to.take().filter(|kept| kept.0 == exponent) {
            Some(kept) => kept,
            None => (exponent, power(&mut self.workspace, &5u8.into(), exponent)?),
        };
        Ok((&self.five_to.insert(kept).1, &mut self.workspace))
    }
}

/// Runs `job` on the thread's context.
#[cfg(feature = "std")]
#[inline]
pub(crate) fn with_thread_context<T>(job: impl FnOnce(&mut Context) -> T) -> T {
    /// A thread's context is dropped once it holds more than this, since nobody else could free it.
    const MAX_KEPT_BYTES: usize = 80 << 20;
    std::thread_local! {
        static KEPT: Cell<Option<Box<Context>>> = const { Cell::new(None) };
    }

    // A new context serves at first, while the thread is ending, and if the kept one is at work.
    let mut context = KEPT.try_with(Cell::take).ok().flatten().unwrap_or_default();
    let result = job(&mut context);
    if context.workspace.scratch_bytes() <= MAX_KEPT_BYTES {
        _ = KEPT.try_with(|kept| kept.set(Some(context)));
    }
    result
}

#[cfg(not(feature = "std"))]
pub(crate) fn with_thread_context<T>(job: impl FnOnce(&mut Context) -> T) -> T {
    job(&mut Context::default())
}

/// Whose back end and workspace a call uses. The thread's are looked up only if the work is long.
pub(crate) enum Resources<'a> {
    OfThread,
    Given(&'a mut Workspace),
}

impl Resources<'_> {
    #[inline(always)]
    pub(super) fn multiplier(&self) -> Multiplier {
        match self {
            Self::OfThread => Multiplier::fastest(),
            Self::Given(workspace) => Multiplier::of(workspace.cpu),
        }
    }

    pub(super) fn with_workspace<T>(&mut self, job: impl FnOnce(&mut Workspace) -> T) -> T {
        let (mut job, mut result) = (Some(job), None);
        self.lend(&mut |workspace| result = job.take().map(|job| job(workspace)));
        result.expect("the job has run")
    }

    /// One copy of this serves every job.
    #[inline(never)]
    fn lend(&mut self, job: &mut dyn FnMut(&mut Workspace)) {
        match self {
            Self::OfThread => with_thread_context(|context| job(&mut context.workspace)),
            Self::Given(workspace) => job(workspace),
        }
    }
}

/// For a function that returns no error: `slowly` works on integers alone, so in any rounding mode.
#[inline]
pub(crate) fn or_else<T>(result: Result<T, Error>, slowly: impl FnOnce() -> T) -> T {
    match result {
        Ok(value) => value,
        // WebAssembly has only one mode, and is spared the code.
        Err(Error::RoundingMode) if !cfg!(target_family = "wasm") => slowly(),
        Err(error) => panic!("{error}"),
    }
}
