//! The file that `sample` and `shuffle` draw from.

use std::io::{self, IsTerminal, Read, Write};
use std::path::PathBuf;

use anyhow::{Context, Result};
use clap::{Args, ValueHint};

use crate::input::Input;
use crate::output::Output;
use crate::parse::records::Records;
use crate::parse::text::Text;
use crate::progress::Progress;

#[derive(Debug, Args)]
pub(super) struct Population {
    /// One member a line; blank lines are skipped; - is standard input
    #[arg(default_value = "-", value_hint = ValueHint::FilePath)]
    file: PathBuf,

    /// Print the first line first, and do not draw it
    #[arg(long)]
    header: bool,

    /// Keep a record whole when a quoted field spans lines
    #[arg(long)]
    csv: bool,
}

pub(super) type Members = Records<Watched>;

impl Population {
    pub(super) fn open(&self) -> Result<Input> {
        Input::open(&self.file)
    }

    /// Gives the header, if one was asked for, and what `gather` makes of the other records.
    pub(super) fn read<T>(
        &self,
        input: Input,
        gather: impl FnOnce(&mut Members) -> Result<T>,
    ) -> Result<(Option<Vec<u8>>, T)> {
        let name = input.name().to_owned();
        let is_typed = self.file.as_os_str() == "-" && io::stdin().is_terminal();
        let progress = if is_typed {
            Progress::hidden()
        } else {
            Progress::new(input.size(), "bytes read")
        };
        let read = || -> Result<_> {
            let mut records = Records::new(Text::new(Watched { input, progress })?, self.csv);
            let header = if self.header {
                records.next_record()?.map(Vec::from)
            } else {
                None
            };
            Ok((header, gather(&mut records)?))
        };
        read().context(name)
    }
}

/// Reports the bytes as they are read.
pub(super) struct Watched {
    input: Input,
    progress: Progress,
}

impl Read for Watched {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.input
            .read(buffer)
            .inspect(|&amount| self.progress.advance(amount as u64))
    }
}

pub(super) fn print(
    header: Option<Vec<u8>>,
    records: impl ExactSizeIterator<Item = impl AsRef<[u8]>>,
    mut output: Output,
) -> Result<()> {
    let progress = Progress::beside(&output, records.len() as u64, "lines written");
    let mut print = |record: &[u8]| {
        output
            .write_all(record)
            .and_then(|()| output.write_all(b"\n"))
    };
    if let Some(header) = header {
        print(&header)?;
    }
    for record in records {
        print(record.as_ref())?;
        progress.advance(1);
    }
    output.finish()
}
