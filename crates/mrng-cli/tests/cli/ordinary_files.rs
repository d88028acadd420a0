//! Files as users bring them. Those in `inputs/` follow a program's usual output or a bug report.

use serde_json::Value;

use crate::support::{Folder, Run};

fn input(name: &str) -> Vec<u8> {
    let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/cli/inputs");
    std::fs::read(format!("{folder}/{name}")).unwrap()
}

/// Runs `arguments`, in which the input is called `file`.
fn run(name: &str, arguments: &str) -> Run {
    Folder::new().write("file", input(name)).mrng(arguments)
}

/// The file with its last digit of the root changed, which `marker` ends in.
fn spoiled(name: &str, marker: &str) -> String {
    let text = String::from_utf8(input(name)).unwrap();
    let (kept, last) = marker.split_at(marker.len() - 1);
    assert!(text.contains(marker), "{name}");
    text.replacen(
        marker,
        &format!("{kept}{}", if last == "0" { 1 } else { 0 }),
        1,
    )
}

#[test]
fn verify_checks_the_number_that_the_file_is_about() {
    for (name, options, extent, inner_digit) in [
        ("bfile", "", "29 decimals", "20 8"),
        ("labelled-wrapped", "", "80 decimals", "71875"),
        ("decimals-only", "", "60 decimals", "7309504"),
        ("year-first", "", "40 decimals", "7309504"),
        ("two-groups", "", "10 decimals", ",35"),
        ("binary", "--base 2", "60 binary places", "110011001111"),
        ("hex", "--base 16", "30 hexadecimal places", "bcc9"),
        ("decimal-repr", "", "40 decimals", "7309504"),
        ("mathematica", "", "40 decimals", "7309504"),
        ("counters", "", "40 decimals", "16887"),
        ("licence-after", "", "40 decimals", "7309504"),
    ] {
        let (name, arguments) = (
            format!("verify/{name}.txt"),
            format!("verify 2 2 file {options}"),
        );
        let report = run(&name, &arguments).exits(0);
        assert!(
            report.starts_with(&format!("right: {extent},")),
            "{name}: {report}"
        );
        let wrong = Folder::new()
            .write("file", spoiled(&name, inner_digit))
            .mrng(&arguments);
        assert!(wrong.exits(1).starts_with("wrong at"), "{name}");
    }
}

#[test]
fn verify_names_what_it_cannot_tell() {
    run("verify/binary.txt", "verify 2 2 file").refused("--base 2");
    run("verify/hex.txt", "verify 2 2 file").refused("--base 16");
    run("verify/skipped-answer.txt", "verify 2 2 file").refused("--lines 2");
    let answer = run("verify/skipped-answer.txt", "verify 2 2 file --lines 2");
    assert!(answer.exits(1).starts_with("wrong at decimal 11:"));
}

#[test]
fn test_finds_the_same_bytes_in_every_format() {
    let findings = |name: &str, options: &str| {
        let run = run(
            &format!("test/{name}"),
            &format!("test file --json {options}"),
        );
        let mut report: Value = serde_json::from_str(&run.exits(0)).unwrap();
        report["source"].take();
        report
    };
    let expected = findings("good.bin", "");
    for name in [
        "od.txt",
        "hexdump.txt",
        "xxd.txt",
        "unpadded-hex.txt",
        "unpadded-bin.txt",
        "bit-per-byte.bin",
        "0x.txt",
        "dieharder.txt",
        "base64.txt",
    ] {
        assert_eq!(findings(name, ""), expected, "{name}");
    }
    assert_eq!(
        findings("bytes.txt", "--format integers --width 8"),
        expected
    );
    run("test/bytes.txt", "test file").refused("--format integers --width");
}

#[test]
fn test_says_how_to_make_bits_of_fractions() {
    for options in ["", "--format hex", "--width 8"] {
        let arguments = format!("test file {options}");
        run("test/floats.txt", &arguments).refused("fractions are not bits");
        run("test/bits-as-floats.txt", &arguments).refused("--width 1");
    }
}

#[cfg(unix)]
#[test]
fn the_cure_for_fractions_works() {
    for (name, bits) in [("floats", 8 * 300), ("bits-as-floats", 400)] {
        let folder = Folder::new();
        folder.write("FILE", input(&format!("test/{name}.txt")));
        let message = folder.mrng("test FILE").stderr;
        let cure = message[message.find("awk").unwrap()..].trim_end();
        let report: Value =
            serde_json::from_str(&folder.shell(&format!("{cure} --json")).exits(0)).unwrap();
        assert_eq!(report["bits"], bits, "{name}");
    }
}

/// Checks that `shuffle` prints `top`, and then `records` in the order that it gives so many lines.
#[track_caller]
fn draws_as(name: &str, options: &str, top: &str, records: &[&str]) {
    let numbers: String = (0..records.len())
        .map(|index| format!("{index}\n"))
        .collect();
    let order = Folder::new().pipe(numbers, "shuffle --seed 1").text();
    let drawn = order
        .lines()
        .map(|index| format!("{}\n", records[index.parse::<usize>().unwrap()]));
    let expected = top.to_owned() + &drawn.collect::<String>();
    let found = run(
        &format!("draw/{name}"),
        &format!("shuffle file --seed 1 {options}"),
    );
    assert_eq!(found.exits(0), expected, "{name}");
}

#[test]
fn a_draw_has_the_records_of_the_table() {
    let csv = |name, options: &str, top, records: &[&str]| {
        draws_as(name, &format!("--csv --header {options}"), top, records)
    };
    csv(
        "title.csv",
        "--skip 2",
        "id,name,city\n",
        &["1,Ana,Madrid", "2,Ben,Leeds", "3,Chen,Lyon"],
    );
    let quoted = [r#""1","Ana""#, r#""2","Ben""#, r#""3","Chen""#];
    csv("powershell.csv", "", "\"id\",\"name\"\n", &quoted);
    csv("quoted-empty.csv", "", "\"id\",\"name\"\n", &quoted[..2]);
    csv("sep-quoted.csv", "", "id;name\n", &["1;Ana", "2;Ben"]);
    let tabbed = [
        "1\tHe said, \"wait",
        "2\tplain",
        "3\tplain too",
        "4\ta pipe of 5\"",
        "5\tlast",
    ];
    csv("merge.tsv", "", "id\ttext\n", &tabbed);
    csv(
        "mixed-sep.csv",
        "",
        "id,t\n",
        &["1,a;\"b", "2,c", "3,d\"", "4,e"],
    );
    csv("symbols.csv", "", "sym\n", &[";", "|", "+", "\",\" "]);
    csv(
        "bom.csv",
        "--keep-preamble",
        "\u{feff}id,name\n",
        &["1,Zoë", "2,José"],
    );
    csv(
        "sep.csv",
        "--keep-preamble",
        "sep=;\nid;name;amount\n",
        &["1;Ana;1,5", "2;Ben;2,5"],
    );
    draws_as(
        "inner-cr.tsv",
        "",
        "",
        &["1\tone\rmore", "2\ttwo", "3\tthree"],
    );
    draws_as(
        "left.txt",
        "--keep-blank",
        "",
        &["a1", "a2", "a3", "a4", "a5"],
    );
    draws_as(
        "right.txt",
        "--keep-blank",
        "",
        &["b1", "", "b3", "b4", "b5"],
    );
}

#[test]
fn a_draw_names_what_it_skips_or_cannot_tell() {
    let shuffle = |name, options| {
        run(
            &format!("draw/{name}"),
            &format!("shuffle file --seed 1 {options}"),
        )
    };
    shuffle("title.csv", "--csv --header").refused("--skip 2");
    shuffle("undoubled.csv", "--csv --header").refused("line 2");
    shuffle("backslash.csv", "--csv --header").refused("line 2");
    shuffle("nul-separated.bin", "").refused("NUL");
    for (name, note) in [
        ("multiline.csv", "--csv"),
        ("right.txt", "skipped 1 blank line"),
    ] {
        let run = shuffle(name, "");
        assert!(run.code == Some(0) && run.stderr.contains(note), "{run:?}");
    }
}

#[test]
fn options_override_a_parameter_file() {
    let with_file = run(
        "params/default.toml",
        "int 1 6 --count 20 --params file --seed 42",
    );
    assert_eq!(
        with_file.text(),
        Folder::new().mrng("int 1 6 --count 20 --seed 42").text()
    );
    let smaller = run("params/seeded.toml", "params --params file --set-size 100");
    assert_eq!(
        smaller.exits(0),
        Folder::new().mrng("params --seed 42 --set-size 100").text()
    );
}

#[test]
fn a_parameter_file_that_lost_a_line_is_reported() {
    let cut = run("params/cut.toml", "generate --params file --bits 8");
    assert_eq!(cut.exits(0), "10001101\n");
    assert!(
        cut.stderr.contains("no longer matches its fingerprint"),
        "{cut:?}"
    );
    run(
        "params/seeded.toml",
        "generate --params file --bits 8 --digits 200",
    )
    .text();
}
