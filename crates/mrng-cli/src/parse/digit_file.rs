//! A file that holds one decimal number, as arbitrary-precision programs and people write it.

use std::borrow::Cow;
use std::io::BufRead;

use anyhow::{Context, Result, bail, ensure};

/// How Python shows the numbers of gmpy2 and mpmath.
const WRAPPERS: [&str; 4] = ["mpfr('", "mpf('", "mpz(", "(mpz("];

#[derive(Debug, PartialEq, Eq)]
pub(crate) struct DigitFile {
    pub(crate) negative: bool,
    /// ASCII digits with no leading zero, and so none at all for zero.
    pub(crate) digits: String,
    /// The decimal place of the last digit: 2 for `1.41`, −3 for `1.41e5`. `None` for bare digits,
    /// which may be scaled by any power of ten.
    pub(crate) last_place: Option<i64>,
    /// How many lines of other text stood before and after the number.
    pub(crate) skipped_lines: u64,
}

impl DigitFile {
    /// Reads text whose lines end in LF.
    pub(crate) fn parse(text: impl BufRead) -> Result<Self> {
        let mut number = Number::default();
        let mut skipped_lines = 0;
        let mut text_after_number = None;
        for (line_number, line) in (1_u64..).zip(text.split(b'\n')) {
            let line = without_colours(decode(line?));
            let line = line.trim().trim_matches('"');
            if line.is_empty() {
                continue;
            }
            let Some(piece) = numeric_part(line) else {
                skipped_lines += 1;
                if !number.digits.is_empty() {
                    text_after_number.get_or_insert(line_number);
                }
                continue;
            };
            if let Some(text_line) = text_after_number {
                bail!("line {text_line} interrupts the digits; keep one number in the file");
            }
            let pushed = piece.chars().try_for_each(|symbol| number.push(symbol));
            pushed.with_context(|| format!("line {line_number}"))?;
        }
        number.finish(skipped_lines)
    }
}

/// A title in a legacy code page is no error. In the number, the `?` will be.
fn decode(line: Vec<u8>) -> String {
    String::from_utf8(line).unwrap_or_else(|error| {
        let ascii = |&byte: &u8| if byte.is_ascii() { byte.into() } else { '?' };
        error.as_bytes().iter().map(ascii).collect()
    })
}

/// PARI/GP colours its results even in a file, with codes such as `ESC[0;35m`.
fn without_colours(mut line: String) -> String {
    let mut in_code = false;
    line.retain(|symbol| {
        let is_code = symbol == '\x1b' || in_code && "[0123456789;m".contains(symbol);
        in_code = is_code && symbol != 'm';
        !is_code
    });
    line
}

/// A stray letter among digits is damage, so a word takes two.
fn has_word(text: &str) -> bool {
    let mut runs = text.split(|symbol: char| !symbol.is_alphabetic());
    runs.any(|run| run.chars().nth(1).is_some())
}

/// The number's share of a line, or `None` for a title or a program's chatter. A line that starts
/// like a number always counts as one, so that damaged digits are never skipped.
fn numeric_part(line: &str) -> Option<Cow<'_, str>> {
    let line = match line.split_once('=') {
        // PARI/GP's `%1 = 14142`, or `sqrt(2) = 1.4142`; but not `digits = 100`.
        Some((label, value)) if label.starts_with('%') || value.contains('.') => {
            Some(value.trim_start()).filter(|value| !has_word(value))?
        }
        _ => line,
    };
    if let Some(inside) = WRAPPERS.iter().find_map(|open| line.strip_prefix(open)) {
        return inside.split(['\'', ')']).next().map(Cow::Borrowed);
    }
    // gmpy2's `digits()`: the mantissa after an implied point, the exponent, the precision.
    if let Some((mantissa, rest)) = line.strip_prefix("('").and_then(|l| l.split_once("',")) {
        let (sign, mantissa) = mantissa.split_at(usize::from(mantissa.starts_with('-')));
        let exponent = rest.split(',').next()?;
        return Some(format!("{sign}.{mantissa}e{exponent}").into());
    }
    let starts_like_number = line.starts_with(|c: char| c.is_ascii_digit());
    let is_numeric = !has_word(line) && line.contains(|c: char| c.is_ascii_digit());
    let line = line.trim_end_matches('\\');
    let line = line
        .strip_suffix("...")
        .or(line.strip_suffix('…'))
        .unwrap_or(line);
    (starts_like_number || is_numeric).then_some(line.into())
}

/// How often a point or a comma occurred, and after how many digits it last did.
#[derive(Clone, Copy, Default)]
struct Mark {
    count: u64,
    position: usize,
}

/// The number so far.
#[derive(Default)]
struct Number {
    sign: Option<char>,
    digits: String,
    point: Mark,
    comma: Mark,
    exponent: Option<String>,
}

impl Number {
    fn push(&mut self, symbol: char) -> Result<()> {
        let symbol = if symbol == '−' { '-' } else { symbol };
        let position = self.digits.len();
        let at_start = position == 0 && self.sign.is_none() && self.point.count == 0;
        match (symbol, &mut self.exponent) {
            ('0'..='9', None) => self.digits.push(symbol),
            _ if symbol.is_whitespace() || "_'’".contains(symbol) => {}
            ('0'..='9' | '+' | '-', Some(exponent)) => exponent.push(symbol),
            ('+' | '-', None) if at_start => self.sign = Some(symbol),
            ('e' | 'E', None) if position > 0 => self.exponent = Some(String::new()),
            ('.' | ',', None) => {
                let mark = if symbol == '.' {
                    &mut self.point
                } else {
                    &mut self.comma
                };
                let count = mark.count + 1;
                *mark = Mark { count, position };
            }
            _ => bail!(
                "unexpected {symbol:?} after {position} digits; the file must hold one decimal \
                 number, such as 1.7099 or 0.17099e1"
            ),
        }
        Ok(())
    }

    fn finish(mut self, skipped_lines: u64) -> Result<DigitFile> {
        ensure!(
            !self.digits.is_empty(),
            "it holds no number; put the digits, such as 1.7099, on lines of their own"
        );
        // A mark that recurs separates groups. Of two that do not, the first does: 1,234.5.
        let single = [self.comma, self.point]
            .into_iter()
            .filter(|mark| mark.count == 1);
        let point = single.map(|mark| mark.position).max();
        ensure!(
            point.is_some() || self.point.count == 0,
            "it holds {} decimal points; keep one number in the file",
            self.point.count
        );
        let exponent = self.exponent.map(|text| text.parse::<i32>()).transpose();
        let exponent = exponent.ok().context(
            "its exponent is malformed or too large; end the number as in 0.17099e1, and keep one \
             number in the file",
        )?;
        let decimals = point.map(|position| (self.digits.len() - position) as i64);
        let last_place = match exponent {
            Some(exponent) => Some(decimals.unwrap_or(0) - i64::from(exponent)),
            None => decimals,
        };
        let leading_zeros = self.digits.len() - self.digits.trim_start_matches('0').len();
        self.digits.drain(..leading_zeros);
        Ok(DigitFile {
            negative: self.sign == Some('-'),
            digits: self.digits,
            last_place,
            skipped_lines,
        })
    }
}
