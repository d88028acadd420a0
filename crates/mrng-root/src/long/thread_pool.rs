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
        // A thread that rounds otherwise leaves its share to the caller's.
        let help = || {
            if crate::arch::rounds_to_nearest() {
                work();
            }
        };
        if rayon::current_thread_index().is_none() {
            return pool.in_place_scope(|scope| {
                (1..self.count).for_each(|_| scope.spawn(|_| help()));
                work();
            });
        }
        // While a worker of the caller's own rayon pool waits in rayon, it runs that pool's other
        // jobs, on top of our stack and inside the caller's locks. So a plain thread waits there.
        std::thread::scope(|scope| {
            let waiting = || drop(pool.broadcast(|_| help()));
            drop(std::thread::Builder::new().spawn_scoped(scope, waiting));
            work();
        });
    }
}

#[cfg(all(test, feature = "rayon"))]
mod tests {
    use std::sync::{Arc, OnceLock};

    use super::*;

    #[test]
    fn a_rayon_caller_never_has_its_other_jobs_run() {
        use core::cell::RefCell;
        use rayon::prelude::*;

        std::thread_local!(static OWN: RefCell<ThreadPool> = RefCell::new(ThreadPool::new(2)));
        let shared = std::sync::Mutex::new(ThreadPool::new(2));
        // The caller's part ends first, so that it has to wait.
        let share = |threads: &ThreadPool| {
            let caller = std::thread::current().id();
            let barrier = std::sync::Barrier::new(2);
            threads.for_each(0..2, |_| {
                barrier.wait();
                if std::thread::current().id() != caller {
                    std::thread::sleep(core::time::Duration::from_millis(1));
                }
            });
        };
        let callers = rayon::ThreadPoolBuilder::new().num_threads(2).build();
        // A job that ran inside another would deepen the stack, fail to borrow, or wait for itself.
        callers.unwrap().install(|| {
            (0..16).into_par_iter().for_each(|_| {
                OWN.with_borrow_mut(|own| {
                    share(own);
                    share(&shared.lock().unwrap());
                    share(&ThreadPool::new(2));
                })
            })
        });
    }

    #[test]
    fn no_thread_outlives_its_pool() {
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
