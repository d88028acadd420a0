//! Whole processes, timed by the wall clock from their start to their exit.

use std::cell::Cell;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::thread;
use std::time::Instant;

use crate::Outcome;
use crate::answer::Answer;
use crate::peers::programs::output;
use crate::row::Row;
use crate::timing::{Effort, Rival, race};

/// The wall clock is noisier than a thread's, so a process gets this many times a call's effort.
const PATIENCE: u32 = 3;

/// A program and its arguments.
#[derive(Clone)]
pub(crate) struct Job {
    program: PathBuf,
    arguments: Vec<String>,
}

impl Job {
    pub(crate) fn new(program: &Path, arguments: &str) -> Self {
        Self {
            program: program.to_owned(),
            arguments: arguments.split(' ').map(String::from).collect(),
        }
    }

    pub(crate) fn with(mut self, argument: String) -> Self {
        self.arguments.push(argument);
        self
    }

    pub(crate) fn output(&self) -> Outcome<Vec<u8>> {
        output(
            Command::new(&self.program)
                .args(&self.arguments)
                .env_remove("MRNG_BACKEND"),
        )
    }

    /// The digits that the job prints, without a point.
    pub(crate) fn digits(&self) -> Outcome<String> {
        let mut text = self.output()?;
        text.retain(u8::is_ascii_digit);
        Ok(String::from_utf8(text)?)
    }

    /// Runs the job into the null device, and gives its peak resident bytes. GNU time starts it,
    /// since Linux would count this program's own peak into that of a direct child.
    fn run(&self) -> Result<f64, String> {
        let mut time = Command::new("/usr/bin/time");
        time.arg("--format=%M")
            .arg(&self.program)
            .args(&self.arguments);
        let run = time
            .env_remove("MRNG_BACKEND")
            .stdout(Stdio::null())
            .output();
        let run = run.map_err(|error| format!("GNU time did not start: {error}"))?;
        let messages = String::from_utf8_lossy(&run.stderr);
        let kibibytes = messages
            .lines()
            .last()
            .and_then(|line| line.parse::<f64>().ok());
        match kibibytes {
            // `mrng test` rejects one random input in a hundred, with the status 1.
            Some(kibibytes) if matches!(run.status.code(), Some(0 | 1)) => Ok(kibibytes * 1024.0),
            _ => Err(format!("{time:?} failed: {messages}")),
        }
    }
}

/// A rival that runs its jobs side by side.
pub(crate) struct Entry {
    pub(crate) name: &'static str,
    pub(crate) jobs: Vec<Job>,
    pub(crate) answer: Answer,
}

impl Entry {
    pub(crate) fn new(name: &'static str, job: Job, answer: Answer) -> Self {
        let jobs = vec![job];
        Self { name, jobs, answer }
    }
}

/// The entries' times and peaks, with no verdict yet.
pub(crate) fn race_processes(entries: Vec<Entry>, effort: Effort) -> Outcome<Row> {
    let peaks: Vec<_> = entries
        .iter()
        .map(|entry| (entry.name, Cell::new(0f64)))
        .collect();
    let rivals = entries.into_iter().zip(&peaks).map(|(entry, (_, peak))| {
        let Entry { name, jobs, answer } = entry;
        Rival::timed_by(name, answer, move |runs| {
            let start = Instant::now();
            for _ in 0..runs {
                peak.set(peak.get().max(side_by_side(&jobs)?));
            }
            Ok(start.elapsed())
        })
    });
    let times = race(rivals.collect(), effort.times(PATIENCE))?;
    Ok(Row {
        peaks: peaks
            .iter()
            .map(|(name, peak)| (*name, peak.get()))
            .collect(),
        ..Row::new(times, [])
    })
}

/// The sum of the jobs' peaks.
fn side_by_side(jobs: &[Job]) -> Result<f64, String> {
    thread::scope(|scope| {
        let running: Vec<_> = jobs.iter().map(|job| scope.spawn(|| job.run())).collect();
        running
            .into_iter()
            .map(|job| job.join().expect("a job does not panic"))
            .sum()
    })
}

pub(crate) fn has_two_cores() -> bool {
    thread::available_parallelism().is_ok_and(|cores| cores.get() >= 2)
}
