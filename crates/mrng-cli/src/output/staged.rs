//! A hidden file that takes its real name only once it is complete.

use std::fs::{self, File};
use std::io;
use std::path::{self, Path, PathBuf};

use tempfile::NamedTempFile;

/// As many as Linux follows.
const MAX_LINKS: usize = 40;

/// Removed when dropped, or when a signal ends the process.
pub(super) struct StagedFile {
    file: NamedTempFile,
    destination: PathBuf,
}

impl StagedFile {
    pub(super) fn beside(path: &Path) -> io::Result<Self> {
        let destination = follow_links(path)?;
        // Otherwise only the rename would fail, after all the work.
        if destination.to_string_lossy().ends_with(path::is_separator) {
            return Err(io::ErrorKind::IsADirectory.into());
        }
        // A rename would replace even a file that the user may not write.
        let replaced = match File::options().write(true).open(&destination) {
            Ok(file) => Some(file.metadata()?),
            Err(error) if error.kind() == io::ErrorKind::NotFound => None,
            Err(error) => return Err(error),
        };
        let folder = destination.parent().unwrap_or(Path::new(""));
        let create = || {
            let mut builder = tempfile::Builder::new();
            builder
                .prefix(".mrng-")
                .suffix(".tmp")
                .make_in(folder, |path| File::create_new(path))
        };
        #[cfg(unix)]
        let file = super::signals::remove_on_signal(create)?;
        #[cfg(not(unix))]
        let file = create()?;
        if let Some(metadata) = replaced {
            // Some file systems have no permissions to set.
            let _ = file.as_file().set_permissions(metadata.permissions());
        }
        Ok(Self { file, destination })
    }

    pub(super) fn writer(&self) -> io::Result<File> {
        self.file.as_file().try_clone()
    }

    pub(super) fn publish(self) -> io::Result<()> {
        // A network file system may report a full disk only now.
        self.file.as_file().sync_all()?;
        self.file.persist(&self.destination)?;
        Ok(())
    }
}

/// The file that `path` finally names, which need not exist. Links stay links.
fn follow_links(path: &Path) -> io::Result<PathBuf> {
    let mut path = path.to_owned();
    for _ in 0..MAX_LINKS {
        let Ok(target) = fs::read_link(&path) else {
            return Ok(path);
        };
        path.pop();
        path.push(target);
    }
    Err(io::Error::other("its symbolic links form a loop"))
}
