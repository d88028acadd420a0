//! The public face of the work: checks of the arguments, then the job.

use core::fmt;

use num_bigint::BigUint;

use crate::arch::{Cpu, rounds_to_nearest};
use crate::digits::expansion::expand;
use crate::digits::scaled::scaled_root;
use crate::long::workspace::Workspace;
use crate::short::KeptPower;
use crate::{Backend, Base, Error, Radicand, Request, Root, Rounding, integer};

/// Computes roots on one back end, and keeps its tables and scratch memory for the next one.
///
/// An engine costs nothing until it is used, and frees its memory when dropped. A clone has the
/// same back end and number of threads, and starts empty. Give each thread its own.
///
/// ```
/// use mrng_root::{Backend, Engine};
///
/// let mut engine = Engine::with_backend(Backend::Portable)?;
/// for (prime, digits) in [(2, "1.41421"), (3, "1.73205"), (5, "2.23606")] {
///     assert_eq!(engine.root(prime, 2, 5)?.as_str(), digits);
/// }
/// # Ok::<(), mrng_root::Error>(())
/// ```
pub struct Engine {
    pub(crate) workspace: Workspace,
    pub(crate) power: KeptPower,
    /// The last power of five that a long scaled root needed, after its exponent.
    five_to: Option<(u32, BigUint)>,
}

impl Engine {
    /// An engine on the fastest back end that this machine has.
    pub fn new() -> Self {
        Self::on(Workspace::new(Cpu::fastest()))
    }

    /// An engine on the given back end.
    ///
    /// # Errors
    ///
    /// [`Error::BackendUnavailable`] if this machine lacks it.
    pub fn with_backend(backend: Backend) -> Result<Self, Error> {
        Cpu::new(backend)
            .map(|cpu| Self::on(Workspace::new(cpu)))
            .ok_or(Error::BackendUnavailable(backend))
    }

    fn on(workspace: Workspace) -> Self {
        Self {
            workspace,
            power: KeptPower::default(),
            five_to: None,
        }
    }

    /// The back end in use.
    pub fn backend(&self) -> Backend {
        self.workspace.cpu.backend()
    }

    /// [`root`](crate::root()) on this engine.
    pub fn root(
        &mut self,
        radicand: impl Into<Radicand>,
        degree: u32,
        digits: usize,
    ) -> Result<Root, Error> {
        self.root_with(radicand, degree, digits, Base::Decimal, Rounding::Down)
    }

    /// [`root_with`](crate::root_with) on this engine.
    pub fn root_with(
        &mut self,
        radicand: impl Into<Radicand>,
        degree: u32,
        digits: usize,
        base: Base,
        rounding: Rounding,
    ) -> Result<Root, Error> {
        let request = Request::digits(digits).base(base).rounding(rounding);
        self.root_as(radicand, degree.into(), request)
    }

    /// [`root_as`](crate::root_as) on this engine.
    pub fn root_as(
        &mut self,
        radicand: impl Into<Radicand>,
        degree: i64,
        request: Request,
    ) -> Result<Root, Error> {
        self.answer(&mut radicand.into(), degree, request)
    }

    fn answer(
        &mut self,
        radicand: &mut Radicand,
        degree: i64,
        request: Request,
    ) -> Result<Root, Error> {
        let degree = prepare(radicand, degree, request)?;
        let expansion = expand(self, &radicand.magnitude, degree, request)?;
        expansion.round(radicand.negative, request)
    }

    /// [`scaled_root`](crate::scaled_root) on this engine.
    pub fn scaled_root(
        &mut self,
        radicand: impl Into<Radicand>,
        degree: u32,
        digits: usize,
    ) -> Result<BigUint, Error> {
        let radicand = &mut radicand.into();
        if radicand.negative {
            return Err(Error::NegativeRadicand);
        }
        let degree = prepare(radicand, degree.into(), Request::digits(digits))?;
        scaled_root(self, &mut radicand.magnitude, degree, digits)
    }

    /// [`nth_root`](crate::nth_root) on this engine.
    #[inline]
    pub fn nth_root(&mut self, radicand: &BigUint, degree: u32) -> Result<BigUint, Error> {
        integer::nth_root(radicand, degree, Some(self.workspace.cpu), |near| {
            integer::long_root(&mut self.workspace, radicand, degree, near)
        })
    }

    /// [`nth_root_rem`](crate::nth_root_rem) on this engine.
    pub fn nth_root_rem(
        &mut self,
        radicand: &BigUint,
        degree: u32,
    ) -> Result<(BigUint, BigUint), Error> {
        let root = self.nth_root(radicand, degree)?;
        let remainder = radicand - integer::power(&mut self.workspace, &root, degree)?;
        Ok((root, remainder))
    }

    /// The product `a · b`, by the multiplication that the roots use. It is much faster than
    /// `num-bigint`'s for factors of tens of thousands of digits.
    ///
    /// # Panics
    ///
    /// If there is not enough memory.
    pub fn mul(&mut self, a: &BigUint, b: &BigUint) -> BigUint {
        integer::or_else(integer::product(&mut self.workspace, a, b), || a * b)
    }

    /// 5^`exponent`, which is kept for the next call, and the workspace to use it in.
    pub(crate) fn five_to(&mut self, exponent: u32) -> Result<(&BigUint, &mut Workspace), Error> {
        let kept = match self.five_to.take().filter(|kept| kept.0 == exponent) {
            Some(kept) => kept,
            None => (
                exponent,
                integer::power(&mut self.workspace, &5u8.into(), exponent)?,
            ),
        };
        Ok((&self.five_to.insert(kept).1, &mut self.workspace))
    }
}

/// Checks the arguments, and restates the question with a positive degree, which it returns.
fn prepare(radicand: &mut Radicand, degree: i64, request: Request) -> Result<u32, Error> {
    let size = u32::try_from(degree.unsigned_abs()).map_err(|_| Error::DegreeOutOfRange)?;
    if size == 0 {
        return Err(Error::ZeroDegree);
    }
    if radicand.negative && size.is_multiple_of(2) {
        return Err(Error::EvenRootOfNegative);
    }
    request.check()?;
    if !rounds_to_nearest() {
        return Err(Error::RoundingMode);
    }
    let magnitude = &mut radicand.magnitude;
    if magnitude.is_too_long() {
        return Err(Error::RadicandTooLong);
    }
    if degree < 0 {
        if magnitude.is_zero() {
            return Err(Error::NegativeDegreeOfZero);
        }
        magnitude.invert();
    }
    Ok(magnitude.cancel(size))
}

impl Default for Engine {
    fn default() -> Self {
        Self::new()
    }
}

impl Clone for Engine {
    fn clone(&self) -> Self {
        Self::on(self.workspace.fresh())
    }
}

impl fmt::Debug for Engine {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_struct("Engine")
            .field("backend", &self.backend())
            .finish_non_exhaustive()
    }
}
