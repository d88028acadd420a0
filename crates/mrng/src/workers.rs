//! A pool whose threads end with it.
//!
//! rayon only tells its threads to end. Their memory would outlive the pool, and a program that exits
//! next would do so while they are ending, which Wine answers with a fatal signal now and then.

use alloc::vec::Vec;
use std::sync::Mutex;
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::thread::{self, JoinHandle};
use std::time::Duration;

use rayon::{ThreadPool, ThreadPoolBuilder};

/// A block of many million digits is not waited for: its thread ends later, by itself.
const PATIENCE: Duration = Duration::from_secs(1);

pub(crate) struct Workers {
    pub(crate) pool: ThreadPool,
    /// After the pool, so that they have been told to end when this is dropped.
    _threads: Threads,
}

struct Threads {
    handles: Vec<JoinHandle<()>>,
    /// Closes when the last thread has left the pool. The mutex only keeps this `Sync`.
    running: Mutex<Receiver<()>>,
}

impl Workers {
    /// `None` if the system refuses the threads.
    pub(crate) fn start(count: usize) -> Option<Self> {
        let (token, running) = mpsc::channel();
        let mut handles = Vec::new();
        let pool = ThreadPoolBuilder::new()
            .num_threads(count)
            // A panic reaches the consumer as a closed channel, instead of aborting the process.
            .panic_handler(drop)
            .spawn_handler(|worker| {
                let token = token.clone();
                handles.push(thread::Builder::new().spawn(move || {
                    worker.run();
                    drop(token);
                })?);
                Ok(())
            })
            .build();
        drop(token);
        let _threads = Threads {
            handles,
            running: running.into(),
        };
        pool.ok().map(|pool| Self { pool, _threads })
    }
}

impl Drop for Threads {
    fn drop(&mut self) {
        // A timeout reads the clock, which panics on WebAssembly, where no thread can start.
        if self.handles.is_empty() {
            return;
        }
        let waited = self
            .running
            .get_mut()
            .map(|running| running.recv_timeout(PATIENCE));
        if matches!(waited, Ok(Err(RecvTimeoutError::Disconnected))) {
            self.handles
                .drain(..)
                .for_each(|handle| drop(handle.join()));
        }
    }
}

#[cfg(test)]
mod tests {
    use std::cell::Cell;
    use std::sync::atomic::{AtomicUsize, Ordering};

    use super::*;

    #[test]
    fn no_idle_thread_outlives_the_pool() {
        static ENDED: AtomicUsize = AtomicUsize::new(0);
        struct SlowToEnd;
        impl Drop for SlowToEnd {
            fn drop(&mut self) {
                thread::sleep(Duration::from_millis(50));
                ENDED.fetch_add(1, Ordering::Relaxed);
            }
        }
        std::thread_local!(static LAST: Cell<Option<SlowToEnd>> = const { Cell::new(None) });

        let workers = Workers::start(3).unwrap();
        workers.pool.broadcast(|_| LAST.set(Some(SlowToEnd)));
        drop(workers);
        assert_eq!(ENDED.load(Ordering::Relaxed), 3);
    }

    #[test]
    fn long_work_is_left_to_end_by_itself() {
        let workers = Workers::start(1).unwrap();
        let (release, released) = mpsc::channel();
        workers.pool.spawn(move || {
            let _ = released.recv_timeout(60 * PATIENCE);
        });
        drop(workers);
        assert_eq!(release.send(()), Ok(()), "the work is still there");
    }
}
