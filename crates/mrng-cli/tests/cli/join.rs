//! Part files and `join`.

use crate::support::{Folder, mrng, sha256};

const GENERATE: &str = "generate --digits 200 --discard 100 --set-size 5";
/// Built apart from this program, from the documented layout and PARI/GP's roots.
const FIRST: &[u8] = include_bytes!("../version-1/0-7.part");
const SECOND: &[u8] = include_bytes!("../version-1/7-60.part");

fn part(start: u64, count: u64) -> Vec<u8> {
    mrng(&format!(
        "{GENERATE} --start-block {start} --blocks {count} --format part"
    ))
    .bytes()
}

#[test]
fn version_1_parts_are_read_for_good() {
    let joined = Folder::new()
        .write("a", FIRST)
        .write("b", SECOND)
        .mrng("join b a")
        .text();
    assert_eq!(
        sha256(&joined),
        "4c589319b7044f6d54c49eaf78b59fc78bf1fdb21caea406e78d5a444bc66556"
    );
    assert_eq!([part(0, 7), part(7, 53)], [FIRST, SECOND]);
}

#[test]
fn parts_join_into_what_one_run_gives() {
    let folder = Folder::new();
    // The last is longer than the pieces in which a part is read.
    for (name, start, count) in [("a", 3, 1), ("b", 4, 0), ("c", 4, 23), ("d", 27, 6000)] {
        folder.write(name, part(start, count));
    }
    for format in ["bits", "raw", "hex", "decimals", "part"] {
        let options = format!("--start-block 3 --blocks 6024 --format {format}");
        let joined = folder.mrng(&format!("join c d a b {options}")).bytes();
        assert!(
            joined == mrng(&format!("{GENERATE} {options}")).bytes(),
            "{format}"
        );
    }
}

#[test]
fn parts_that_do_not_fit_are_refused() {
    let folder = Folder::new();
    folder
        .write("a", FIRST)
        .write("b", SECOND)
        .write("late", part(9, 1));
    folder.write(
        "foreign",
        mrng("generate --start-block 7 --blocks 1 --format part").bytes(),
    );
    folder.write("text", "0101010101").write("empty", "");
    for (arguments, cause) in [
        (
            "late a",
            "gap between a and late; generate the missing part with --start-block 7 --blocks 2",
        ),
        ("a b late", "b and late overlap from block 9"),
        ("a a", "overlap"),
        ("a foreign", "different streams"),
        ("b --start-block 0", "make up --start-block 7 --blocks 53"),
        ("a --blocks 60", "make up --start-block 0 --blocks 7"),
        ("a text", "text: this is not a part file"),
        ("a empty", "empty: this is not a part file"),
        ("a missing", "missing: "),
        ("a -", "regular file"),
    ] {
        folder.mrng(&format!("join {arguments}")).refused(cause);
    }
}

#[test]
fn damage_anywhere_is_refused_before_anything_is_written() {
    let folder = Folder::new();
    folder.write("a", FIRST);
    let last = part(7, 1);
    let flipped = (8..last.len()).map(|index| {
        let mut part = last.clone();
        part[index] ^= 1 << (index % 8);
        part
    });
    let cut = (8..last.len())
        .step_by(7)
        .map(|length| last[..length].to_vec());
    for damaged in flipped
        .chain(cut)
        .chain([[&last[..], b"\n"].concat(), last.repeat(2)])
    {
        folder
            .write("b", damaged)
            .mrng("join a b --format part")
            .refused("damaged");
    }
}
