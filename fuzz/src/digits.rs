//! Numbers in arguments, and files of digits.

use mrng::Position;
use mrng::root::Radicand;
use mrng_read::{DigitFile, Text};

/// Whole numbers and radicands agree with the standard library, and positions survive printing.
pub fn numbers(data: &[u8]) {
    let text = String::from_utf8_lossy(data);
    let whole = mrng_read::whole_number(&text).ok().flatten();
    if let Ok(expected) = text.parse::<i128>() {
        assert_eq!(whole, Some(expected));
    }
    let cleaned = mrng_read::pasted::clean(&text);
    if let Some(fault) = mrng_read::pasted::fault(&cleaned, "") {
        assert!(cleaned.parse::<i128>().is_err(), "{fault}");
    }
    if let Ok(position) = text.parse::<Position>() {
        assert_eq!(position.to_string().parse(), Ok(position));
    }
    if let Ok(Ok(joined)) = Text::new(data).map(mrng_read::radicand) {
        assert!(!joined.contains(['\n', '\r']));
    }
    if let Ok(radicand) = text.parse::<Radicand>()
        && let Ok(expected) = text.trim_ascii().parse::<f64>()
        && expected.is_finite()
    {
        // Every double, and every tie between two, ends before this decimal.
        let root = mrng::root::root(radicand, 1, 1_100).expect("within the limits");
        assert_eq!(root.as_str().parse(), Ok(expected));
    }
}

/// The first byte picks the base. Whatever is read is a number, and reads the same written plainly.
pub fn digit_file(data: &[u8]) {
    let Some((&choice, text)) = data.split_first() else {
        return;
    };
    let read = |bytes: &[u8], base| DigitFile::read(Text::new(bytes)?, base, None);
    let base = [None, Some(2), Some(10), Some(16)][usize::from(choice % 4)];
    let Ok(file) = read(text, base) else { return };
    assert!(file.digits.chars().all(|digit| digit.is_digit(file.base)));
    assert!(!file.digits.starts_with('0'));

    let plain = read(format!("0.{}0", file.digits).as_bytes(), Some(file.base)).unwrap();
    assert_eq!(
        plain.digits.trim_end_matches('0'),
        file.digits.trim_end_matches('0')
    );
    assert_eq!(plain.last_places, [file.digits.len() as i64 + 1]);
}
