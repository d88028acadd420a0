//! Runs kernels on a back end that is known to be present.

#[cfg(any(
    test,
    not(any(
        all(target_arch = "wasm32", target_feature = "simd128"),
        all(target_arch = "x86_64", target_feature = "sse2")
    ))
))]
use super::portable::Portable;
use super::{Kernel, Vector, apart};
use crate::Backend;

/// A back end that this CPU can run. The constructors make the check.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Cpu(Instructions);

#[derive(Clone, Copy, Debug)]
enum Instructions {
    Of(Backend),
    /// The shape of AVX-512 in portable code, so that every machine tests eight lanes.
    #[cfg(test)]
    EightPortableLanes,
}

impl Cpu {
    const PORTABLE: Self = Self(Instructions::Of(Backend::Portable));

    pub(crate) fn new(backend: Backend) -> Option<Self> {
        let available = match backend {
            Backend::Portable => true,
            #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
            Backend::Avx2 => super::avx2::is_available(),
            #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
            Backend::Avx512 => super::avx512::is_available(),
            #[cfg(all(
                target_arch = "aarch64",
                target_feature = "neon",
                target_endian = "little"
            ))]
            Backend::Neon => true,
            #[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
            Backend::Simd128 => true,
            _ => false,
        };
        available.then_some(Self(Instructions::Of(backend)))
    }

    pub(crate) fn fastest() -> Self {
        let mut fastest_first = Backend::ALL.iter().rev().copied();
        fastest_first.find_map(Self::new).unwrap_or(Self::PORTABLE)
    }

    #[cfg(test)]
    pub(crate) fn all() -> impl Iterator<Item = Self> {
        let real = Backend::ALL.iter().copied().filter_map(Self::new);
        real.chain([Self(Instructions::EightPortableLanes)])
    }

    pub(crate) fn backend(self) -> Backend {
        match self.0 {
            Instructions::Of(backend) => backend,
            #[cfg(test)]
            Instructions::EightPortableLanes => Backend::Portable,
        }
    }

    pub(crate) fn lanes(self) -> usize {
        struct Lanes;
        impl Kernel for Lanes {
            type Output = usize;

            #[inline(always)]
            fn run<V: Vector>(self) -> usize {
                V::LANES
            }
        }
        self.run(Lanes)
    }

    pub(crate) fn run<K: Kernel>(self, kernel: K) -> K::Output {
        match self.0 {
            // SAFETY: `new` found AVX2 and FMA.
            #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
            Instructions::Of(Backend::Avx2) => unsafe { super::avx2::run(kernel) },
            // SAFETY: `new` found AVX-512F, AVX2 and FMA.
            #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
            Instructions::Of(Backend::Avx512) => unsafe { super::avx512::run(kernel) },
            #[cfg(all(
                target_arch = "aarch64",
                target_feature = "neon",
                target_endian = "little"
            ))]
            Instructions::Of(Backend::Neon) => {
                apart!(super::neon::Neon, { kernel.run::<super::neon::Neon>() })
            }
            // A module with SIMD cannot load without it, so a portable copy would only add size.
            #[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
            Instructions::Of(_) => apart!(super::simd128::Simd128, {
                kernel.run::<super::simd128::Simd128>()
            }),
            #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
            Instructions::Of(_) => apart!(super::sse2::Sse2, { kernel.run::<super::sse2::Sse2>() }),
            #[cfg(not(any(
                all(target_arch = "wasm32", target_feature = "simd128"),
                all(target_arch = "x86_64", target_feature = "sse2")
            )))]
            Instructions::Of(_) => apart!(Portable<2>, { kernel.run::<Portable<2>>() }),
            #[cfg(test)]
            Instructions::EightPortableLanes => {
                apart!(Portable<8>, { kernel.run::<Portable<8>>() })
            }
        }
    }
}

impl Backend {
    /// The fastest back end that this machine has.
    pub fn detect() -> Self {
        Cpu::fastest().backend()
    }

    /// Whether this build can use the back end on this machine.
    pub fn is_available(self) -> bool {
        Cpu::new(self).is_some()
    }
}
