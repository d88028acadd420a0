//! The options that every command takes.

use std::num::NonZero;
use std::path::PathBuf;
use std::thread;

use anyhow::{Context as _, Result};
use clap::{Args, ValueHint};

use crate::output::Output;
use crate::parse::number;

const MAX_THREADS: u64 = 1024;

#[derive(Debug, Args)]
#[command(next_help_heading = "Global options", next_display_order = 900)]
pub(crate) struct Context {
    /// Write to FILE, which appears only when it is complete [default: standard output]
    #[arg(short, long, global = true, value_name = "FILE", value_hint = ValueHint::FilePath)]
    output: Option<PathBuf>,

    /// Threads to use, up to 1024; changes only the speed [default: one for each core]
    #[arg(long, global = true, value_name = "T", value_parser = number::within::<usize>(1, MAX_THREADS))]
    threads: Option<usize>,

    /// Vector instructions to use; changes only the speed [default: the best this CPU has]
    #[arg(long, global = true, env = "MRNG_BACKEND", value_name = "NAME")]
    backend: Option<String>,
}

impl Context {
    /// Opens the place for results. Call it before long work, so that a bad path fails early.
    pub(crate) fn output(&self) -> Result<Output> {
        match &self.output {
            Some(path) => Output::create(path),
            None => Ok(Output::stdout()),
        }
    }

    pub(crate) fn threads(&self) -> usize {
        let cores = || thread::available_parallelism().map_or(1, NonZero::get);
        self.threads.unwrap_or_else(cores)
    }

    /// Sizes rayon's global pool.
    pub(crate) fn start_threads(&self) -> Result<()> {
        let threads = self.threads();
        rayon::ThreadPoolBuilder::new()
            .num_threads(threads)
            .build_global()
            .with_context(|| format!("cannot start {threads} threads; lower --threads"))
    }
}
