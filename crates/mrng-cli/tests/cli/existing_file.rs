//! What `-o` keeps of a file that exists, with the shell's `>` as the reference.

use std::fs;
use std::os::unix::fs::MetadataExt;

use crate::support::{Folder, Run};

const ROOT: &str = "./mrng root 2 2 --digits 5";
const ENDLESS: &str = "./mrng generate --blocks 1e9";
/// Root passes every check of permissions, so it hands the work to another user.
const AS_USER: &str = "setpriv --reuid=1234 --regid=1234 --clear-groups";

fn is_root() -> bool {
    fs::metadata("/proc/self").unwrap().uid() == 0
}

/// Runs `script` where any user can reach the command, with `USER` before what a user runs.
fn run(script: &str) -> Run {
    let script = script.replace("USER", if is_root() { AS_USER } else { "" });
    let setup = "chmod 755 .; m=$(command -v mrng); ln \"$m\" . 2>/dev/null || cp \"$m\" .; \
                  mkdir -m 777 tmp; export TMPDIR=tmp";
    Folder::new().shell(&format!("{setup}; trap 'chmod -R u+w .' EXIT; {script}"))
}

/// After `setup` has made `d/f`, `-o` must leave all as `>` does, and nothing else behind.
#[track_caller]
fn writes_as_the_shell_does(setup: &str, user: &str) {
    let [ours, shell] = ["-o", ">"].map(|how| {
        run(&format!(
            "mkdir d; echo old contents >d/f; {setup}; {user} sh -c '{ROOT} {how} d/f'; \
             stat -c '%n %u %g %a %h' d/*; cat d/*; ls -A d tmp"
        ))
        .text()
    });
    assert!(ours.contains("1.41421") && !ours.contains("old"), "{ours}");
    assert_eq!(ours, shell, "{setup}");
}

#[test]
fn modes_and_links_are_kept() {
    for setup in [
        "chmod 600 d/f",
        "chmod 666 d/f",
        "chmod 6755 d/f",
        "ln d/f d/g",
    ] {
        writes_as_the_shell_does(setup, "");
    }
    writes_as_the_shell_does("chmod 666 d/f; chmod 555 d", "USER");
}

#[test]
#[ignore = "needs root; .ci/conditional runs it"]
fn owners_are_kept() {
    assert!(is_root(), "only root can make files of other owners");
    for (setup, user) in [
        ("chown 1234:4321 d/f; chmod 600 d/f", ""),
        ("chown 1234:4321 d/f; chmod 6755 d/f", ""),
        ("chmod 777 d; chmod 666 d/f", "USER"),
        ("chmod 777 d; chmod 6777 d/f", "USER"),
        ("chmod 777 d; chown 1234:4321 d/f", "USER"),
        ("chmod 1777 d; chmod 666 d/f", "USER"),
    ] {
        writes_as_the_shell_does(setup, user);
    }
}

#[test]
#[ignore = "needs a file system with extended attributes; .ci/conditional runs it"]
fn extended_attributes_are_kept() {
    let folder = Folder::new();
    let path = folder.write("out", "old").path("out");
    xattr::set(&path, "user.origin", b"lab").expect("the file system takes attributes");
    folder.mrng("root 2 2 --digits 5 -o out").text();
    assert_eq!(folder.read("out"), b"1.41421\n");
    assert_eq!(xattr::get(&path, "user.origin").unwrap().unwrap(), b"lab");
}

#[test]
fn what_cannot_be_written_is_named_before_the_work() {
    run(&format!("mkdir -m 555 d; USER {ENDLESS} -o d/f"))
        .refused("cannot make a file in the folder `d`: Permission denied");
    run(&format!(
        "echo >tmp/f; chmod 444 tmp/f; USER {ENDLESS} -o tmp/f"
    ))
    .refused("cannot write tmp/f: Permission denied");
    run(&format!(
        "echo >tmp/f; chmod 666 tmp/f; chmod 555 tmp; USER {ENDLESS} -o tmp/f"
    ))
    .refused("set TMPDIR");
}

#[test]
fn a_failure_leaves_a_linked_file_whole() {
    let script = format!("echo old >f; ln f g; (ulimit -f 8; {ENDLESS} -o f) || cat f g");
    assert_eq!(run(&script).exits(0), "old\nold\n");
}

#[test]
fn a_file_is_replaced_by_whatever_way_it_is_reached() {
    let script = format!("echo old >f; {ROOT} -o /proc/self/cwd/f; cat f");
    assert_eq!(run(&script).text(), "1.41421\n");
}
