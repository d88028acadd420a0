//! The amounts and formats of `generate`.

use std::io::Read;

use proptest::prelude::*;

use crate::support::{Folder, mrng, seeded_cases};

/// Each group of `width` bits as a number, the last padded with zeros.
fn groups(bits: &str, width: usize) -> Vec<u8> {
    let group = |bits| format!("{:0<width$}", str::from_utf8(bits).unwrap());
    let groups = bits.as_bytes().chunks(width).map(group);
    groups
        .map(|group| u8::from_str_radix(&group, 2).unwrap())
        .collect()
}

fn decimals(bits: &str) -> String {
    let groups = groups(&bits[..bits.len() / 4 * 4], 4);
    groups
        .into_iter()
        .filter_map(|group| char::from_digit(group.into(), 10))
        .collect()
}

fn check_formats(generate: &str, bits: &str) {
    let print = |format| mrng(&format!("{generate} --format {format}"));
    let hex: String = groups(bits, 8)
        .iter()
        .map(|byte| format!("{byte:02x}"))
        .collect();
    assert_eq!(print("bits").text(), format!("{bits}\n"));
    assert_eq!(print("raw").bytes(), groups(bits, 8));
    assert_eq!(print("hex").text(), hex + "\n");
    assert_eq!(print("decimals").text(), decimals(bits) + "\n");
}

proptest! {
    #![proptest_config(seeded_cases(12))]

    /// Blocks of a few bits, some of them empty, put a seam at every place in a byte.
    #[test]
    fn every_amount_and_format_is_the_same_stream(
        digits in 51..70,
        start in 0..50,
        threads in 1..4,
        count in 0..100_usize,
    ) {
        let generate = format!("generate --digits {digits} --set-size 3 --start-block {start}");
        let bits = mrng(&format!("{generate} --blocks 1001 --threads 1")).text();
        let (bits, generate) = (bits.trim_end(), format!("{generate} --threads {threads}"));
        check_formats(&format!("{generate} --blocks 1001"), bits);
        check_formats(&format!("{generate} --bits {count}"), &bits[..count]);
        check_formats(&format!("{generate} --bytes {count}"), &bits[..8 * count]);
        let printed = mrng(&format!("{generate} --decimals {count}")).text();
        prop_assert_eq!(printed.trim_end(), &decimals(bits)[..count]);
    }
}

#[test]
fn long_amounts_cross_blocks_without_a_seam() {
    let bits = mrng("generate --blocks 4").text();
    check_formats("generate --bits 200_001", &bits[..200_001]);
    assert_eq!(
        mrng("generate --bytes 3e4").bytes(),
        groups(&bits[..240_000], 8)
    );
    let printed = mrng("generate --decimals 40000").text();
    assert_eq!(printed.trim_end(), &decimals(bits.trim_end())[..40_000]);
}

#[test]
fn an_endless_run_ends_quietly_when_the_pipe_closes() {
    for (format, expected) in [("", &b"\x8d\xf6\x3e\x0c"), ("--format decimals", &b"8630")] {
        let folder = Folder::new();
        let mut child = folder
            .command(&format!("generate {format}"))
            .spawn()
            .unwrap();
        let mut start = [0; 4];
        child.stdout.take().unwrap().read_exact(&mut start).unwrap();
        let output = child.wait_with_output().unwrap();
        assert_eq!(
            (&start, output.status.code(), output.stderr),
            (*expected, Some(0), vec![])
        );
    }
}

#[test]
fn contradictions_are_refused() {
    mrng("generate --bits 1 --bytes 1").refused("cannot be used with");
    mrng("generate --decimals 5 --format hex").refused("leave out --format");
    mrng("generate --bytes 5 --format part").refused("give --blocks");
    mrng("generate -o endless.bin").refused("never complete");
    mrng("generate --seed 1 --first-prime 5").refused("--first-prime");
    mrng("generate --set-size 5 --rounds 6").refused("rounds is 6");
    mrng("generate --digits 50").refused("above discard");
}
