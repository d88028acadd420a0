//! Files of bits.

use std::io::{Cursor, Read};

use mrng_stats::{BitOrder, BitReader, Format};
use sha2::{Digest, Sha256};

use crate::parse::part::{Part, PartWriter};

/// A part that is accepted is written back byte for byte.
pub fn part(data: &[u8]) {
    // No mutation would hit on a right checksum, so it is also tried with one.
    for file in [data.to_vec(), [data, &Sha256::digest(data)].concat()] {
        let mut source = Cursor::new(&file);
        let Ok(part) = Part::inspect(&mut source) else {
            continue;
        };
        let mut copy = Vec::new();
        let mut writer = PartWriter::start(&part.header, &mut copy).unwrap();
        let read = part.read_bits(&mut source, |bytes, _| Ok(writer.write(bytes, &mut copy)?));
        if read.is_ok() {
            writer.finish(part.bit_count, &mut copy).unwrap();
            assert_eq!(copy, file);
        }
    }
}

/// The first byte picks the format, the length and a place to split. The split changes nothing.
pub fn bit_file(data: &[u8]) {
    let Some((&choice, text)) = data.split_first() else {
        return;
    };
    let formats = [
        None,
        Some(Format::Bits),
        Some(Format::Hex),
        Some(Format::Raw),
    ];
    let format = formats[usize::from(choice % 4)];
    let read = |source: &mut dyn Read| -> Option<Vec<bool>> {
        let reader = BitReader::new(source, format, BitOrder::MsbFirst).ok()?;
        Some(reader.collect::<Result<Vec<_>, _>>().ok()?.concat())
    };
    // Repeated, short input reaches past the sample from which the format is detected.
    let is_long = choice >= 240;
    let text = text.repeat(if is_long {
        4_200 / (text.len() + 1) * 2
    } else {
        1
    });
    let whole = read(&mut &text[..]);
    let (head, tail) = text.split_at(text.len().saturating_sub(usize::from(choice % 61)));
    assert_eq!(whole, read(&mut head.chain(tail)));
    assert!(whole.is_none_or(|bits| bits.len() <= 8 * text.len()));
}
