//! Descriptors and a file's attributes, on Unix.

use std::collections::BTreeMap;
use std::ffi::OsString;
use std::fs::{self, File, OpenOptions, Permissions};
use std::io::{self, ErrorKind};
use std::os::fd::{AsFd, RawFd};
use std::os::unix::fs::{MetadataExt, OpenOptionsExt, PermissionsExt, fchown};
use std::path::Path;

use filedescriptor::FileDescriptor;
use rustix::fs::{OFlags, fcntl_getfl};
use xattr::FileExt;

use super::place::folder_of;
pub(super) use super::signals::{remove_on_signal, uninterrupted};

const OWNER_WRITES: u32 = 0o200;
const SET_ID_BITS: u32 = 0o6000;

/// `io::Stdout` would take a bad descriptor for success, and search every write for line ends.
pub(super) fn stdout() -> io::Result<File> {
    duplicate(io::stdout())
}

fn duplicate(descriptor: impl AsFd) -> io::Result<File> {
    if !fcntl_getfl(&descriptor)?.intersects(OFlags::WRONLY | OFlags::RDWR) {
        return Err(read_only());
    }
    Ok(descriptor.as_fd().try_clone_to_owned()?.into())
}

fn read_only() -> io::Error {
    io::Error::other("its descriptor is open only for reading; redirect it with `>`")
}

/// Opens `path` if it is an entry in a folder of descriptors. The file behind one is never
/// replaced, since whoever opened it goes on using it.
pub(super) fn open_descriptor(path: &Path) -> Option<io::Result<File>> {
    let folder = folder_of(path).canonicalize().ok()?;
    let is_ours = ["/dev/fd", "/proc/self/fd", "/proc/thread-self/fd"]
        .iter()
        .any(|ours| fs::canonicalize(ours).is_ok_and(|ours| ours == folder));
    if !(is_ours || folder.starts_with("/proc") && folder.ends_with("fd")) {
        return None;
    }
    Some(match path.file_name()?.to_str().map(str::parse) {
        Some(Ok(number @ 0..)) if is_ours => inherited(number),
        _ => reopen(path),
    })
}

/// A duplicate shares the descriptor's offset, so that its owner's next write comes after ours.
fn inherited(number: RawFd) -> io::Result<File> {
    let not_open = || {
        io::Error::other(format!(
            "descriptor {number} is not open; redirect it with `{number}>FILE`"
        ))
    };
    if is_close_on_exec(number) {
        return Err(not_open());
    }
    duplicate(FileDescriptor::dup(&number).map_err(|_| not_open())?)
}

/// Such a descriptor was not inherited: it is one of our own files. Only Linux tells.
fn is_close_on_exec(number: RawFd) -> bool {
    let info = fs::read_to_string(format!("/proc/self/fdinfo/{number}")).unwrap_or_default();
    info.lines()
        .find_map(|line| u32::from_str_radix(line.strip_prefix("flags:")?.trim(), 8).ok())
        .is_some_and(|flags| flags & OFlags::CLOEXEC.bits() != 0)
}

/// Another process's descriptor can only be opened afresh, and written at its end. Linux would do so
/// even if the descriptor only reads, which its entry shows.
fn reopen(descriptor: &Path) -> io::Result<File> {
    if descriptor.symlink_metadata()?.mode() & OWNER_WRITES == 0 {
        return Err(read_only());
    }
    File::options().append(true).open(descriptor)
}

pub(super) fn is_regular(file: &File) -> io::Result<bool> {
    Ok(file.metadata()?.is_file())
}

pub(super) fn make_private(options: &mut OpenOptions) {
    options.mode(0o600);
}

/// Gives `new` the owner, group and mode of `old`, and tells whether it can then take the place
/// of `old` with nothing lost.
pub(super) fn make_alike(new: &File, old: &File) -> io::Result<bool> {
    let wanted = old.metadata()?;
    // Whether set-id bits outlast a write is for the system to say.
    if wanted.nlink() > 1 || wanted.mode() & SET_ID_BITS != 0 {
        return Ok(false);
    }
    if extended_attributes(new)? != extended_attributes(old)? {
        return Ok(false);
    }
    let owners = |metadata: &fs::Metadata| (metadata.uid(), metadata.gid());
    if owners(&new.metadata()?) != owners(&wanted) {
        fchown(new, Some(wanted.uid()), Some(wanted.gid()))?;
    }
    new.set_permissions(Permissions::from_mode(wanted.mode()))?;
    Ok(true)
}

/// These hold access control lists and security labels too.
fn extended_attributes(file: &File) -> io::Result<BTreeMap<OsString, Option<Vec<u8>>>> {
    match file.list_xattr() {
        Err(error) if error.kind() == ErrorKind::Unsupported => Ok(BTreeMap::new()),
        names => names?
            .map(|name| file.get_xattr(&name).map(|value| (name, value)))
            .collect(),
    }
}

pub(super) fn kind_of(error: &io::Error) -> ErrorKind {
    error.kind()
}
