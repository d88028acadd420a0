//! Withholds "wrong" where other numbers, such as counters, may stand among the groups of digits.
//!
//! A number with just the width and the separator of a group cannot be told from one by its looks.
//! It shows in that the digits are right without it.

use anyhow::{Result, bail};
use mrng_read::{DigitFile, Guess};

use super::digits::{common_length, is_successor};
use super::guesses::advice;
use super::judge::Comparison;

/// A counter or a timestamp has no more digits than this.
const MAX_STRAY: usize = 20;

/// If so many digits are right after a group is left out, that is no accident.
const TELLING_DIGITS: usize = 12;

/// So many groups are enough to hold those digits, with a stray one after each.
const REACH: usize = 2 * TELLING_DIGITS + 4;

#[derive(Clone, Copy)]
struct Group<'a> {
    digits: &'a str,
    /// How many digits, and how many bytes of the number's text, stand before it.
    index: usize,
    offset: usize,
    /// Whether it could be another number.
    may_stray: bool,
}

pub(super) fn check(file: &DigitFile, comparison: &Comparison<'_>) -> Result<()> {
    let Some((start, text)) = file.groups.as_ref().filter(|_| comparison.sign_is_right) else {
        return Ok(());
    };
    let is_bare = file.last_places.is_empty();
    if !is_bare && comparison.file.first_place() != comparison.root.first_place() {
        return Ok(());
    }
    let (root, zeros) = (&comparison.root, "0".repeat(file.leading_zeros));
    let (written, padded) = (zeros.clone() + &file.digits, zeros + &root.text);
    // Bare digits may start at the point, and their leading zeros may be a counter's.
    let readings = [&padded, root.split_after(0).1, &root.text];
    for &truth in &readings[..if is_bare { 3 } else { 1 }] {
        let right = common_length(&written, truth);
        // The stray group holds the first difference, or is the one before and agrees by chance.
        let mut near = Vec::new();
        for group in groups(text, &written, file.base) {
            if group.index <= right && near.len() > 1 {
                near.remove(0);
            }
            near.push(group);
            if near.len() == REACH {
                break;
            }
        }
        let Some(differing) = near.iter().rfind(|group| group.index <= right) else {
            continue;
        };
        // A wrong digit here and there is just that.
        let pairs = written.bytes().zip(truth.bytes()).skip(right);
        let pairs = pairs
            .take(2 * MAX_STRAY)
            .filter(|(one, other)| one != other);
        let is_unlike = pairs.count() > (differing.digits.len() / 2).max(1);
        if !is_unlike && truth == padded {
            break;
        }
        let rest = truth.get(near[0].index..).unwrap_or_default();
        if is_unlike && let Some(stray) = first_stray(&near, rest) {
            let position = start.after(&text[..stray.offset]);
            bail!("{position}: {}", advice(&Guess::Joined(0..0)));
        }
        // So many right digits settle where the number starts.
        if right >= TELLING_DIGITS {
            break;
        }
    }
    Ok(())
}

/// The groups of `text` that make up the digits `written`.
fn groups<'a>(text: &'a str, written: &'a str, radix: u32) -> impl Iterator<Item = Group<'a>> {
    let (mut index, mut end) = (0, 0);
    let runs = text.split(move |symbol: char| !symbol.is_digit(radix));
    runs.filter(|run| !run.is_empty()).filter_map(move |run| {
        // What does not go on with the digits is a counter that the reader knew, or the exponent.
        let digits = written.get(index..index + run.len())?;
        let digits = Some(digits).filter(|digits| digits.eq_ignore_ascii_case(run))?;
        let offset = run.as_ptr().addr() - text.as_ptr().addr();
        let (before, after) = (&text[end..offset], &text[offset + run.len()..]);
        let is_tied = before.contains('.')
            || before.contains("\\\n")
            || after.starts_with('.')
            || end == 0 && after.starts_with(',')
            || before == "," && end == index;
        // Programs that run out of precision pad with these.
        let is_padding =
            run.len() > 2 && ['0', '9'].iter().any(|&it| run.trim_matches(it).is_empty());
        let may_stray = run.len() <= MAX_STRAY && !is_tied && !is_padding;
        let group = Group {
            digits,
            index,
            offset,
            may_stray,
        };
        (index, end) = (index + run.len(), offset + run.len());
        Some(group)
    })
}

/// The first group without which the others go on as `truth` does.
fn first_stray<'a>(groups: &[Group<'a>], truth: &str) -> Option<Group<'a>> {
    let (&group, rest) = groups.split_first()?;
    // A number is more than its strays.
    let is_all = group.index == 0 && rest.len() < 2;
    if group.may_stray && !is_all && go_on(rest, truth, TELLING_DIGITS) {
        return Some(group);
    }
    first_stray(rest, after(group, rest, truth)?)
}

/// Whether `groups` agree with `truth` for `needed` digits or to their end, the first of them
/// always, and the others but for strays that are not neighbours.
fn go_on(groups: &[Group<'_>], truth: &str, needed: usize) -> bool {
    let Some((&group, rest)) = groups.split_first().filter(|_| needed > 0) else {
        return true;
    };
    let needed = needed.saturating_sub(group.digits.len());
    after(group, rest, truth).is_some_and(|truth| {
        go_on(rest, truth, needed) || rest[0].may_stray && go_on(&rest[1..], truth, needed)
    })
}

/// What follows `group` in `truth`, if it stands at the start. Near the end it may be rounded up.
fn after<'t>(group: Group<'_>, rest: &[Group<'_>], truth: &'t str) -> Option<&'t str> {
    let (start, end) = truth.split_at(group.digits.len().min(truth.len()));
    let is_decimal = start.bytes().all(|digit| digit.is_ascii_digit());
    let is_rounded = rest.len() < 2 && is_decimal && is_successor(group.digits, start, 10);
    (!start.is_empty() && group.digits.starts_with(start) || is_rounded).then_some(end)
}
