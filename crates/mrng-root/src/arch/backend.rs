//! The names of the instruction sets.

use core::fmt;

/// An instruction set that the engine can use. The choice changes the speed and never a digit.
///
/// ```
/// use mrng_root::Backend;
///
/// assert!(Backend::detect().is_available());
/// assert_eq!("portable".parse(), Ok(Backend::Portable));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Backend {
    /// What every CPU of the target can run.
    Portable,
    /// AVX2 with FMA on x86-64, found at run time.
    Avx2,
    /// AVX-512F on x86-64, found at run time.
    Avx512,
    /// NEON on AArch64.
    Neon,
    /// WebAssembly SIMD, when built with `-C target-feature=+simd128`.
    Simd128,
}

impl Backend {
    /// Every back end, whether or not this machine has it.
    // Slower ones stand before faster ones: detection takes the last that is available.
    pub const ALL: &'static [Self] = &[
        Self::Portable,
        Self::Avx2,
        Self::Avx512,
        Self::Neon,
        Self::Simd128,
    ];

    /// The lower-case name, as [`Display`](fmt::Display) writes and [`FromStr`](core::str::FromStr) reads it.
    pub fn name(self) -> &'static str {
        match self {
            Self::Portable => "portable",
            Self::Avx2 => "avx2",
            Self::Avx512 => "avx512",
            Self::Neon => "neon",
            Self::Simd128 => "simd128",
        }
    }
}

impl fmt::Display for Backend {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(self.name())
    }
}
