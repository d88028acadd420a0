//! What `-o` does to the file system.

use std::fs::{self, Permissions};
use std::os::unix::fs::PermissionsExt;
use std::os::unix::process::ExitStatusExt;
use std::process::Child;
use std::thread;
use std::time::Duration;

use crate::support::Folder;

const ROOT: &str = "root 2 2 --digits 5";
const LONG_RUN: &str = "mrng generate --threads 1 --blocks 1e5 --format raw -o out";

#[test]
fn a_file_is_replaced_only_by_a_complete_one() {
    let folder = Folder::new();
    folder.write("out", "old");
    fs::set_permissions(folder.path("out"), Permissions::from_mode(0o640)).unwrap();
    folder
        .mrng("root -2 2 --digits 5 -o out")
        .refused("odd degree");
    assert_eq!(folder.read("out"), b"old");
    assert_eq!(folder.mrng(&format!("{ROOT} -o out")).text(), "");
    assert_eq!(folder.mrng("shuffle out -o out --seed 1").text(), "");
    assert_eq!(folder.read("out"), b"1.41421\n");
    assert_eq!(
        folder.path("out").metadata().unwrap().permissions().mode() & 0o777,
        0o640
    );
    assert_eq!(folder.names(), ["out"]);
}

#[test]
fn a_new_file_follows_the_umask() {
    let folder = Folder::new();
    folder
        .shell(&format!("umask 022; mrng {ROOT} -o out"))
        .text();
    assert_eq!(
        folder.path("out").metadata().unwrap().permissions().mode() & 0o777,
        0o644
    );
}

#[test]
fn links_pipes_and_devices_are_written_through() {
    for script in [
        "mkdir sub; ln -s ../new sub/link; ROOT -o sub/link; test -L sub/link; cat new",
        "echo old >old; ln -s old link; ROOT -o link; test -L link; cat old",
        "mkfifo fifo; cat fifo & ROOT -o fifo; wait; test -p fifo",
        "ln -s /dev/null null; ROOT -o null; test -c null; ROOT -o /dev/stdout",
        "echo kept >log; ROOT -o /dev/stdout >>log; sed 1d log",
        "ln -s /dev/stdout link; echo kept >log; ROOT -o link >>log; sed 1d log",
        "ln -s /dev/fd fds; echo kept >log; ROOT -o fds/3 3>>log; sed 1d log",
        "{ echo first; ROOT -o /dev/stdout; echo last; } >log; sed '1d; $d' log",
        "{ echo first >&3; ROOT -o /dev/fd/3; echo last >&3; } 3>log; sed '1d; $d' log",
        "ln -s /dev/fd/7 link; { ROOT -o link; echo last >&7; } 7>log; sed '$d' log",
        "{ ROOT -o /dev/stdin; echo last >&0; } 0>log; sed '$d' log",
        "printf 'earlier\\nlast\\n' >log; ROOT -o /dev/fd/3 3<>log; sed '$d' log",
    ] {
        let run = Folder::new().shell(&script.replace("ROOT", &format!("mrng {ROOT}")));
        assert_eq!(run.text(), "1.41421\n", "{script}");
    }
}

#[test]
fn a_place_that_cannot_be_written_is_an_error() {
    let folder = Folder::new();
    folder
        .mrng(&format!("{ROOT} -o missing/out"))
        .refused("cannot write missing/out");
    folder
        .mrng(&format!("{ROOT} -o ."))
        .refused("cannot write .");
    for name in ["new/", "new/."] {
        let run = folder.mrng(&format!("generate --blocks 1e9 -o {name}"));
        run.refused("is a directory");
    }
    folder
        .shell(&format!("ulimit -f 8; {LONG_RUN}"))
        .refused("cannot write out");
    assert_eq!(folder.names(), [""; 0]);
    folder
        .shell(&format!("ln -s loop loop; mrng {ROOT} -o loop"))
        .refused("loop");
}

#[cfg(target_os = "linux")]
#[test]
fn a_full_disk_is_an_error() {
    for command in [
        ROOT,
        "generate",
        "float --seed 1",
        "params",
        "man",
        "completions bash",
        "--help",
    ] {
        let run = Folder::new().shell(&format!("mrng {command} >/dev/full"));
        run.refused("cannot write standard output: No space left");
    }
}

#[test]
fn a_descriptor_that_only_reads_is_an_error() {
    let folder = Folder::new();
    folder.write("kept", "old");
    for script in [
        "ROOT 1<kept",
        "ROOT -o - 1<kept",
        "ROOT -o /dev/stdout 1<kept",
        "ROOT -o /dev/stdin <kept",
        "ROOT -o /dev/fd/3 3<kept",
        "mrng generate --blocks 1e9 1<kept",
        "mrng --version 1<kept",
    ] {
        let run = folder.shell(&script.replace("ROOT", &format!("mrng {ROOT}")));
        run.refused("open only for reading");
        assert_eq!(folder.read("kept"), b"old", "{script}");
    }
    folder.shell(&format!("mrng {ROOT} -o out 1<kept")).text();
}

#[cfg(target_os = "linux")]
#[test]
fn a_descriptor_that_was_not_passed_is_an_error() {
    let folder = Folder::new();
    // By the time that `-o` is opened, the page and the signal handler hold some of these.
    for number in 3..10 {
        let command = format!("mrng paper --html page -o /dev/fd/{number} {number}>&-");
        folder.shell(&command).refused("is not open");
    }
    assert_eq!(folder.names(), [""; 0]);
}

/// Starts a long run, and waits until its unfinished file exists.
fn start_writing(folder: &Folder, setup: &str) -> Child {
    let mut child = folder
        .shell_command(&format!("{setup} exec {LONG_RUN}"))
        .spawn()
        .unwrap();
    while folder.names().is_empty() {
        assert_eq!(child.try_wait().unwrap(), None);
        thread::sleep(Duration::from_millis(5));
    }
    child
}

#[test]
fn a_signal_leaves_nothing_behind() {
    let folder = Folder::new();
    let mut child = start_writing(&folder, "");
    folder.shell(&format!("kill -TERM {}", child.id())).text();
    assert_eq!(child.wait().unwrap().signal(), Some(15));
    assert_eq!(folder.names(), [""; 0]);
}

#[test]
fn a_run_under_nohup_outlives_a_hangup() {
    let folder = Folder::new();
    let mut child = start_writing(&folder, "trap '' HUP;");
    folder
        .shell(&format!("kill -HUP {0}; kill -TERM {0}", child.id()))
        .text();
    assert_eq!(child.wait().unwrap().signal(), Some(15));
}
