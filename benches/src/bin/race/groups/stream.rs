//! The whole `mrng generate` process.

use std::hint::black_box;
use std::path::Path;

use mrng_benches::fill_from_xoshiro;

use super::PAPER_DIGITS;
use crate::Outcome;
use crate::answer::Answer;
use crate::names::{BASELINE, MRNG, TWO_PROCESSES, TWO_THREADS, XOSHIRO};
use crate::peers::programs;
use crate::process::{Entry, Job, has_two_cores, race_processes};
use crate::row::{NO_SLOWER, Plan, Row, Times, Verdict};
use crate::timing::{Effort, Rival, race};

const SET_SIZE: usize = 10_000;

/// Where in its round a run starts, so that the primes are of a typical size.
const FIRST_POSITION: usize = SET_SIZE / 2;

/// The middle of each tenth of the rounds.
const LATER_ROUNDS: [usize; 10] = [
    500, 1_500, 2_500, 3_500, 4_500, 5_500, 6_500, 7_500, 8_500, 9_500,
];

pub(super) fn rounds() -> Vec<Plan> {
    vec![
        Plan::new("stream/first-round", PAPER_DIGITS, |effort| {
            beside_baseline(&[0], 1_000, NO_SLOWER, effort)
        }),
        Plan::new("stream/later-rounds", PAPER_DIGITS, |effort| {
            beside_baseline(&LATER_ROUNDS, 40, 1.2, effort)
        }),
        Plan::new("stream/xoshiro", PAPER_DIGITS, xoshiro),
    ]
}

/// The sum of the best times for `blocks` blocks of each round.
fn beside_baseline(rounds: &[usize], blocks: usize, factor: f64, effort: Effort) -> Outcome<Row> {
    let programs = [(MRNG, programs::mrng()?), (BASELINE, programs::baseline()?)];
    let mut row = Row::new(Times(vec![(MRNG, 0.0), (BASELINE, 0.0)]), []);
    for round in rounds {
        let start = round * SET_SIZE + FIRST_POSITION;
        let jobs = programs
            .each_ref()
            .map(|(name, program)| (*name, generate(program, start, blocks, 1)));
        row.stream_bytes += same_bytes(&jobs[0].1, &jobs[1].1)?;
        let entries = jobs.map(|(name, job)| Entry::new(name, job, Answer::Unchecked));
        let times = race_processes(entries.into(), effort)?.times;
        for (name, sum) in &mut row.times.0 {
            *sum += times.of(name);
        }
    }
    row.verdicts = vec![Verdict::speed(&row.times, factor, BASELINE)];
    Ok(row)
}

pub(super) fn threads() -> Vec<Plan> {
    let plan = |(name, round, blocks)| {
        Plan::new(&format!("threads/{name}"), PAPER_DIGITS, move |effort| {
            two_threads(round * SET_SIZE + FIRST_POSITION, blocks, effort)
        })
    };
    [("first-round", 0, 2_000), ("last-round", SET_SIZE - 1, 300)]
        .map(plan)
        .into()
}

fn two_threads(start: usize, blocks: usize, effort: Effort) -> Outcome<Row> {
    if !has_two_cores() {
        return Ok(Row::default());
    }
    let mrng = programs::mrng()?;
    let [one, two] = [1, 2].map(|threads| generate(&mrng, start, blocks, threads));
    let stream_bytes = same_bytes(&one, &two)?;
    let halves = [start, start + blocks / 2].map(|start| generate(&mrng, start, blocks / 2, 1));
    let entries = vec![
        Entry::new(MRNG, one, Answer::Unchecked),
        Entry::new(TWO_THREADS, two, Answer::Unchecked),
        // They share nothing, so they show the most that the machine's cores can give.
        Entry {
            name: TWO_PROCESSES,
            jobs: halves.into(),
            answer: Answer::Unchecked,
        },
    ];
    let mut row = race_processes(entries, effort)?;
    let gain = row.times.of(MRNG) / row.times.of(TWO_THREADS);
    row.verdicts = vec![Verdict::at_least(gain, 1.8, "on two threads")];
    Ok(Row {
        stream_bytes,
        ..row
    })
}

/// An ordinary generator, for scale.
fn xoshiro(effort: Effort) -> Outcome<Row> {
    let stream_bytes = 1 << 18;
    let mut buffer = vec![0; stream_bytes];
    let fill = move |&seed: &u64| fill_from_xoshiro(seed, black_box(&mut buffer));
    let rival = Rival::over(XOSHIRO, vec![1], fill, |()| Answer::Unchecked);
    let row = Row::new(race(vec![rival], effort)?, []);
    Ok(Row {
        stream_bytes,
        ..row
    })
}

fn generate(program: &Path, start: usize, blocks: usize, threads: usize) -> Job {
    let options = format!("--start-block {start} --blocks {blocks} --threads {threads}");
    Job::new(program, &format!("generate --format raw {options}"))
}

/// The length of the stream that both jobs must give.
fn same_bytes(first: &Job, second: &Job) -> Outcome<usize> {
    let bytes = first.output()?;
    if bytes != second.output()? {
        return Err("the streams differ".into());
    }
    Ok(bytes.len())
}
