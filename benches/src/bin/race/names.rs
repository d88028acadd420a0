//! The rivals' names, by which rows and tables find their times.

/// A plain function, or the command on one thread.
pub(crate) const MRNG: &str = "mrng";
/// The plain function with a conversion by hand, beside a form of it for another type.
pub(crate) const PLAIN: &str = "the plain function";
pub(crate) const TWO_THREADS: &str = "two threads";
pub(crate) const TWO_PROCESSES: &str = "two processes";
/// The commit that `build-peers` names, than which nothing may be slower.
pub(crate) const BASELINE: &str = "the baseline";

pub(crate) const GMP: &str = "GMP";
pub(crate) const MPFR_ROOTN: &str = "mpfr_rootn_ui";
pub(crate) const MPFR_SQRT: &str = "mpfr_sqrt";
pub(crate) const MPFR_REC_SQRT: &str = "mpfr_rec_sqrt";
pub(crate) const MPFR_CBRT: &str = "mpfr_cbrt";
pub(crate) const MPFR_POW: &str = "mpfr_pow";
pub(crate) const FLINT: &str = "FLINT";
pub(crate) const FLINT_TWO_THREADS: &str = "FLINT on two threads";
pub(crate) const MALACHITE: &str = "malachite";
pub(crate) const DASHU: &str = "dashu";
pub(crate) const NUM_BIGINT: &str = "num-bigint";
pub(crate) const XOSHIRO: &str = "xoshiro256++";
