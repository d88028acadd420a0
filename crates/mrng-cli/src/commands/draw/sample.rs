//! `mrng sample`

use std::iter;
use std::rc::Rc;

use anyhow::{Result, anyhow};
use clap::Args;
use mrng::Mrng;

use super::population::{self, Members, Population};
use crate::context::Context;
use crate::outcome::Outcome;
use crate::parse::number::within;
use crate::stream_args::StreamArgs;

const MAX_SAMPLE: usize = 100_000_000;

/// Draw M lines of a file, in random order
///
/// The file is read once and may be of any size: only the sample is kept in memory. Without
/// --seed, --first-prime, --permutation or --params, a fresh seed is taken and printed to standard
/// error.
#[derive(Debug, Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Sample {
    /// How many to draw
    #[arg(value_name = "M", value_parser = within(0, MAX_SAMPLE), allow_negative_numbers = true)]
    count: usize,

    /// Let a line be drawn more than once
    #[arg(long)]
    replace: bool,

    #[command(flatten)]
    population: Population,

    #[command(flatten)]
    stream: StreamArgs,
}

const EXAMPLES: &str = "\
Examples:
  mrng sample 3 names.txt
  mrng sample 100 people.csv --csv --header --replace --seed 42";

impl Sample {
    pub(crate) fn run(self, context: &Context) -> Result<Outcome> {
        let input = self.population.open()?;
        let output = context.output()?;
        let mut generator = self.stream.generator(context)?;
        let (header, sample) = self
            .population
            .read(input, |members| self.draw(&mut generator, members))?;
        population::print(header, sample.into_iter(), output)?;
        Ok(Outcome::Success)
    }

    /// Shared, so that a record drawn many times is held once.
    fn draw(&self, generator: &mut Mrng, members: &mut Members) -> Result<Vec<Rc<[u8]>>> {
        let mut reading = Ok(());
        let members = iter::from_fn(|| match members.next_record() {
            Ok(record) => record.map(Rc::from),
            Err(error) => {
                reading = Err(error);
                None
            }
        });
        let sample = if self.replace {
            generator
                .draw_sample_with_replacement(members, self.count)
                .map(Iterator::collect)
        } else {
            generator.draw_sample(members, self.count)
        };
        reading?;
        sample.map_err(|error| match error {
            mrng::Error::SampleTooLarge {
                population: 1.., ..
            } => anyhow!("{error} (--replace)"),
            mrng::Error::SampleTooLarge { .. } => mrng::Error::EmptyPopulation.into(),
            _ => error.into(),
        })
    }
}
