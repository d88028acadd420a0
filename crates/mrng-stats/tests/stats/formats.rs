//! Numbers, dumps and base64. The dumps are as GNU `od`, util-linux's `hexdump` and `xxd` print them.

use mrng_stats::{BitOrder, BitReader, Error, Format};

use crate::input::{encodings, read_as};
use crate::support::{chacha, random_bytes, unpack};

fn read(
    file: impl AsRef<[u8]>,
    format: Option<Format>,
    width: Option<u32>,
) -> Result<Vec<bool>, Error> {
    let reader = BitReader::with_width(file.as_ref(), format, BitOrder::MsbFirst, width)?;
    Ok(reader.collect::<Result<Vec<_>, _>>()?.concat())
}

fn written<const N: usize>(bytes: &[u8], word: impl Fn(usize, [u8; N]) -> String) -> String {
    let words = bytes.as_chunks().0.iter().enumerate();
    words.map(|(index, &bytes)| word(index, bytes)).collect()
}

#[test]
fn dumps_give_their_bytes() {
    let bytes = include_bytes!("dumps/bytes.bin");
    let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/stats/dumps");
    let paths = std::fs::read_dir(folder)
        .unwrap()
        .map(|entry| entry.unwrap().path());
    let paths: Vec<_> = paths
        .filter(|path| path.extension().is_some_and(|end| end == "txt"))
        .collect();
    assert_eq!(paths.len(), 17);
    for path in paths {
        let text = std::fs::read_to_string(&path).unwrap();
        for file in encodings(&text.replace('\n', "\r\n")) {
            let found =
                read_as(&file[..], None, BitOrder::MsbFirst).map_err(|error| error.to_string());
            assert!(
                found == Ok((Format::Dump, unpack(bytes))),
                "{path:?}: {:?}",
                found.err()
            );
        }
    }
}

#[test]
fn a_dump_that_contradicts_its_offsets_is_refused() {
    let line = |offset: usize| format!("{offset:07o} 38 b4 e6 52\n");
    let lines = |offsets: &[usize]| String::from_iter(offsets.iter().copied().map(line));
    for (text, cause) in [
        (lines(&[0, 4, 8, 12, 16, 20, 24, 32]), "line 8: the offset"),
        (lines(&[0, 4, 12, 16]), "not the offsets and bytes"),
        (lines(&[0, 4]) + "*\n", "no offset follows"),
        (
            "0000000   8 264 346   R\n0000004 344   M 247 362\n".into(),
            "od -tx1",
        ),
    ] {
        let message = read(text, None, None).unwrap_err().to_string();
        assert!(message.contains(cause), "{message}");
    }
}

#[test]
fn numbers_give_their_bits_with_or_without_leading_zeros() {
    let bytes = random_bytes(&mut chacha(), 24_000);
    let (word, long) = (u32::from_be_bytes, u64::from_be_bytes);
    let header = "#====\n# generator x\ntype: d\ncount: 6000\nnumbit: 32\n";
    let array = written(&bytes, |_, [byte]| format!("  0x{byte:02x},\n"));
    let detected = [
        written(&bytes, |_, [byte]| format!("{byte:X}\n")),
        written(&bytes, |_, [byte]| format!("{byte:b} ")),
        written(&bytes, |_, [byte]| format!("{byte:#b}, ")),
        written(&bytes, |_, [byte]| format!("\\x{byte:02x}")),
        written(&bytes, |_, [byte]| format!("{byte:02x}:")),
        written(&bytes, |_, bytes| format!("{:#x}\n", word(bytes))),
        written(&bytes, |_, bytes| format!("'{:x}',", long(bytes))),
        written(&bytes, |index, bytes| {
            format!("{index}: {:08x}\n", word(bytes))
        }),
        header.to_owned() + &written(&bytes, |_, bytes| format!("{:10}\n", word(bytes))),
        format!("unsigned char a[] = {{\n{array}}};\nunsigned int a_len = 24000;\n"),
        unpack(&bytes)
            .into_iter()
            .map(|bit| char::from(u8::from(bit)))
            .collect(),
    ];
    for (index, text) in detected.iter().enumerate() {
        assert!(read(text, None, None).unwrap() == unpack(&bytes), "{index}");
    }
    for (width, text) in [
        (8, written(&bytes, |_, [byte]| format!("{byte}\n"))),
        (
            8,
            "value\n".to_owned() + &written(&bytes, |_, [byte]| format!("{}\n", byte as i8)),
        ),
        (
            8,
            ",0\n".to_owned() + &written(&bytes, |index, [byte]| format!("{index},{byte}\n")),
        ),
        (8, detected[0].clone()),
        (8, detected[1].clone()),
        (1, detected[10].clone()),
        (
            32,
            written(&bytes, |_, bytes| {
                format!("{}, ", i32::from_be_bytes(bytes))
            }),
        ),
        (
            128,
            written(&bytes, |_, bytes| {
                format!("{} ", u128::from_be_bytes(bytes))
            }),
        ),
    ] {
        let found = read(&text, Some(Format::Integers), Some(width)).unwrap();
        assert!(found == unpack(&bytes), "{}", &text[..40]);
    }
}

#[test]
fn a_width_that_the_file_does_not_show_is_asked_for() {
    let bytes = random_bytes(&mut chacha(), 8_000);
    let short = written(&bytes, |_, bytes| {
        format!("{:x}\n", u32::from_be_bytes(bytes) >> 1)
    });
    assert!(matches!(read(&short, None, None), Err(Error::UnknownWidth)));
    assert_eq!(read(&short, None, Some(31)).unwrap().len(), 2_000 * 31);
    assert!(matches!(
        read("a 1f 3c 7 d2", None, None),
        Err(Error::UnknownWidth)
    ));
    assert!(matches!(
        read("1 2", Some(Format::Integers), None),
        Err(Error::UnknownWidth)
    ));
    assert!(matches!(
        read("1 2", Some(Format::Raw), Some(8)),
        Err(Error::Width)
    ));
    for text in ["255\n256\n", "-128\n-129\n"] {
        let message = read(text, None, Some(8)).unwrap_err().to_string();
        assert!(
            message.starts_with("line 2") && message.contains("--width"),
            "{message}"
        );
    }
}

#[test]
fn lines_of_any_length_still_run_together() {
    let bits = unpack(&random_bytes(&mut chacha(), 2_000));
    let digit = |(index, &bit): (usize, &bool)| {
        let end = if index % 23 == 0 || index % 50 == 0 {
            "\n"
        } else {
            ""
        };
        format!("{}{end}", u8::from(bit))
    };
    let text: String = bits.iter().enumerate().map(digit).collect();
    assert!(read(text, None, None).unwrap() == bits);
}

/// From coreutils' `base64`.
#[test]
fn base64_is_read_in_both_alphabets() {
    let (bytes, text) = (
        include_bytes!("dumps/bytes.bin"),
        include_str!("dumps/bytes.base64"),
    );
    let for_urls = text
        .replace('+', "-")
        .replace('/', "_")
        .replace(['\n', '='], "");
    for text in [text, &for_urls] {
        assert!(read(text, None, None).unwrap() == unpack(bytes));
    }
    assert_eq!(
        read("QQ==\nQkM=", Some(Format::Base64), None).unwrap(),
        unpack(b"ABC")
    );
}

#[test]
fn bits_in_wider_integers_are_named() {
    let bits = unpack(include_bytes!("dumps/bytes.bin"));
    for (size, place) in [(2, 0), (4, 0), (4, 3), (8, 0), (8, 7)] {
        let word = |&bit: &bool| (0..size).map(move |index| u8::from(bit && index == place));
        let file: Vec<u8> = bits.iter().flat_map(word).collect();
        let error = read_as(&file[..], None, BitOrder::MsbFirst).unwrap_err();
        assert!(
            error
                .to_string()
                .contains(&format!("integers of {size} bytes")),
            "{error}"
        );
    }
}

#[test]
fn a_container_is_named_unless_it_is_declared_raw() {
    let body = random_bytes(&mut chacha(), 500);
    for (start, kind) in [
        (&b"\x1f\x8b\x08\x08\x10\x32\x54\x67\0\x03"[..], "gzip"),
        (b"PK\x03\x04\x14\0", "zip"),
        (b"\x93NUMPY\x01\0", ".npy"),
        (b"BZh91AY&SY", "bzip2"),
    ] {
        let file = [start, &body].concat();
        let message = read(&file, None, None).unwrap_err().to_string();
        assert!(message.contains(kind) && message.contains("--format raw"));
        assert!(read(&file, Some(Format::Raw), None).unwrap() == unpack(&file));
    }
}

#[test]
fn short_random_files_are_packed_bytes() {
    let mut generator = chacha();
    for length in [24, 33, 64, 130, 300] {
        for file in random_bytes(&mut generator, 10_000 * length).chunks(length) {
            let reader = BitReader::new(file, None, BitOrder::MsbFirst).unwrap();
            assert_eq!(reader.format(), Format::Raw, "{file:?}");
        }
    }
}

#[test]
fn fractions_are_named_however_they_are_written() {
    let spellings: [fn(f64) -> String; 8] = [
        |value| format!("{value}\n"),
        |value| format!("{value:.6e}\r\n"),
        |value| format!("{:.4}, ", value - 0.5),
        |value| format!("7,{value:.9}\n"),
        |value| format!("np.float64({value}), "),
        |value| format!("{value:.8}\n").replace('.', ","),
        |value| format!("{}/65536\n", (value * 65536.0) as u32),
        |value| format!("{}. ", value.round()),
    ];
    let bytes = random_bytes(&mut chacha(), 600);
    for spell in spellings {
        let text = written(&bytes, |_, pair| {
            spell(f64::from(u16::from_be_bytes(pair)) / 65536.0)
        });
        for (header, width) in [("", None), ("value\n", None), ("", Some(32))] {
            let message = read(format!("{header}{text}"), None, width)
                .unwrap_err()
                .to_string();
            assert!(
                message.contains("fractions are not bits"),
                "{text:.40}: {message}"
            );
        }
    }
}
