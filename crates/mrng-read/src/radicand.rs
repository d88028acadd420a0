//! A file that holds one number, perhaps wrapped over lines.

use std::io::Read;

use crate::error::string_with_room;
use crate::{Error, Text, pasted};

/// Lines this wide are a wrapped number. Two narrower ones may as well be two numbers.
const WRAPPED_WIDTH: usize = 20;

/// The same, where there are three lines or more.
const WRAPPED_WIDTH_OF_MANY: usize = 10;

/// The one number in a file, on one line, for the caller to parse.
///
/// Lines are joined where they end in a backslash, as `bc` writes them, or where they were wrapped:
/// all have one width, but for a shorter last one. Quotes around the number, blank lines around it
/// and lines that start with `#` are dropped.
///
/// ```
/// use mrng_read::{Text, radicand};
///
/// assert_eq!(radicand(Text::new(&b"-1234\\\r\n56 / 7\r\n"[..])?)?, "-123456/7");
/// assert!(radicand(Text::new(&b"144\n169\n"[..])?).is_err());
/// # Ok::<(), mrng_read::Error>(())
/// ```
///
/// # Errors
/// If the file is not text, or holds no number, or seems to hold two.
pub fn radicand(text: Text<impl Read>) -> Result<String, Error> {
    radicand_with_note(text).map(|(number, _)| number)
}

/// As [`radicand`], with a note if lines were joined that no backslash or sign joins.
///
/// # Errors
/// As for [`radicand`].
pub fn radicand_with_note(text: Text<impl Read>) -> Result<(String, Option<String>), Error> {
    let text = pasted::plain_text(text.into_string()?)?;
    let lines = || {
        let trimmed = (1..).zip(text.lines().map(str::trim));
        trimmed.filter(|(_, line)| !line.is_empty() && !line.starts_with('#'))
    };
    let count = lines().count();
    let mut number = string_with_room(text.len())?;

    let mut wrap = Wrap::default();
    let mut is_assumed = false;
    let mut previous: Option<(u64, &str)> = None;
    for (line_number, line) in lines() {
        if let Some((previous_number, previous)) = previous
            && !is_plainly_continued(previous, line)
        {
            is_assumed = true;
            let is_fraction = previous.ends_with('.') && line.len() >= WRAPPED_WIDTH_OF_MANY;
            if !is_fraction && !wrap.continues(previous, line, line_number - previous_number, count)
            {
                return Err(Error::Ambiguous(format!(
                    "line {line_number} seems to start a second number; keep one number in the \
                     file, and if it is one, end each line but the last with a backslash"
                )));
            }
        }
        let start = number.len();
        pasted::append(line.trim_end_matches('\\'), &mut number);
        let mut words = number[start..].split(' ').skip(1);
        if words
            .next()
            .is_some_and(|word| word.starts_with(char::is_alphanumeric))
        {
            let cause = "a space parts two numbers or words; keep one number in the file, and \
                         group its digits with _ if at all";
            return Err(Error::on_line(line_number, cause));
        }
        previous = Some((line_number, line));
    }
    pasted::unquote(&mut number);
    if number.is_empty() {
        let message = "it holds no number; put one in it, such as 2 or 0.51";
        return Err(Error::Invalid(message.into()));
    }
    let note =
        format!("joined {count} lines into one number; if they are a list, give one at a time");
    Ok((number, is_assumed.then_some(note)))
}

fn is_plainly_continued(previous: &str, line: &str) -> bool {
    previous.ends_with(['\\', '/', '_', '-', '+']) || line.starts_with('/')
}

/// The width of the wrapped lines and the step between their numbers, once they are known.
#[derive(Default)]
struct Wrap(Option<(usize, u64)>);

impl Wrap {
    fn continues(&mut self, previous: &str, line: &str, step: u64, lines: usize) -> bool {
        let (width, usual_step) = *self.0.get_or_insert((previous.len(), step));
        let is_wrapped = match lines {
            ..=2 => width >= WRAPPED_WIDTH && step == 1,
            _ => width >= WRAPPED_WIDTH_OF_MANY && step == usual_step,
        };
        is_wrapped && previous.len() == width && line.len() <= width
    }
}
