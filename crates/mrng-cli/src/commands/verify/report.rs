//! Puts a comparison into words.

use mrng::root::Rounding;

use super::judge::{Comparison, Digits};

/// Digits shown on each side of a wrong one.
const CONTEXT: i64 = 10;

/// A difference this near the end is usually the other program's working precision.
const GUARD_DIGITS: i64 = 3;

pub(super) fn right(comparison: &Comparison) -> String {
    let extent = match comparison.file.last_place {
        decimals @ 0.. => counted(decimals as u64, "decimal"),
        _ => counted(comparison.file.len() as u64, "significant digit"),
    };
    format!("right: {extent}, {}", ending(&comparison.roundings))
}

pub(super) fn wrong(comparison: &Comparison) -> String {
    let Comparison { file, root, .. } = comparison;
    if !comparison.sign_is_right {
        return "wrong sign: the root has the sign of its radicand".to_owned();
    }
    let Some(place) = comparison.first_difference() else {
        let found = ending(&comparison.roundings);
        return format!("wrong last digit: it is {found}, not rounded as --round asks");
    };
    let position = match place {
        1.. => format!("decimal {place}"),
        _ => format!("digit {} before the point", 1 - place),
    };
    let start = file.first_place().min(root.first_place()).min(0);
    let mut report = format!(
        "wrong at {position}: the file has {}, the root has {}\n  file  {}\n  root  {}",
        file.at(place),
        root.at(place),
        in_context(file, start, place),
        in_context(root, start, place),
    );
    if let Some(rounding) = comparison.roundings.first() {
        let found = ending(&comparison.roundings);
        report += &format!("\nThe digits are the root {found}; --round {rounding} accepts that.");
    }
    if file.last_place - place < GUARD_DIGITS && place - start > CONTEXT {
        report +=
            "\nOnly the end is wrong. Ask the other program for more precision than it prints.";
    }
    report
}

fn ending(roundings: &[Rounding]) -> &'static str {
    match roundings {
        [Rounding::Down] => "truncated",
        [Rounding::Down, Rounding::Nearest] => "truncated (rounding to nearest gives the same)",
        [Rounding::Nearest, Rounding::Up] => "rounded to nearest",
        [Rounding::Up] => "rounded away from zero",
        _ => "exact",
    }
}

pub(super) fn counted(count: u64, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// The digits around `place` of a number written from `start`, with that one in brackets.
fn in_context(digits: &Digits, start: i64, place: i64) -> String {
    let from = start.max(place - CONTEXT);
    let to = digits.last_place.min(place + CONTEXT);
    let mut text = String::from(if from > start { "..." } else { "" });
    for shown in from..=to {
        if shown == 1 && from < 1 {
            text.push('.');
        }
        if shown == place {
            text.extend(['[', digits.at(shown), ']']);
        } else {
            text.push(digits.at(shown));
        }
    }
    text + if to < digits.last_place { "..." } else { "" }
}
