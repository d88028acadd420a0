//! Times rivals in turns, so that a busy moment of the machine slows them all alike.

use std::hint::black_box;
use std::iter;
use std::time::Duration;

use cpu_time::ThreadTime;

use crate::Outcome;
use crate::answer::{Answer, check_agreement};
use crate::row::Times;

/// How long a rival keeps the processor: enough to refill the caches that the last one emptied.
const TURN: Duration = Duration::from_millis(2);

/// Calls are batched up to this length, beside which reading the clock costs nothing.
const SHORTEST_SAMPLE: Duration = Duration::from_micros(100);

/// Slow calls are timed this often, if there is patience for it.
const SAMPLES: u32 = 5;

/// Whom we race.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Field {
    All,
    /// The peers that the row's targets name.
    Named,
    /// Our own earlier code.
    Baseline,
}

/// How thoroughly to measure.
#[derive(Clone, Copy)]
pub(crate) struct Effort {
    /// The least time that each rival gets.
    pub(crate) budget: Duration,
    /// The time after which a slow rival gets no further sample.
    pub(crate) patience: Duration,
    pub(crate) field: Field,
}

impl Effort {
    pub(crate) fn times(self, factor: u32) -> Self {
        Self {
            budget: self.budget * factor,
            patience: self.patience * factor,
            ..self
        }
    }
}

/// One way to do a row's work.
pub(crate) struct Rival<'a> {
    name: &'static str,
    answer: Answer,
    /// Does the work so many times, and says how long that took.
    time_batch: Box<dyn FnMut(u32) -> Outcome<Duration> + 'a>,
    inputs: usize,
    batch: u32,
    samples: u32,
    spent: Duration,
    best_seconds: f64,
}

impl<'a> Rival<'a> {
    /// A rival with a clock of its own.
    pub(crate) fn timed_by(
        name: &'static str,
        answer: Answer,
        time_batch: impl FnMut(u32) -> Outcome<Duration> + 'a,
    ) -> Self {
        Self {
            name,
            answer,
            time_batch: Box::new(time_batch),
            inputs: 1,
            batch: 1,
            samples: 0,
            spent: Duration::ZERO,
            best_seconds: f64::INFINITY,
        }
    }

    /// A rival whose time is the mean over `inputs`, which keep the processor from learning one
    /// input's branches. The clock is the thread's own: by the wall's, other programs would interrupt
    /// every call of a slow rival and miss the best call of a fast one.
    pub(crate) fn over<I: 'a, T>(
        name: &'static str,
        inputs: Vec<I>,
        mut work: impl FnMut(&I) -> T + 'a,
        answer: impl Fn(T) -> Answer,
    ) -> Self {
        let start = ThreadTime::now();
        let results: Vec<T> = inputs.iter().map(&mut work).collect();
        let first = start.elapsed();
        let answer = Answer::Each(results.into_iter().map(answer).collect());
        let count = inputs.len();
        let mut rival = Self::timed_by(name, answer, move |passes| {
            let start = ThreadTime::now();
            for _ in 0..passes {
                for input in &inputs {
                    drop(black_box(work(black_box(input))));
                }
            }
            Ok(start.elapsed())
        });
        rival.inputs = count;
        // The slowest peers have time for no other sample.
        rival.record(first);
        rival
    }

    /// A rival whose every call uses up an input, which is made off the clock.
    pub(crate) fn consuming<I, T>(
        name: &'static str,
        mut make: impl FnMut() -> I + 'a,
        mut work: impl FnMut(I) -> T + 'a,
        answer: impl Fn(T) -> Answer,
    ) -> Self {
        let answer = Answer::Each(vec![answer(work(make()))]);
        Self::timed_by(name, answer, move |calls| {
            let inputs: Vec<I> = iter::repeat_with(&mut make).take(calls as usize).collect();
            let start = ThreadTime::now();
            for input in inputs {
                drop(black_box(work(black_box(input))));
            }
            Ok(start.elapsed())
        })
    }

    fn record(&mut self, elapsed: Duration) {
        self.spent += elapsed;
        if elapsed < SHORTEST_SAMPLE {
            self.batch *= 2;
        } else {
            let each = elapsed.as_secs_f64() / f64::from(self.batch) / self.inputs as f64;
            self.best_seconds = self.best_seconds.min(each);
            self.samples += 1;
        }
    }

    fn wants_turn(&self, effort: Effort) -> bool {
        self.samples == 0
            || self.spent < effort.budget
            || (self.samples < SAMPLES && self.spent < effort.patience)
    }

    fn take_turn(&mut self) -> Outcome<()> {
        let end = self.spent + TURN;
        while self.spent < end {
            let elapsed = (self.time_batch)(self.batch)?;
            self.record(elapsed);
        }
        Ok(())
    }
}

/// Checks that the rivals agree, then gives each turn to the one that has had the least time.
pub(crate) fn race(mut rivals: Vec<Rival<'_>>, effort: Effort) -> Outcome<Times> {
    check_agreement(rivals.iter().map(|rival| (rival.name, &rival.answer)))?;
    while let Some(rival) = rivals
        .iter_mut()
        .filter(|rival| rival.wants_turn(effort))
        .min_by_key(|rival| rival.spent)
    {
        rival.take_turn()?;
    }
    let best = rivals.iter().map(|rival| (rival.name, rival.best_seconds));
    Ok(Times(best.collect()))
}
