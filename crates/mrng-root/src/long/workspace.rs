//! What an engine keeps between roots, and the choice of a radix for each job.

use alloc::boxed::Box;
use alloc::vec::Vec;
use core::cell::RefCell;
use core::mem;
use core::panic::AssertUnwindSafe;

use crate::Error;
use crate::arch::{Cpu, rounds_to_nearest};
use crate::long::ball::{Arithmetic, BallError, BallResult};
use crate::long::fft::Twiddles;
use crate::long::limbs::{Notation, Pool, PowerTable, Radix};
use crate::long::progress::{Hook, Progress};
use crate::long::thread_pool::ThreadPool;

/// The back end, threads, progress hook, buffers and tables that long jobs share.
pub(crate) struct Workspace {
    pub(crate) cpu: Cpu,
    pub(crate) threads: ThreadPool,
    pub(crate) hook: Option<AssertUnwindSafe<Box<Hook>>>,
    pool: Pool,
    twiddles: Twiddles,
    power_tables: Vec<PowerTable>,
}

impl Workspace {
    pub(crate) fn new(cpu: Cpu) -> Self {
        Self {
            cpu,
            threads: ThreadPool::new(1),
            hook: None,
            pool: Pool::default(),
            twiddles: Twiddles::default(),
            power_tables: Vec::new(),
        }
    }

    /// An empty workspace on the same back end and as many threads.
    pub(crate) fn fresh(&self) -> Self {
        Self {
            threads: ThreadPool::new(self.threads.count()),
            ..Self::new(self.cpu)
        }
    }

    #[cfg(feature = "std")]
    pub(crate) fn scratch_bytes(&self) -> usize {
        self.pool.idle_bytes()
    }

    pub(crate) fn recycle(&mut self, text: Vec<u8>) {
        self.pool.recycle(text);
    }

    /// Runs `job` in the widest radix that passes every transform's error check, starting with
    /// the one that suits random operands of `operand_bits`.
    pub(crate) fn try_run<T>(
        &mut self,
        notation: Notation,
        operand_bits: f64,
        job: impl Fn(&Arithmetic<'_>) -> BallResult<T>,
    ) -> Result<T, Error> {
        let mut result = None;
        self.try_each_radix(notation, operand_bits, &mut |arithmetic| {
            result = Some(job(arithmetic)?);
            Ok(())
        })?;
        Ok(result.expect("the job has succeeded"))
    }

    /// One copy of this serves every job.
    #[inline(never)]
    fn try_each_radix(
        &mut self,
        notation: Notation,
        operand_bits: f64,
        job: &mut dyn FnMut(&Arithmetic<'_>) -> BallResult<()>,
    ) -> Result<(), Error> {
        if !rounds_to_nearest() {
            return Err(Error::RoundingMode);
        }
        let radices = Radix::all(notation).skip_while(|radix| !radix.suits(operand_bits));
        let mut reported = 0.0;
        for radix in radices {
            match self.run_in_radix(&mut reported, radix, &mut *job) {
                Err(BallError::RadixTooWide) => {}
                Err(BallError::OutOfMemory(bytes)) => {
                    self.pool = Pool::default();
                    return Err(Error::OutOfMemory { bytes });
                }
                Ok(()) => {
                    if let Some(hook) = self.hook.as_ref().filter(|_| reported > 0.0) {
                        hook.0(1.0);
                    }
                    return Ok(());
                }
            }
        }
        unreachable!("the narrowest radix passes for any operands that fit in memory")
    }

    #[cfg(test)]
    pub(crate) fn in_radix<T>(
        &mut self,
        radix: Radix,
        job: impl FnOnce(&Arithmetic<'_>) -> T,
    ) -> T {
        self.run_in_radix(&mut 0.0, radix, job)
    }

    /// `reported` is the progress that the hook has heard of.
    fn run_in_radix<T>(
        &mut self,
        reported: &mut f64,
        radix: Radix,
        job: impl FnOnce(&Arithmetic<'_>) -> T,
    ) -> T {
        // The cells exist only during a job, so that an engine is `Sync`.
        let pool = RefCell::new(mem::take(&mut self.pool));
        let twiddles = RefCell::new(mem::take(&mut self.twiddles));
        let power_tables = RefCell::new(mem::take(&mut self.power_tables));
        let progress = Progress::new(self.hook.as_ref().map(|hook| &*hook.0), *reported);
        pool.borrow_mut().start_job();
        let result = job(&Arithmetic {
            radix,
            cpu: self.cpu,
            threads: &self.threads,
            progress: &progress,
            pool: &pool,
            twiddles: &twiddles,
            power_tables: &power_tables,
        });
        *reported = progress.reported();
        (self.pool, self.twiddles) = (pool.into_inner(), twiddles.into_inner());
        self.power_tables = power_tables.into_inner();
        result
    }
}
