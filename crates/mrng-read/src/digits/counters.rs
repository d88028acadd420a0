//! Blanks the column that counts digits or lines, as in an OEIS b-file or a printed table.

use std::ops::Range;

use super::guess::{LEFT_OUT, offset, refuse};
use crate::Error;
use crate::error::reserve;

/// Groups of digits may count by chance, but not for so many lines.
const TELLING_ROWS: usize = 8;

/// No table has lines of more bytes.
const MAX_WIDTH: usize = 10_000;

const MISCOUNTED: &str =
    "this line does not go on with the count of those above; mend it, or leave it out with --lines";

/// A line as a counter and the digits beside it.
#[derive(Clone)]
struct Row {
    span: Range<usize>,
    counter: i64,
    /// How many digits it has in all, and after any point.
    digits: [i64; 2],
    /// Whether a colon or brackets set the counter off.
    is_marked: bool,
    /// Whether its groups are too wide to count by chance, or it has one digit, as in a b-file.
    stands_out: bool,
}

/// How much a counter may grow from a row to the next: by one, or by the digits of either.
type Step = fn(&Row, &Row) -> [i64; 2];
const STEPS: [Step; 3] = [|_, _| [1, 1], |row, _| row.digits, |_, next| next.digits];

/// Tells whether there was such a column.
pub(super) fn blank(text: &mut String) -> Result<bool, Error> {
    let spans = find(text)?;
    for span in &spans {
        text.replace_range(span.clone(), &" ".repeat(span.len()));
    }
    Ok(!spans.is_empty())
}

fn find(text: &str) -> Result<Vec<Range<usize>>, Error> {
    let is_letter = |byte: u8| matches!(byte, b'g'..=b'z' | b'G'..=b'Z');
    let has_word = |line: &str| line.len() > MAX_WIDTH || line.bytes().any(is_letter);
    let mut lines = text.lines().filter(|line| !line.trim().is_empty());
    let mut run = 0;
    while let Some(first) = lines.next() {
        // Of lines without words, only a year and the integer part may stand above the column.
        run = if has_word(first) { 0 } else { run + 1 };
        let may_be_top = run <= 3 && first.len() <= MAX_WIDTH;
        let columns = [true, false].map(|is_left| STEPS.map(|step| (is_left, step)));
        for &(is_left, step) in columns.as_flattened().iter().filter(|_| may_be_top) {
            let Some(top) = Row::of(text, first, is_left) else {
                continue;
            };
            let (mut spans, mut above, mut stray) = (vec![top.span.clone()], top.clone(), None);
            for line in lines.clone().take_while(|line| !has_word(line)) {
                let row = Row::of(text, line, is_left);
                let is_marked = row.as_ref().is_some_and(|row| row.is_marked);
                let counts = |row: &Row| step(&above, row).contains(&(row.counter - above.counter));
                let Some(row) = row.filter(counts) else {
                    // Where counters are marked, the last line may do without one.
                    stray = Some(line).filter(|_| is_marked == top.is_marked);
                    break;
                };
                reserve(&mut spans, 1)?;
                spans.push(row.span.clone());
                above = row;
            }
            let is_early = top.counter <= top.digits[0] + 1;
            let is_likely = top.is_marked || top.stands_out && is_early && stray.is_none();
            let is_late = !is_early && above.counter - top.counter >= spans.len() as i64;
            let is_tail = || is_late && !text[..top.span.start].contains('.');
            return match stray {
                _ if spans.len() < if is_likely { 2 } else { TELLING_ROWS } => continue,
                Some(line) => Err(refuse(text, offset(text, line), MISCOUNTED)),
                None if is_tail() => Err(refuse(text, top.span.start, LEFT_OUT)),
                None => Ok(spans),
            };
        }
    }
    Ok(Vec::new())
}

impl Row {
    fn of(text: &str, line: &str, is_left: bool) -> Option<Self> {
        let is_gap = |symbol: char| symbol.is_whitespace() || ",;:|#()[]\"".contains(symbol);
        // A counter that is set off may have commas of its own.
        let keeps_commas = line.contains([':', '(', '[']);
        let parts = |symbol| is_gap(symbol) && !(keeps_commas && symbol == ',');
        let (start, inner) = (offset(text, line), line.trim_matches(is_gap));
        let (counter, rest) = match is_left {
            true => inner.split_once(parts)?,
            false => inner.rsplit_once(parts).map(|(rest, last)| (last, rest))?,
        };
        let rest = rest.trim_matches(is_gap);
        let span = match is_left {
            true => start..offset(text, rest),
            false => offset(text, rest) + rest.len()..start + line.len(),
        };
        let count = |part: &str| part.bytes().filter(u8::is_ascii_hexdigit).count() as i64;
        let value = Some(counter).filter(|counter| counter.len() < 14)?;
        let is_set_off = text[span.clone()].contains([':', '#', '(', '[']);
        Some(Self {
            counter: value.replace(',', "").parse::<i32>().ok()?.into(),
            digits: [count(rest), count(rest.rsplit('.').next()?)],
            is_marked: is_set_off && counter.len() <= rest.len(),
            stands_out: rest.rsplit(is_gap).next()?.len() > 2 || is_left && rest.len() == 1,
            span,
        })
    }
}
