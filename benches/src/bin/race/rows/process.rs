//! The whole `mrng generate` process, from its start to its exit.

use std::cmp::Ordering;
use std::path::PathBuf;
use std::process::{Command, Stdio};
use std::sync::OnceLock;
use std::{env, iter, thread};

use rug::Integer;

use super::digits::{PAPER_DIGITS, PAPER_TARGETS};
use super::{Effort, Outcome, Plan};
use crate::peers::{Expansion, GMP, MRNG, Peer};
use crate::table::{Row, Verdict, grouped};
use crate::timing::{Rival, race};

const SET_SIZE: usize = 10_000;
const DISCARD: usize = 50;
const BLOCKS: u32 = 300;
/// Where in its round a run starts, so that the primes are of a typical size.
const FIRST_POSITION: usize = SET_SIZE / 2;
const ONE_THREAD: &str = "one thread";
const TWO_PROCESSES: &str = "two processes";

pub(super) fn one_thread() -> Vec<Plan> {
    let plan = |(degree, factor, peer)| {
        Plan::new(format!("generate/{degree}"), move |effort| {
            one_thread_row(degree, factor, peer, effort)
        })
    };
    PAPER_TARGETS.map(plan).into()
}

pub(super) fn two_threads() -> Vec<Plan> {
    let plan = |(degree, blocks)| {
        Plan::new(format!("threads/{degree}"), move |effort| {
            two_thread_row(degree, blocks, effort)
        })
    };
    [(2, 1_000), (104_729, 200)].map(plan).into()
}

/// The peer is charged only for the roots: those of the first block, times the number of blocks.
fn one_thread_row(degree: u32, factor: f64, peer: &'static str, effort: Effort) -> Outcome<Row> {
    let (start, operands) = first_block(degree);
    let jobs = operands.map(|radicand| Expansion {
        radicand,
        degree,
        digits: PAPER_DIGITS,
    });
    let theirs = if peer == GMP {
        let scaled = jobs.map(Expansion::scaled_radicand);
        let root = move |scaled: &Integer| scaled.floor_root(degree).to_string();
        Rival::new(peer, move || scaled.each_ref().map(root), compare)
    } else {
        Rival::new(peer, move || jobs.map(Expansion::by_mpfr), compare)
    };
    let ours = timed(MRNG, vec![generate(start, BLOCKS, 1)?], bits(start, 1, 1)?);
    let mut times = race(vec![ours, theirs], effort.budget * 8)?;
    times.0[1].1 *= f64::from(BLOCKS);
    Ok(Row {
        label: label(BLOCKS, degree),
        verdicts: vec![Verdict::speed(&times, factor, peer)],
        times,
        ..Row::default()
    })
}

fn two_thread_row(degree: u32, blocks: u32, effort: Effort) -> Outcome<Row> {
    let mut row = Row {
        label: label(blocks, degree),
        ..Row::default()
    };
    if thread::available_parallelism()?.get() >= 2 {
        let (start, _) = first_block(degree);
        let rival = |name, processes: u32, threads| -> Outcome<_> {
            let share = blocks / processes;
            let starts = || (0..processes).map(|index| start + (index * share) as usize);
            let commands = starts().map(|start| generate(start, share, threads));
            let answer = starts().map(|start| bits(start, share, threads));
            let commands = commands.collect::<Outcome<_>>()?;
            Ok(timed(name, commands, answer.collect::<Outcome<_>>()?))
        };
        // Two processes share nothing, so they show the most that the machine's cores can give.
        let rivals = vec![
            rival(MRNG, 1, 2)?,
            rival(ONE_THREAD, 1, 1)?,
            rival(TWO_PROCESSES, 2, 1)?,
        ];
        // A run takes a second or two and needs both cores to itself, so the best time takes many tries.
        row.times = race(rivals, effort.budget * 40)?;
        row.verdicts = vec![Verdict::speed(&row.times, 1.8, ONE_THREAD)];
    }
    Ok(row)
}

/// The number and the operands of the first block timed in the default stream's round of `degree`.
fn first_block(degree: u32) -> (usize, [u32; 2]) {
    let next = |prime: &Integer| Some(prime.clone().next_prime());
    let primes = iter::successors(Some(Integer::from(2)), next).take(2 * SET_SIZE);
    let primes: Vec<u32> = primes.map(|prime| prime.to_u32_wrapping()).collect();
    let round = primes.partition_point(|&prime| prime < degree);
    let partner = SET_SIZE + (FIRST_POSITION + SET_SIZE - round - 1) % SET_SIZE;
    let operands = [primes[FIRST_POSITION], primes[partner]];
    (round * SET_SIZE + FIRST_POSITION, operands)
}

/// Operator O on a peer's digits.
fn compare(roots: [String; 2]) -> String {
    let [left, right] = roots.each_ref().map(|digits| {
        let first_kept = digits.len() - PAPER_DIGITS + DISCARD;
        digits[first_kept..].bytes()
    });
    let bits = iter::zip(left, right).filter_map(|(left, right)| match left.cmp(&right) {
        Ordering::Greater => Some('1'),
        Ordering::Less => Some('0'),
        Ordering::Equal => None,
    });
    bits.collect()
}

fn generate(start: usize, blocks: u32, threads: u32) -> Outcome<Command> {
    let mut command = Command::new(built_binary()?);
    command.env_remove("MRNG_BACKEND").arg("generate").args([
        format!("--start-block={start}"),
        format!("--blocks={blocks}"),
        format!("--threads={threads}"),
    ]);
    Ok(command)
}

fn bits(start: usize, blocks: u32, threads: u32) -> Outcome<String> {
    output(generate(start, blocks, threads)?.args(["--format", "bits"]))
}

/// A rival that runs its commands side by side.
fn timed(name: &'static str, mut commands: Vec<Command>, answer: String) -> Rival<'static> {
    for command in &mut commands {
        command.args(["--format", "raw"]).stdout(Stdio::null());
    }
    let run = move || {
        thread::scope(|scope| {
            for command in &mut commands {
                // With standard error piped, no progress bar is drawn.
                scope.spawn(|| output(command).expect("mrng runs"));
            }
        });
    };
    Rival::external(name, run, answer)
}

fn output(command: &mut Command) -> Outcome<String> {
    let output = command.output()?;
    if !output.status.success() {
        let message = String::from_utf8_lossy(&output.stderr);
        return Err(format!("{command:?} failed: {message}").into());
    }
    Ok(String::from_utf8(output.stdout)?.trim_end().to_owned())
}

/// Builds `mrng` as a user would, once. It lands beside this program, which is a release build too.
fn built_binary() -> Outcome<PathBuf> {
    static BUILT: OnceLock<()> = OnceLock::new();
    if BUILT.get().is_none() {
        let mut cargo = Command::new(env!("CARGO"));
        cargo.args(["build", "--release", "--package", "mrng-cli"]);
        output(cargo.stderr(Stdio::inherit()))?;
        BUILT.get_or_init(|| ());
    }
    Ok(env::current_exe()?.with_file_name(format!("mrng{}", env::consts::EXE_SUFFIX)))
}

fn label(blocks: u32, degree: u32) -> String {
    let (blocks, degree) = (grouped(blocks as usize), grouped(degree as usize));
    format!("{blocks} blocks, n = {degree}")
}
