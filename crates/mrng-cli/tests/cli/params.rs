//! Parameter files and permutation files.

use crate::support::{Folder, Run, mrng, saved_forms, sha256};

const SMALL: &str = "--digits 80 --set-size 4";

fn fingerprint(run: Run) -> String {
    run.text()
        .lines()
        .next()
        .unwrap()
        .strip_prefix("# fingerprint ")
        .unwrap()
        .to_owned()
}

#[test]
fn version_1_files_are_read_for_good() {
    let folder = Folder::new();
    let listed = include_str!("../version-1/listed.toml");
    // From PARI/GP's `sqrtnint` and `nextprime`.
    assert_eq!(
        sha256(
            &folder
                .pipe(listed, "generate --params - --blocks 30")
                .text()
        ),
        "5448a3dcb2f1d32fc3c58a522d66c4e336b4e0233ec9003e0f696055cf4716ec"
    );
    assert_eq!(folder.pipe(listed, "params --params -").text(), listed);
    for (form, seeded) in saved_forms(include_str!("../version-1/seeded.toml")) {
        let run = folder.pipe(seeded, "generate --params - --bytes 8 --format hex");
        assert_eq!(run.text(), "3c725adae75ccbf3\n", "{form}");
    }
}

#[test]
fn printed_parameters_give_the_same_stream() {
    let folder = Folder::new();
    folder
        .write("one", "2 4 1 3")
        .write("three", "2 1 4 3\n3 4 1 2\n4 3 2 1");
    for options in [
        "",
        "--rounds 2 --discard 41",
        "--seed 007",
        "--seed -5",
        "--seed=",
        "--seed a\"b'c\\d#é\u{7f}\u{feff}",
        "--first-prime 9223372036854775807",
        "--first-prime 9223372036854775808",
        "--permutation one --rounds 3",
        "--permutation three",
    ] {
        let printed = folder.mrng(&format!("params {SMALL} {options}")).text();
        folder.write("run.toml", &printed);
        assert_eq!(folder.mrng("params --params run.toml").text(), printed);
        assert_eq!(
            folder.mrng("generate --params run.toml --blocks 40").text(),
            folder
                .mrng(&format!("generate {SMALL} {options} --blocks 40"))
                .text()
        );
    }
}

#[test]
fn a_seed_keeps_its_line_ends() {
    let folder = Folder::new();
    let printed = Run::of(folder.command("params --seed").arg("\n a\r\nb\r\t"), b"").text();
    assert_eq!(folder.pipe(&printed, "params --params -").text(), printed);
}

#[test]
fn a_permutation_too_long_to_list_is_named() {
    let folder = Folder::new();
    let ranks: String = (1..=400_000)
        .rev()
        .map(|rank| format!("{rank}\n"))
        .collect();
    let params = "params --set-size 400000 --rounds 1 --permutation";
    let printed = folder
        .write("long", &ranks)
        .mrng(&format!("{params} long"))
        .text();
    assert_eq!(
        Folder::new().pipe(&printed, "params --params -").text(),
        printed
    );
    folder
        .pipe(ranks, &format!("{params} -"))
        .refused("save it as a file");
}

#[test]
fn the_fingerprint_names_the_stream_and_not_its_spelling() {
    let folder = Folder::new();
    std::fs::create_dir(folder.path("sub")).unwrap();
    folder
        .write("sub/ranks", "4 1 2 3")
        .write("other", "4 1 3 2");
    folder.write("rotations", "4 1 2 3\n3 4 1 2");
    folder.write(
        "sub/a.toml",
        "permutation = 'ranks'\nfirst-prime = 1e3\ndigits = 999",
    );
    folder.write(
        "b.toml",
        "permutation = [[4, 1, 2, 3]]\nfirst-prime = 0x3e8",
    );
    folder.write("c.toml", "seed = 42");
    let of = |options: &str| fingerprint(folder.mrng(&format!("params {SMALL} {options}")));
    for same in [
        "--first-prime 1009 --rounds 4",
        "--params sub/a.toml",
        "--params b.toml",
    ] {
        assert_eq!(of(same), of("--first-prime 1000"), "{same}");
    }
    assert_eq!(of("--params c.toml"), of("--seed 42"));
    assert_eq!(of("--permutation rotations"), of("--rounds 2"));
    for other in [
        "--first-prime 3",
        "--rounds 3",
        "--discard 51",
        "--permutation other",
    ] {
        assert_ne!(of(other), of(""), "{other}");
    }
}

#[test]
fn a_bad_parameter_file_is_named_with_its_line() {
    for (text, cause) in [
        (
            &b"digits = 80\n\nset_size = 4"[..],
            "line 3: unknown key \"set_size\"; did you mean",
        ),
        (
            b"[stream]\ndigits = 80",
            "line 1: unknown key \"stream\"; the keys are",
        ),
        (b"digits = 80\r\ndigits = 90", "line 2: duplicate key"),
        (b"digits = 80\nseed = two words", "line 2: "),
        (b"digits = -1", "line 1: digits must be a whole number"),
        (b"\nseed = 1.5", "line 2: a seed is text"),
        (b"\nseed = 'a\xf1o'", "line 2 is not UTF-8"),
        (b"colour = 1\nversion = 2", "line 2: the file has version 2"),
        (
            b"set-size = 3\npermutation = [\n2, 3,\n2]",
            "line 4: permutation entry 3 repeats",
        ),
        (b"permutation = [\n2, true]", "on line 2"),
        (b"permutation = 'missing'", "cannot read missing"),
        (b"seed = 'a'\nfirst-prime = 5", "either the seed"),
        (b"digits = 100_000_001", "at most 100000000"),
        (b"# nothing", "sets nothing"),
    ] {
        Folder::new()
            .write("run.toml", text)
            .mrng("params --params run.toml")
            .refused(cause);
    }
    mrng("params --params .").refused("is a folder");
}

#[test]
fn a_permutation_reads_the_same_however_it_was_saved() {
    let read = |text: &[u8]| {
        Folder::new()
            .pipe(text, "params --set-size 3 --permutation -")
            .text()
    };
    let listed = "permutation = [\n  2, 3, 1,\n]\n";
    for (form, text) in saved_forms("2\n3\n1\n") {
        assert!(read(&text).ends_with(listed), "{form}");
    }
    for text in [
        "2,3;1",
        "[2, 3, 1]",
        "\"2\"\t\"3\"|1",
        "# 9 títle\n2 3 # 4\n1",
        "2.0 03 1.000000000000000000e+00",
    ] {
        assert!(read(text.as_bytes()).ends_with(listed), "{text}");
    }
}

#[test]
fn a_bad_permutation_is_named_with_its_line() {
    let far_apart = format!("2{}3{}4", "\n".repeat(254), "\n".repeat(600));
    for (text, cause) in [
        ("2\n3\nx1", "ranks.txt: line 3: \"x1\" is not a rank"),
        ("2 3\r\n-1", "line 2: \"-1\" is not a rank"),
        ("2 3 1.5", "not a rank"),
        ("2 3 1\n#N/A,1,2", "line 2: \"#N/A\" is not a rank"),
        ("1 2\r0", "ranks.txt: line 2: permutation entry 3 is 0"),
        (&far_apart, "line 855: permutation entry 3 is 4"),
        (
            "2 3 1\n2 1 3",
            "line 2: permutation entry 4 puts 2 in the same position",
        ),
        ("1 2 3", "identity"),
        ("2 1", "has 2 entries"),
        ("", "has 0 entries"),
    ] {
        let arguments = "generate --set-size 3 --bits 1 --permutation ranks.txt";
        Folder::new()
            .write("ranks.txt", text)
            .mrng(arguments)
            .refused(cause);
    }
}
