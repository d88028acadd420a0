//! The threads that share one long root. Without the feature `rayon` there is only the caller's.

use alloc::vec;
use alloc::vec::Vec;

/// Work on fewer limbs than this is over before another thread has woken.
#[cfg(not(test))]
const MIN_SHARED_LIMBS: usize = 1 << 17;
#[cfg(test)]
const MIN_SHARED_LIMBS: usize = 256;

/// Each thread gets several parts, so that a slow one holds the others up less.
const PARTS_PER_THREAD: usize = 4;

/// Parts start on a multiple of this, which is whole cells of the widest vectors.
const PART_ALIGNMENT: usize = 64;

/// The caller's thread, and others that are started when there is first work for them.
pub(crate) struct ThreadPool {
    count: usize,
    #[cfg(feature = "rayon")]
    helpers: core::panic::AssertUnwindSafe<std::sync::OnceLock<Helpers>>,
}

/// Waits for its threads when it is dropped. rayon only tells them to end, and Wine may kill a
/// program that exits while they do.
#[cfg(feature = "rayon")]
struct Helpers {
    pool: Option<rayon::ThreadPool>,
    threads: Vec<std::thread::JoinHandle<()>>,
}

#[cfg(feature = "rayon")]
impl Helpers {
    fn start(count: usize) -> Self {
        let mut threads = Vec::new();
        let builder = rayon::ThreadPoolBuilder::new().spawn_handler(|helper| {
            threads.push(std::thread::Builder::new().spawn(|| helper.run())?);
            Ok(())
        });
        let pool = builder.num_threads(count).build().ok();
        Self { pool, threads }
    }
}

#[cfg(feature = "rayon")]
impl Drop for Helpers {
    fn drop(&mut self) {
        self.pool = None;
        self.threads
            .drain(..)
            .for_each(|thread| drop(thread.join()));
    }
}

impl ThreadPool {
    pub(crate) fn new(count: usize) -> Self {
        Self {
            count,
            #[cfg(feature = "rayon")]
            helpers: Default::default(),
        }
    }

    pub(crate) fn count(&self) -> usize {
        self.count
    }

    /// Into how many parts to cut work on `limbs`.
    pub(crate) fn parts(&self, limbs: usize) -> usize {
        match self.count > 1 && limbs >= MIN_SHARED_LIMBS {
            true => (self.count * PARTS_PER_THREAD).min(limbs / (MIN_SHARED_LIMBS / 8)),
            false => 1,
        }
    }

    /// The length of each of `parts` that together hold `len` > 0.
    pub(crate) fn part_len(len: usize, parts: usize) -> usize {
        len.div_ceil(parts).next_multiple_of(PART_ALIGNMENT)
    }

    /// Does `work` on every part, and returns the results in the order of the parts.
    pub(crate) fn map<P: Send>(
        &self,
        parts: impl ExactSizeIterator<Item = P> + Send,
        work: impl Fn(P) -> f64 + Sync,
    ) -> Vec<f64> {
        let mut results = vec![0.0; parts.len()];
        self.for_each(parts.zip(&mut results), |(part, result)| {
            *result = work(part)
        });
        results
    }

    /// Does `work` on every part, in any order.
    pub(crate) fn for_each<P: Send>(
        &self,
        parts: impl ExactSizeIterator<Item = P> + Send,
        work: impl Fn(P) + Sync,
    ) {
        #[cfg(feature = "rayon")]
        if parts.len() > 1 && self.count > 1 {
            let queue = std::sync::Mutex::new(parts);
            let next = || queue.lock().ok()?.next();
            return self.on_every_thread(&|| core::iter::from_fn(next).for_each(&work));
        }
        parts.for_each(work);
    }

    /// If the system refuses the other threads, only the caller's does the work.
    #[cfg(feature = "rayon")]
    fn on_every_thread(&self, work: &(dyn Fn() + Sync)) {
        let helpers = self.helpers.get_or_init(|| Helpers::start(self.count - 1));
        let Some(pool) = &helpers.pool else {
            return work();
        };
        pool.in_place_scope(|scope| {
            for _ in 1..self.count {
                // A thread that rounds otherwise leaves its share to the caller's.
                scope.spawn(|_| {
                    if crate::arch::rounds_to_nearest() {
                        work();
                    }
                });
            }
            work();
        });
    }
}

#[cfg(all(test, feature = "rayon"))]
mod tests {
    use std::sync::{Arc, OnceLock};

    use super::*;

    #[test]
    fn no_thread_outlives_its_team() {
        std::thread_local!(static HELD: OnceLock<Arc<()>> = const { OnceLock::new() });
        for _ in 0..20 {
            let (threads, token) = (ThreadPool::new(4), Arc::new(()));
            threads.on_every_thread(&|| ());
            let pool = threads.helpers.get().unwrap().pool.as_ref().unwrap();
            pool.broadcast(|_| HELD.with(|held| held.set(Arc::clone(&token)).unwrap()));
            assert_eq!(Arc::strong_count(&token), 4);
            drop(threads);
            assert_eq!(Arc::strong_count(&token), 1);
        }
    }
}
