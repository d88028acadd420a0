//! Numbers as people paste them from pages and documents, into an argument or a file alike.

use crate::Error;

/// The spaces that typography puts between the groups of one number.
const GROUP_SPACES: [char; 6] = [
    '\u{a0}', '\u{2006}', '\u{2007}', '\u{2009}', '\u{200a}', '\u{202f}',
];

/// `text` as it would have been typed: without invisible characters, typographic spaces or the
/// quotes around it, and with ASCII signs and digits. Parsing it is left to the caller.
///
/// ```
/// assert_eq!(mrng_read::pasted::clean("“\u{2212}1\u{202f}000 / 3\u{202c}”"), "-1000/3");
/// ```
pub fn clean(text: &str) -> String {
    let mut number = String::new();
    append(
        &text.chars().filter_map(plain).collect::<String>(),
        &mut number,
    );
    unquote(&mut number);
    number
}

/// The first character of a cleaned `number` that is out of place, and the cure, in words. Call it
/// once a parser has refused the number. `calculator` says how to pass on a result of `bc`.
pub fn fault(number: &str, calculator: &str) -> Option<String> {
    let (index, found) = misplaced(number)?;
    let is_operator = |&(index, symbol): &(usize, char)| {
        "^*×÷·√!(".contains(symbol) || index > 0 && "+-/".contains(symbol)
    };
    // In `2 + 3` and `sqrt(2)`, the operator tells more than what stands before it.
    let mut rest = number.char_indices().skip_while(|&(at, _)| at < index);
    let next = rest.find(|&(_, symbol)| symbol != ' ' && !symbol.is_alphabetic());
    let (index, found) = next.filter(is_operator).unwrap_or((index, found));
    let cure = match found {
        _ if is_operator(&(index, found)) => {
            &format!("expressions are not evaluated, so {calculator}")
        }
        ',' => "write a point for a decimal comma, and group digits with _ if at all",
        ' ' | '\'' | '.' => "give one number, and group its digits with _ if at all",
        _ => "write digits, with a sign, a point or an exponent if need be, as in -1.5e3",
    };
    let code = match found.is_ascii_graphic() {
        true => String::new(),
        false => format!(" (U+{:04X})", u32::from(found)),
    };
    let position = number[..index].chars().count() + 1;
    Some(format!(
        "unexpected {found:?}{code} at character {position}; {cure}"
    ))
}

/// The first character that fits no decimal, binary or hexadecimal number, nor a fraction of two.
fn misplaced(number: &str) -> Option<(usize, char)> {
    let (mut term, mut radix, mut has_point, mut exponent) = (0, 10, false, None);
    number.char_indices().find(|&(index, symbol)| {
        let (before, after) = (&number[term..index], &number[index + symbol.len_utf8()..]);
        let is_digit = |symbol: char| symbol.is_digit(exponent.map_or(radix, |_| 10));
        let follows_digit = before.trim_end_matches('.').ends_with(is_digit);
        match symbol {
            _ if is_digit(symbol) => {}
            '+' | '-' if before.is_empty() || exponent == Some(index) => {}
            '_' if before.ends_with(is_digit) && after.starts_with(is_digit) => {}
            '.' if !has_point && exponent.is_none() => has_point = true,
            'x' | 'X' if matches!(before, "0" | "+0" | "-0") => radix = 16,
            'b' | 'B' if matches!(before, "0" | "+0" | "-0") => radix = 2,
            'p' | 'P' if radix == 10 => return true,
            'e' | 'E' | 'p' | 'P' | '@' if follows_digit && exponent.is_none() => {
                exponent = Some(index + 1);
            }
            '/' if follows_digit && term == 0 => {
                (term, radix, has_point, exponent) = (index + 1, 10, false, None);
            }
            _ => return true,
        }
        false
    })
}

/// The ASCII character that `symbol` stands for, if any, or `None` if it shows nothing.
fn plain(symbol: char) -> Option<char> {
    match symbol {
        // Hints for line breaks, marks of direction, variation selectors and the byte-order mark.
        '\u{ad}' | '\u{200b}'..='\u{200d}' | '\u{2060}' => None,
        '\u{61c}' | '\u{200e}' | '\u{200f}' | '\u{202a}'..='\u{202e}' => None,
        '\u{2066}'..='\u{2069}' | '\u{fe00}'..='\u{fe0f}' | '\u{feff}' => None,
        '\u{2212}' | '\u{2010}'..='\u{2013}' | '\u{fe63}' => Some('-'),
        '\u{2044}' | '\u{2215}' => Some('/'),
        '‘' | '’' => Some('\''),
        '“' | '”' => Some('"'),
        // Full-width forms.
        '\u{ff01}'..='\u{ff5e}' => char::from_u32(u32::from(symbol) - 0xfee0),
        _ => Some(symbol),
    }
}

/// A whole file without colours or invisible characters, and with ASCII signs and digits.
pub(crate) fn plain_text(mut text: String) -> Result<String, Error> {
    // PARI/GP colours its results even in a file, with codes such as `ESC[0;35m`.
    if text.contains('\x1b') {
        let mut in_code = false;
        text.retain(|symbol| {
            let is_code = symbol == '\x1b' || in_code && "[0123456789;m".contains(symbol);
            in_code = is_code && symbol != 'm';
            !is_code
        });
    }
    if text.is_ascii() {
        return Ok(text);
    }
    let mut result = crate::error::string_with_room(text.len())?;
    result.extend(text.chars().filter_map(plain));
    Ok(result)
}

/// Appends a line of plain text, keeping of its spaces only those that part two numbers or words.
pub(crate) fn append(line: &str, number: &mut String) {
    // With no early exit, the test is vectorised.
    let is_solid = |all, byte: u8| all & (byte > b' ') & byte.is_ascii();
    if line.bytes().fold(true, is_solid) {
        return number.push_str(line);
    }
    let is_gap = |symbol: char| symbol.is_whitespace() && !GROUP_SPACES.contains(&symbol);
    let words = line.trim().split(is_gap).filter(|word| !word.is_empty());
    for (index, word) in words.enumerate() {
        if index > 0 && !number.ends_with(['/', '-', '+']) && !word.starts_with('/') {
            number.push(' ');
        }
        number.extend(word.split(GROUP_SPACES));
    }
}

pub(crate) fn unquote(number: &mut String) {
    number.truncate(number.trim_end_matches(['"', '\'']).len());
    number.drain(..number.len() - number.trim_start_matches(['"', '\'']).len());
}
