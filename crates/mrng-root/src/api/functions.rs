//! The roots as plain functions. With `std` they share one engine for each thread.

use num_bigint::BigUint;

use crate::{Base, Engine, Error, Radicand, Request, Root, Rounding, integer};

#[cfg(feature = "std")]
pub(crate) fn with_engine<T>(job: impl FnOnce(&mut Engine) -> T) -> T {
    /// A thread's engine is dropped once it holds more than this, since nobody else could free it.
    const MAX_KEPT_BYTES: usize = 80 << 20;
    std::thread_local! {
        static ENGINE: core::cell::RefCell<Engine> = Default::default();
    }

    let mut job = Some(job);
    let mut run = |engine: &mut Engine| job.take().expect("the job runs once")(engine);
    let on_kept = ENGINE.try_with(|kept| {
        let engine = &mut *kept.try_borrow_mut().ok()?;
        let result = run(engine);
        if engine.workspace.scratch_bytes() > MAX_KEPT_BYTES {
            *engine = Engine::new();
        }
        Some(result)
    });
    // A new engine serves while the thread is ending, or if the kept one is at work.
    on_kept
        .ok()
        .flatten()
        .unwrap_or_else(|| run(&mut Engine::new()))
}

#[cfg(not(feature = "std"))]
pub(crate) fn with_engine<T>(job: impl FnOnce(&mut Engine) -> T) -> T {
    job(&mut Engine::new())
}

/// The `degree`th root of `radicand`, truncated to `digits` decimals.
///
/// ```
/// assert_eq!(mrng_root::root(2, 2, 10)?.as_str(), "1.4142135623");
/// assert_eq!(mrng_root::root(-27, 3, 0)?.as_str(), "-3");
/// # Ok::<(), mrng_root::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::ZeroDegree`], [`Error::EvenRootOfNegative`], [`Error::TooManyDigits`],
/// [`Error::RadicandTooLong`], [`Error::OutOfMemory`] or [`Error::RoundingMode`].
pub fn root(radicand: impl Into<Radicand>, degree: u32, digits: usize) -> Result<Root, Error> {
    with_engine(|engine| engine.root(radicand, degree, digits))
}

/// The `degree`th root of `radicand`, rounded to `digits` digits after the point in `base`.
///
/// ```
/// use mrng_root::{Base, Rounding, root_with};
///
/// assert_eq!(root_with(2, 2, 8, Base::Hexadecimal, Rounding::Nearest)?.as_str(), "1.6a09e668");
/// # Ok::<(), mrng_root::Error>(())
/// ```
///
/// # Errors
///
/// Those of [`root`].
pub fn root_with(
    radicand: impl Into<Radicand>,
    degree: u32,
    digits: usize,
    base: Base,
    rounding: Rounding,
) -> Result<Root, Error> {
    with_engine(|engine| engine.root_with(radicand, degree, digits, base, rounding))
}

/// The `degree`th root of `radicand`, in the form that `request` gives. A negative degree gives
/// the reciprocal of the root.
///
/// ```
/// use mrng_root::{Radicand, Request, Rounding, root_as};
///
/// let request = Request::significant(5).rounding(Rounding::Floor);
/// let root = root_as("-8/27".parse::<Radicand>()?, 3, request)?;
/// assert_eq!(root.as_str(), "-6.6667e-1");
/// assert!(root.ternary().is_lt());
/// # Ok::<(), mrng_root::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::NoSignificantDigits`], [`Error::NegativeDegreeOfZero`], [`Error::DegreeOutOfRange`],
/// and those of [`root`].
pub fn root_as(
    radicand: impl Into<Radicand>,
    degree: i64,
    request: Request,
) -> Result<Root, Error> {
    with_engine(|engine| engine.root_as(radicand, degree, request))
}

/// The digits of [`root`] as one integer: the floor of the root times 10^`digits`.
///
/// ```
/// assert_eq!(mrng_root::scaled_root(5, 3, 4)?, 17099u32.into());
/// # Ok::<(), mrng_root::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::NegativeRadicand`], and those of [`root`].
pub fn scaled_root(
    radicand: impl Into<Radicand>,
    degree: u32,
    digits: usize,
) -> Result<BigUint, Error> {
    with_engine(|engine| engine.scaled_root(radicand, degree, digits))
}

/// The largest integer whose `degree`th power is at most `radicand`, as
/// `num_integer::Roots::nth_root` gives it. Only memory limits the radicand.
///
/// ```
/// use mrng_root::{BigUint, nth_root};
///
/// let just_below = BigUint::from(2_147_483_645u32).pow(24) - 1u32;
/// assert_eq!(nth_root(&just_below, 24)?, 2_147_483_644u32.into());
/// # Ok::<(), mrng_root::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::ZeroDegree`], where `Roots` would panic; [`Error::OutOfMemory`] or
/// [`Error::RoundingMode`].
#[inline]
pub fn nth_root(radicand: &BigUint, degree: u32) -> Result<BigUint, Error> {
    integer::nth_root(radicand, degree, None, |near| {
        with_engine(|engine| integer::long_root(&mut engine.workspace, radicand, degree, near))
    })
}

/// [`nth_root`], and by how much `radicand` exceeds its `degree`th power.
///
/// ```
/// assert_eq!(mrng_root::nth_root_rem(&30u32.into(), 3)?, (3u32.into(), 3u32.into()));
/// # Ok::<(), mrng_root::Error>(())
/// ```
///
/// # Errors
///
/// Those of [`nth_root`].
pub fn nth_root_rem(radicand: &BigUint, degree: u32) -> Result<(BigUint, BigUint), Error> {
    with_engine(|engine| engine.nth_root_rem(radicand, degree))
}

/// The integer square root, as `num_integer::Roots::sqrt` gives it.
///
/// ```
/// assert_eq!(mrng_root::sqrt(&9_999_999_999_999_999u64.into()), 99_999_999u32.into());
/// ```
///
/// # Panics
///
/// If there is not enough memory, which [`nth_root`] returns as an error.
#[inline]
pub fn sqrt(radicand: &BigUint) -> BigUint {
    integer::or_else(nth_root(radicand, 2), || radicand.sqrt())
}

/// The integer cube root, as `num_integer::Roots::cbrt` gives it.
///
/// ```
/// assert_eq!(mrng_root::cbrt(&999u32.into()), 9u32.into());
/// ```
///
/// # Panics
///
/// If there is not enough memory, which [`nth_root`] returns as an error.
#[inline]
pub fn cbrt(radicand: &BigUint) -> BigUint {
    integer::or_else(nth_root(radicand, 3), || radicand.cbrt())
}
