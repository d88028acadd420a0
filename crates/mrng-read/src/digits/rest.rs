//! Accounts for every digit after the number.

use std::ops::Range;

use super::guess::{self, Guess, LEFT_OUT, Position, offset, refuse};
use super::kind;
use super::number::Number;
use super::numeral::{Numeral, opening, pattern};
use crate::{Error, counted};

/// After so many words the number is over, and what follows is another text, such as a licence.
const DISTANT_WORDS: usize = 30;

/// So many skipped numerals are named one by one.
const NAMED: usize = 8;

/// A file with more numerals than this on one side of the number is a table.
const MAX_NUMERALS: usize = 10_000;

/// Names each numeral that is something else, and fails at any other.
pub(super) fn account_for(text: &str, number: &mut Number) -> Result<Vec<String>, Error> {
    check_end(text, number)?;
    let precision = number.precision.and_then(|at| Numeral::find(text, at, 10));
    let mut skipped = Vec::from_iter(precision.map(|it| (it.span.start, (it.text, "a precision"))));
    let (mut from, mut words) = (number.span.end, 0);
    while let Some(numeral) = Numeral::find(text, from, number.mantissa.radix) {
        check_count(text, from, skipped.len())?;
        let (at, kind) = (numeral.span.start, kind::of(&numeral));
        let is_word = |word: &&str| word.chars().all(char::is_alphabetic);
        words += text[from..at].split_whitespace().filter(is_word).count();
        let is_near = words < DISTANT_WORDS;
        if kind.is_none() && !is_incidental(text, &numeral, number, is_near) {
            return Err(refusal(text, from, &numeral, number));
        }
        let telling = if kind == Some("a label") { 2 } else { 4 };
        if kind.is_none() && is_near || numeral.text.len() >= telling && skipped.len() < NAMED {
            let guess = Guess::Skipped(numeral.text.replace(',', ""));
            number.guesses.push((at, guess));
        }
        if is_near && skipped.len() < NAMED && numeral.is(pattern!(r"scale\W*«")) {
            number.guesses.push((at, Guess::Scale));
        }
        skipped.push((at, (numeral.text, kind.unwrap_or("part of the text"))));
        from = numeral.span.end;
    }
    let more = skipped.split_off(skipped.len().min(NAMED)).len();
    let note = |(position, (numeral, kind))| format!("{position}: took {numeral:.20} for {kind}");
    let mut notes = Vec::from_iter(guess::locate(text, skipped).into_iter().map(note));
    notes.extend((more > 0).then(|| format!("skipped {more} more such numbers")));
    Ok(notes)
}

/// Fails if what follows the number may change its value.
fn check_end(text: &str, number: &Number) -> Result<(), Error> {
    let (whole, end) = (Numeral::at(text, number.span.clone()), number.span.end);
    let factor = pattern!(r"»([a-z%‰]| *(thousand|[a-z]+illion|percent|\\?times|×))");
    let suffix_in_c = pattern!(r"(define|double|float).*»[fl]($|[ ;])");
    let cure = if number.mantissa.radix == 10 && whole.is(pattern!(r"»[a-f][\da-f]{2}")) {
        "if the digits are hexadecimal, give --base 16"
    } else if whole.is(factor) && !whole.is(suffix_in_c) {
        "remove it, or if it is an exponent, write that as in 1.7099e5"
    } else {
        return Ok(());
    };
    Err(unexpected(text, end, number.mantissa.digits.len(), cure))
}

/// Whether a numeral of no known kind is too unlike a group of digits or a result to be either.
fn is_incidental(text: &str, numeral: &Numeral<'_>, number: &Number, is_near: bool) -> bool {
    if !is_near {
        let long_or_in_a_row = pattern!(r"«\d*\.\d{5}|\d{12}|^\W*«\d{3}[^a-z]*$|» \d+ \d");
        return !numeral.is(long_or_in_a_row);
    }
    // `Python 3.11`, `runs = 12`, `in 1994`; after a short number, the first two may be the root.
    let is_decimal = numeral.is(pattern!(r"«\d{0,3}\.\d{1,4}»")) && !kind::stands_alone(numeral);
    let is_setting = numeral.is(pattern!(r#"\w(":| ?=) *«\d{1,4}»[,;}]?($| \D)"#));
    let is_year = numeral.is(pattern!(r"(^|[ (])«(19|20)\d\d»($|\D{2}|\W$)"));
    // `node17` in a later line or a comment, unless it is as wide as the last group or after dots.
    let (read, between) = text[..numeral.span.start].split_at(number.span.end);
    let width = read.bytes().rev().take(5).take_while(u8::is_ascii_digit);
    let is_apart = between.contains(['\n', '#']) && !pattern!(r"\.\.|…").is_match(opening(between));
    let after_word = pattern!(r"[a-z]{2}[ :=#]*«\d{1,4}»\W{0,3}($|[a-z])");
    let is_remark = is_apart && numeral.is(after_word) && numeral.text.len() != width.count();
    let is_aside = is_setting || is_remark || is_decimal && number.is_placed();
    (is_aside && number.mantissa.digits.len() >= 6 || is_year || kind::is_in_prose(numeral))
        && !(kind::hints_at_scale(numeral) || is_rival(numeral, number))
}

/// Whether a numeral with a point starts as the number does, like another attempt at it.
pub(super) fn is_rival(numeral: &Numeral<'_>, number: &Number) -> bool {
    let start = |text: &str| {
        let digits = text.bytes().filter(u8::is_ascii_digit);
        Vec::from_iter(digits.skip_while(|&digit| digit == b'0').take(2))
    };
    let is_alike = start(numeral.text) == start(&number.mantissa.digits);
    is_alike && numeral.is(pattern!(r"«\d*\.\d+»")) && kind::of(numeral).is_none()
}

/// Why `numeral`, the first after `from`, cannot be skipped.
fn refusal(text: &str, from: usize, numeral: &Numeral<'_>, number: &Number) -> Error {
    let (start, lines) = (numeral.span.start, lines(text, &number.span));
    let (between, has_point) = (&text[number.span.end..start], numeral.text.contains('.'));
    let cure = match between.contains('\n') {
        true if has_point => return two_numbers(text, &number.span, &numeral.span),
        true => format!("check only the digits above with --lines {lines}"),
        false if numeral.is(pattern!(r"(digits\W+|\.\. ?|… ?|<<)«")) => {
            return refuse(text, start, LEFT_OUT);
        }
        false => "remove it".into(),
    };
    let mut others = between.split('\n').skip(1);
    if let Some(line) = others.find(|line| line.contains(char::is_alphanumeric))
        && numeral.is(pattern!(r"^\s*«"))
    {
        let line = Position::of(text, offset(text, line)).line;
        let message = format!("line {line} interrupts the digits; remove it, or {cure}");
        return refuse(text, start, &message);
    }
    let at = start - text[from..start].rsplit('\n').next().unwrap_or("").len();
    let cure = format!(
        "if {:.20} is more of the number or its exponent, write all in one piece, as in 1.7099e5, \
         and if not, {cure}",
        numeral.text
    );
    unexpected(text, at, number.mantissa.digits.len(), &cure)
}

/// Names the first character from `at` that is no space.
pub(super) fn unexpected(text: &str, at: usize, digits: usize, cure: &str) -> Error {
    let (rest, digits) = (text[at..].trim_start(), counted(digits as u64, "digit"));
    let Position { line, column } = Position::of(text, offset(text, rest));
    let found = rest.chars().next().unwrap_or(' ');
    let cause = format!("unexpected {found:?} after {digits}, in column {column}");
    Error::Ambiguous(format!("line {line}: {cause}; {cure}"))
}

pub(super) fn two_numbers(text: &str, one: &Range<usize>, other: &Range<usize>) -> Error {
    let (first, second) = (lines(text, one), lines(text, other));
    let message = format!(
        "the file holds more than one number that could be the root; say which with --lines \
         {first} or --lines {second}, or keep one number in the file"
    );
    refuse(text, other.start, &message)
}

pub(super) fn check_count(text: &str, at: usize, numerals: usize) -> Result<(), Error> {
    let message = "there are many numbers up to here; say which to check with --lines";
    let room = MAX_NUMERALS.checked_sub(numerals);
    room.map(drop).ok_or_else(|| refuse(text, at, message))
}

fn lines(text: &str, span: &Range<usize>) -> String {
    match [span.start, span.end].map(|at| Position::of(text, at).line) {
        [first, last] if first == last => first.to_string(),
        [first, last] => format!("{first}-{last}"),
    }
}
