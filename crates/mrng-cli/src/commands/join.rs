//! `mrng join`

use std::fs::{self, File};
use std::path::{Path, PathBuf};

use anyhow::{Context as _, Result, bail, ensure};
use clap::{Args, ValueHint};
use mrng::BitString;

use crate::context::Context;
use crate::encoder::{Encoder, Format, hex};
use crate::outcome::Outcome;
use crate::parse::number;
use crate::parse::part::{Header, Part};
use crate::progress::Progress;

/// Put part files together into what one run would have given
///
/// A gap, an overlap, a part of another stream or a damaged part is refused before anything is
/// written. Give --start-block and --blocks to catch a missing first or last part too.
#[derive(Debug, Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Join {
    /// Files from `mrng generate --format part`, in any order
    #[arg(value_name = "PART", required = true, value_hint = ValueHint::FilePath)]
    parts: Vec<PathBuf>,

    /// How to write the stream
    #[arg(long, value_enum, default_value_t = Format::Bits)]
    format: Format,

    /// Refuse unless the parts start at block B
    #[arg(long, value_name = "B", value_parser = number::any)]
    start_block: Option<u64>,

    /// Refuse unless the parts hold M blocks in all
    #[arg(long, value_name = "M", value_parser = number::any)]
    blocks: Option<u64>,
}

const EXAMPLES: &str = "\
Examples:
  mrng generate --blocks 2 --format part -o a.part
  mrng generate --start-block 2 --blocks 3 --format part -o b.part
  mrng join b.part a.part --blocks 5 --format raw -o stream.bin";

impl Join {
    pub(crate) fn run(self, context: &Context) -> Result<Outcome> {
        let mut files = self
            .parts
            .iter()
            .map(|path| PartFile::inspect(path))
            .collect::<Result<Vec<_>>>()?;
        files.sort_by_key(|file| (file.header().blocks.start, file.header().blocks.end));
        let whole = self.whole(&files)?;
        let output = context.output()?;
        self.format.check_suits(&output)?;
        let bytes: u64 = files
            .iter()
            .map(|file| file.part.bit_count.div_ceil(8))
            .sum();

        let checking = Progress::new(Some(bytes), "bytes checked");
        for file in &files {
            file.read(&checking, |_, _| Ok(()))?;
        }
        drop(checking);

        let joining = Progress::beside(&output, bytes, "bytes joined");
        let mut encoder = Encoder::new(output, self.format, Some(whole))?;
        for file in &files {
            file.read(&joining, |bytes, bit_count| {
                let mut bits = BitString::from_bytes(bytes);
                bits.truncate(bit_count);
                encoder.write(&bits)
            })?;
        }
        encoder.finish()?;
        Ok(Outcome::Success)
    }

    /// The header of a part that held all of `files`, which are in order.
    fn whole(&self, files: &[PartFile<'_>]) -> Result<Header> {
        let mut whole = files[0].header().clone();
        for (earlier, later) in files.iter().zip(&files[1..]) {
            if let Err(mismatch) = earlier.check_next(later) {
                // A damaged header can look like any mismatch, and calls for another cure.
                for file in [earlier, later] {
                    file.read(&Progress::hidden(), |_, _| Ok(()))?;
                }
                return Err(mismatch);
            }
            whole.blocks.end = later.header().blocks.end;
        }
        let (start, count) = (whole.blocks.start, whole.blocks.end - whole.blocks.start);
        ensure!(
            self.start_block.is_none_or(|expected| expected == start)
                && self.blocks.is_none_or(|expected| expected == count),
            "the parts make up --start-block {start} --blocks {count}, not what was asked for; \
             look for a missing or extra part at either end"
        );
        Ok(whole)
    }
}

/// Open only while it is read, since there may be more parts than file descriptors.
struct PartFile<'a> {
    path: &'a Path,
    part: Part,
}

impl<'a> PartFile<'a> {
    fn inspect(path: &'a Path) -> Result<Self> {
        let inspect = || {
            ensure!(
                path.as_os_str() != "-" && fs::metadata(path)?.is_file(),
                "each part is read twice, so it must be a regular file"
            );
            Part::inspect(&mut File::open(path)?)
        };
        Ok(Self {
            path,
            part: inspect().with_context(|| path.display().to_string())?,
        })
    }

    fn header(&self) -> &Header {
        &self.part.header
    }

    fn read(
        &self,
        progress: &Progress,
        mut take: impl FnMut(&[u8], usize) -> Result<()>,
    ) -> Result<()> {
        let name = || self.path.display().to_string();
        let mut file = File::open(self.path).with_context(name)?;
        let result = self.part.read_bits(&mut file, |bytes, bit_count| {
            progress.advance(bytes.len() as u64);
            take(bytes, bit_count)
        });
        result.with_context(name)
    }

    fn check_next(&self, next: &Self) -> Result<()> {
        let (name, next_name) = (self.path.display(), next.path.display());
        let (header, next) = (self.header(), next.header());
        ensure!(
            header.fingerprint == next.fingerprint,
            "{name} and {next_name} are parts of different streams (fingerprints {}… and {}…); \
             generate every part with the same parameters",
            hex(&header.fingerprint[..6]),
            hex(&next.fingerprint[..6])
        );
        let (end, start) = (header.blocks.end, next.blocks.start);
        if end < start {
            bail!(
                "there is a gap between {name} and {next_name}; \
                 generate the missing part with --start-block {end} --blocks {}",
                start - end
            );
        }
        ensure!(
            end == start,
            "{name} and {next_name} overlap from block {start}; give each block only once"
        );
        Ok(())
    }
}
