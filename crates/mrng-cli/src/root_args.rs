//! The arguments that name a root.

use std::ffi::OsString;
use std::path::PathBuf;

use anyhow::{Result, anyhow, ensure};
use clap::Args;
use clap::builder::{OsStringValueParser, TypedValueParser};
use clap_lex::OsStrExt;
use mrng::root::{Degree, Error, Radicand};
use mrng_read::pasted;

use crate::input::Input;
use crate::outcome::note;

/// Room for the longest radicand in UTF-16, or for a fraction of two such, wrapped over lines.
const MAX_FILE_BYTES: u64 = 500_000_000;

#[derive(Debug, Args)]
pub(crate) struct Operands {
    /// The radicand, such as 5, -0.51, 9e-30, -8/27, 0xff or 0x1.8p-3; or @FILE that holds one, or
    /// @- for standard input
    #[arg(value_name = "P", value_parser = radicand(), allow_hyphen_values = true)]
    pub(crate) radicand: RadicandArg,

    /// The degree: 2 for a square root, -2 for its reciprocal, 3/2 or 1.5 for P^(2/3)
    #[arg(value_name = "N", value_parser = degree, allow_negative_numbers = true)]
    pub(crate) degree: Degree,
}

/// A radicand, or where to read one.
#[derive(Clone, Debug)]
pub(crate) enum RadicandArg {
    Given(Radicand),
    File(PathBuf),
}

impl RadicandArg {
    pub(crate) fn read(self) -> Result<Radicand> {
        match self {
            Self::Given(radicand) => Ok(radicand),
            Self::File(path) => {
                let input = Input::open(&path)?.at_most(MAX_FILE_BYTES)?;
                let name = input.name().to_owned();
                input.parse(|text| {
                    let (number, assumed) = mrng_read::radicand_with_note(text)?;
                    if let Some(assumed) = assumed {
                        note(format_args!("{name}: {assumed}"));
                    }
                    parse_radicand(&number)
                })
            }
        }
    }
}

/// A parser that takes any name after `@`, even one that is not Unicode.
pub(crate) fn radicand() -> impl TypedValueParser<Value = RadicandArg> {
    OsStringValueParser::new().try_map(|argument: OsString| {
        let Some(path) = argument.strip_prefix("@") else {
            let number = pasted::clean(&argument.to_string_lossy());
            return parse_radicand(&number).map(RadicandArg::Given);
        };
        ensure!(
            !path.is_empty(),
            "name a file right after the @, or write @- for standard input"
        );
        Ok(RadicandArg::File(path.into()))
    })
}

fn parse_radicand(number: &str) -> Result<Radicand> {
    let calculator = "pipe them from bc into @-, as in: echo '2^62-1' | bc | mrng root @- 2";
    number.parse().map_err(|error| {
        let is_malformed = matches!(error, Error::InvalidRadicand);
        match is_malformed.then(|| pasted::fault(number, calculator)) {
            Some(Some(fault)) => anyhow!("the radicand is not a number: {fault}"),
            _ => anyhow!(error),
        }
    })
}

fn degree(text: &str) -> Result<Degree> {
    // As in every whole number that an option takes, a `_` may stand anywhere.
    let number = pasted::clean(text);
    number.replace('_', "").parse().map_err(|error| {
        let calculator = "write \"$(echo '2^20' | bc)\" or the like";
        let is_malformed = matches!(error, Error::InvalidDegree);
        match is_malformed.then(|| pasted::fault(&number, calculator)) {
            Some(Some(fault)) => anyhow!("the degree is not a number: {fault}"),
            _ => anyhow!(error),
        }
    })
}
