//! An engine's threads, its progress hook, and the reuse of a result's memory.

use alloc::boxed::Box;
use alloc::string::String;
use core::panic::AssertUnwindSafe;

use crate::long::ThreadPool;
use crate::{Engine, Root};

/// More threads than this would find no work.
#[cfg(feature = "rayon")]
const MAX_THREADS: usize = 1024;

impl Engine {
    /// Shares each root of more than about a million digits between `threads` threads, the
    /// caller's included; 0 means one for each core. The others start with the first such root, and
    /// end with the engine. No digit depends on their number.
    ///
    /// Without the `rayon` feature, or if the system refuses the threads, the caller's does the work.
    ///
    /// ```
    /// let mut engine = mrng_root::Engine::new().with_threads(2);
    /// assert_eq!(engine.root(2, 2, 2_000_000)?, mrng_root::root(2, 2, 2_000_000)?);
    /// # Ok::<(), mrng_root::Error>(())
    /// ```
    #[must_use]
    pub fn with_threads(mut self, threads: usize) -> Self {
        let threads = match threads {
            #[cfg(feature = "rayon")]
            0 => {
                std::thread::available_parallelism().map_or(1, |cores| cores.get().min(MAX_THREADS))
            }
            #[cfg(feature = "rayon")]
            _ => threads.min(MAX_THREADS),
            #[cfg(not(feature = "rayon"))]
            _ => 1,
        };
        self.context.workspace.threads = ThreadPool::new(threads);
        self
    }

    /// Calls `hook` now and then during a long root, on the caller's thread, with an estimate of
    /// the fraction that is done. That rises with every call, and is 1 in the last. A root that
    /// takes less than a millisecond or so makes no call. A clone of the engine has no hook.
    ///
    /// ```
    /// let show = |done: f64| eprint!("\r{:.0}%", 100.0 * done);
    /// mrng_root::Engine::new().with_progress(show).root(2, 2, 2_000_000)?;
    /// # Ok::<(), mrng_root::Error>(())
    /// ```
    #[must_use]
    pub fn with_progress(mut self, hook: impl Fn(f64) + Send + Sync + 'static) -> Self {
        self.context.workspace.hook = Some(AssertUnwindSafe(Box::new(hook)));
        self
    }

    /// Takes back a root that is no longer needed, so that a later one of about its length can be
    /// written in its memory. In a loop over long roots, that saves the system's work on new pages.
    pub fn recycle(&mut self, root: Root) {
        self.context
            .workspace
            .recycle(String::from(root).into_bytes());
    }
}
