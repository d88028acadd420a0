//! Where results go: standard output, or a file that appears only when it is complete.

#[cfg(unix)]
mod signals;
mod staged;

use std::fs::{self, File};
use std::io::{self, BufWriter, IsTerminal, Write};
use std::path::Path;

use anyhow::{Context, Result};

use self::staged::StagedFile;

const BUFFER_BYTES: usize = 1 << 16;

/// A buffered writer whose errors name the destination. Call [`Output::finish`] at the end:
/// dropped without it, a file never appears.
pub(crate) struct Output {
    name: String,
    writer: BufWriter<Box<dyn Write + Send>>,
    staged: Option<StagedFile>,
    is_terminal: bool,
}

impl Output {
    pub(crate) fn stdout() -> Self {
        Self::new("standard output".into(), io::stdout(), None)
    }

    /// Opens `path`, or standard output for `-`.
    pub(crate) fn create(path: &Path) -> Result<Self> {
        if path == Path::new("-") {
            return Ok(Self::stdout());
        }
        let name = path.display().to_string();
        let (file, staged) = open(path).with_context(|| format!("cannot write {name}"))?;
        Ok(Self::new(name, file, staged))
    }

    fn new(
        name: String,
        sink: impl Write + IsTerminal + Send + 'static,
        staged: Option<StagedFile>,
    ) -> Self {
        let is_terminal = sink.is_terminal();
        let writer = BufWriter::with_capacity(BUFFER_BYTES, Box::new(sink) as _);
        Self {
            name,
            writer,
            staged,
            is_terminal,
        }
    }

    pub(crate) fn is_terminal(&self) -> bool {
        self.is_terminal
    }

    /// Whether nothing can be read of this output until [`Output::finish`].
    pub(crate) fn is_staged(&self) -> bool {
        self.staged.is_some()
    }

    pub(crate) fn finish(mut self) -> Result<()> {
        self.flush()?;
        if let Some(staged) = self.staged.take() {
            staged.publish().map_err(|error| self.named(&error))?;
        }
        Ok(())
    }

    fn named(&self, error: &io::Error) -> io::Error {
        io::Error::new(error.kind(), format!("cannot write {}: {error}", self.name))
    }
}

impl Write for Output {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.writer.write(bytes).map_err(|error| self.named(&error))
    }

    fn flush(&mut self) -> io::Result<()> {
        self.writer.flush().map_err(|error| self.named(&error))
    }
}

/// Devices, pipes and open descriptors are written in place: a rename would replace them.
fn open(path: &Path) -> io::Result<(File, Option<StagedFile>)> {
    let is_descriptor = ["/dev/stdout", "/dev/stderr", "/dev/fd", "/proc"]
        .iter()
        .any(|prefix| path.starts_with(prefix));
    if is_descriptor || fs::metadata(path).is_ok_and(|metadata| !metadata.is_file()) {
        return Ok((File::options().append(true).open(path)?, None));
    }
    let staged = StagedFile::beside(path)?;
    Ok((staged.writer()?, Some(staged)))
}
