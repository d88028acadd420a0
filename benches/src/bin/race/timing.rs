//! Times rivals in turns, so that a busy moment of the machine slows them all alike.

use std::hint::black_box;
use std::time::{Duration, Instant};

use cpu_time::ThreadTime;

/// How long a rival keeps the processor: enough to refill the caches that the last one emptied.
const TURN: Duration = Duration::from_millis(10);

/// Calls are batched up to this length, beside which reading the clock costs nothing.
const SHORTEST_SAMPLE: Duration = Duration::from_micros(100);

/// One way to do a row's work.
pub(crate) struct Rival<'a> {
    name: &'static str,
    /// What it computed, if the row's rivals must agree on it.
    answer: Option<String>,
    /// Makes so many calls, and says how long they took.
    time_batch: Box<dyn FnMut(u32) -> Duration + 'a>,
    batch: u32,
    spent: Duration,
    best_seconds: f64,
}

impl<'a> Rival<'a> {
    fn timed_by(name: &'static str, time_batch: impl FnMut(u32) -> Duration + 'a) -> Self {
        Self {
            name,
            answer: None,
            time_batch: Box::new(time_batch),
            batch: 1,
            spent: Duration::ZERO,
            best_seconds: f64::INFINITY,
        }
    }

    /// A rival that is only timed. The clock is the thread's own: by the wall's, other programs
    /// would interrupt every call of a slow rival and miss the best call of a fast one.
    pub(crate) fn unchecked<T>(name: &'static str, mut work: impl FnMut() -> T + 'a) -> Self {
        Self::timed_by(name, move |calls| {
            let start = ThreadTime::now();
            (0..calls).for_each(|_| drop(black_box(work())));
            start.elapsed()
        })
    }

    /// A rival that works in another process, and is timed by the wall clock.
    pub(crate) fn external(name: &'static str, mut run: impl FnMut() + 'a, answer: String) -> Self {
        let time_batch = move |calls| {
            let start = Instant::now();
            (0..calls).for_each(|_| run());
            start.elapsed()
        };
        Self {
            answer: Some(answer),
            ..Self::timed_by(name, time_batch)
        }
    }

    /// A rival whose result, put in a common form by `answer`, must equal the others'.
    pub(crate) fn new<T>(
        name: &'static str,
        mut work: impl FnMut() -> T + 'a,
        answer: impl FnOnce(T) -> String,
    ) -> Self {
        // This call counts as a sample, since the slowest peers have time for no other.
        let start = ThreadTime::now();
        let result = work();
        let spent = start.elapsed();
        Self {
            spent,
            best_seconds: spent.as_secs_f64(),
            answer: Some(answer(result)),
            ..Self::unchecked(name, work)
        }
    }

    fn take_turn(&mut self) {
        let end = self.spent + TURN;
        while self.spent < end {
            let elapsed = (self.time_batch)(self.batch);
            self.spent += elapsed;
            if elapsed < SHORTEST_SAMPLE {
                self.batch *= 2;
            } else {
                let each = elapsed.as_secs_f64() / f64::from(self.batch);
                self.best_seconds = self.best_seconds.min(each);
            }
        }
    }
}

/// Each rival's best time for one call, in seconds.
#[derive(Default)]
pub(crate) struct Times(pub(crate) Vec<(&'static str, f64)>);

impl Times {
    pub(crate) fn get(&self, rival: &str) -> Option<f64> {
        let entry = self.0.iter().find(|(name, _)| *name == rival)?;
        Some(entry.1)
    }

    /// The time of a rival that is known to have run.
    pub(crate) fn of(&self, rival: &str) -> f64 {
        self.get(rival).expect("the rival ran")
    }
}

/// Checks that the rivals agree, then gives turns to whichever has had the least time until each
/// has had `budget`.
pub(crate) fn race(mut rivals: Vec<Rival<'_>>, budget: Duration) -> Result<Times, String> {
    let mut checked = rivals.iter().filter(|rival| rival.answer.is_some());
    if let Some(first) = checked.next()
        && let Some(other) = checked.find(|rival| rival.answer != first.answer)
    {
        return Err(format!("{} and {} disagree", first.name, other.name));
    }
    while let Some(rival) = rivals
        .iter_mut()
        .filter(|rival| rival.spent < budget)
        .min_by_key(|rival| rival.spent)
    {
        rival.take_turn();
    }
    let best = rivals.iter().map(|rival| (rival.name, rival.best_seconds));
    Ok(Times(best.collect()))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_different_answer_stops_the_race() {
        let rival = |name, value: u32| Rival::new(name, move || value, |value| value.to_string());
        let rivals = vec![rival("a", 1), rival("b", 1), rival("c", 2)];
        let error = race(rivals, Duration::ZERO).err();
        assert_eq!(error.as_deref(), Some("a and c disagree"));
    }
}
