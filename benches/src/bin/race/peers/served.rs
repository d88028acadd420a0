//! Rivals that time themselves in a process of their own, whose heap no other rival has warmed.
//!
//! Such a process prints its digits, then answers each count of calls that it reads with the
//! nanoseconds that they took. `flint-root.c` is one, and this program with `--serve` another.

use std::env;
use std::hint::black_box;
use std::io::{self, BufRead, BufReader, Write};
use std::process::{Child, ChildStdout, Command, Stdio};
use std::time::Duration;

use cpu_time::ThreadTime;

use super::programs;
use crate::Outcome;
use crate::answer::Answer;
use crate::calls::operands::Size;
use crate::names::{FLINT, MRNG};
use crate::timing::Rival;

/// FLINT's root, with its tables and constants ready.
pub(crate) fn flint(radicand: u64, size: Size) -> Outcome<Rival<'static>> {
    let mut command = Command::new(programs::flint_root()?);
    let numbers = [radicand, size.degree.into(), size.digits as u64, 1];
    command
        .args(numbers.map(|number| number.to_string()))
        .arg("serve");
    rival(FLINT, command, Answer::Approximate)
}

/// The plain function `root` at degree 2.
pub(crate) fn ours(radicand: u64, digits: usize) -> Outcome<Rival<'static>> {
    let mut command = Command::new(env::current_exe()?);
    command.args(["--serve", &radicand.to_string(), &digits.to_string()]);
    rival(MRNG, command, Answer::Exact)
}

/// The other end of [`ours`].
pub(crate) fn serve(radicand: u64, digits: usize) -> Outcome<()> {
    let root = || mrng_root::root(black_box(radicand), 2, digits);
    root().map(|root| println!("{}{}", root.integer_digits(), root.fraction_digits()))?;
    for line in io::stdin().lines() {
        let calls: u32 = line?.parse()?;
        let start = ThreadTime::now();
        for _ in 0..calls {
            black_box(root()?);
        }
        println!("{}", start.elapsed().as_nanos());
    }
    Ok(())
}

struct Server {
    process: Child,
    replies: BufReader<ChildStdout>,
}

impl Server {
    fn reply(&mut self) -> Outcome<String> {
        let mut line = String::new();
        self.replies.read_line(&mut line)?;
        line.pop().ok_or("a rival's process ended early")?;
        Ok(line)
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        // Waiting closes the process's input, which ends it.
        let _ = self.process.wait();
    }
}

fn rival(
    name: &'static str,
    mut command: Command,
    answer: fn(String) -> Answer,
) -> Outcome<Rival<'static>> {
    let mut process = command
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()?;
    let replies = BufReader::new(process.stdout.take().expect("the output is piped"));
    let mut server = Server { process, replies };
    let answer = answer(server.reply()?);
    Ok(Rival::timed_by(name, answer, move |calls| {
        let requests = server.process.stdin.as_mut().expect("the input is piped");
        requests.write_all(format!("{calls}\n").as_bytes())?;
        Ok(Duration::from_nanos(server.reply()?.parse()?))
    }))
}
