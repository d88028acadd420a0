//! What is kept from one call to the next: by an `Engine`, or by the thread for the plain functions.

use num_bigint::BigUint;

use super::roots::power;
use crate::Error;
use crate::arch::Cpu;
use crate::long::Workspace;
use crate::short::KeptPower;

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
    /// 5^`exponent`, which is kept for the next call, and the workspace to use it in.
    pub(crate) fn five_to(&mut self, exponent: u32) -> Result<(&BigUint, &mut Workspace), Error> {
        let kept = match self.five_to.take().filter(|kept| kept.0 == exponent) {
            Some(kept) => kept,
            None => (exponent, power(&mut self.workspace, &5u8.into(), exponent)?),
        };
        Ok((&self.five_to.insert(kept).1, &mut self.workspace))
    }
}

#[cfg(feature = "std")]
pub(crate) fn with_thread_context<T>(job: impl FnOnce(&mut Context) -> T) -> T {
    /// A thread's context is dropped once it holds more than this, since nobody else could free it.
    const MAX_KEPT_BYTES: usize = 80 << 20;
    std::thread_local! {
        static CONTEXT: core::cell::RefCell<Context> = Default::default();
    }

    let mut job = Some(job);
    let mut run = |context: &mut Context| job.take().expect("the job runs once")(context);
    let on_kept = CONTEXT.try_with(|kept| {
        let context = &mut *kept.try_borrow_mut().ok()?;
        let result = run(context);
        if context.workspace.scratch_bytes() > MAX_KEPT_BYTES {
            *context = Context::default();
        }
        Some(result)
    });
    // A new context serves while the thread is ending, or if the kept one is at work.
    on_kept
        .ok()
        .flatten()
        .unwrap_or_else(|| run(&mut Context::default()))
}

#[cfg(not(feature = "std"))]
pub(crate) fn with_thread_context<T>(job: impl FnOnce(&mut Context) -> T) -> T {
    job(&mut Context::default())
}
