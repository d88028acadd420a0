//! Finds where the number begins, among titles, settings and prompts.

use super::guess::{Guess, LEFT_OUT, refuse};
use super::kind;
use super::number::Number;
use super::numeral::{Numeral, pattern};
use super::rest::{check_count, is_rival, two_numbers, unexpected};
use crate::Error;

/// How much a number looks like the one that the file is about.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Rank {
    Mention,
    Integer,
    Result,
}

/// The first number of the highest rank.
pub(super) fn find(text: &str, base: Option<u32>) -> Result<Number, Error> {
    // `2^0.5`, `10 × 1.4`, `0.5**2`, `Decimal('0.5').sqrt()`
    let operand = pattern!(r"([\^×]|\\times|[\d)] ?[*/]+)[ ({-]*«|»(\^|\*\*[\d(]|'?\)\.sq)");
    let (mut numerals, mut best, mut best_rank, mut from) = (Vec::new(), None, Rank::Mention, 0);
    while best_rank < Rank::Result
        && let Some(first) = Numeral::find(text, from, base.unwrap_or(10))
    {
        check_count(text, from, numerals.len())?;
        from = first.span.end;
        if first.is(pattern!(r"[a-z]{2}«\d{1,3}([,:]|» +\d+\.\d)")) {
            // A name, as in `sqrt2,1.41` and `M_SQRT2 1.41`.
            from = first.span.start + first.text.find([',', ':']).unwrap_or(first.text.len());
        } else if kind::of(&first).is_none() && !first.is(operand) && first.text.is_ascii() {
            let number = Number::read(text, &first, base)?;
            let rank = rank(&Numeral::at(text, number.span.clone()), &number);
            from = number.span.end.max(first.span.start + 1);
            if rank > best_rank {
                (best_rank, best) = (rank, Some((numerals.len(), number)));
            }
        }
        numerals.push(first);
    }
    let cure = "put the digits, such as 1.7099, on lines of their own, and if they are hexadecimal \
                give --base 16";
    let (index, mut number) = best.ok_or(Error::Invalid(format!("it holds no number; {cure}")))?;
    check_preamble(text, &numerals[..index], &mut number)?;
    Ok(number)
}

fn rank(whole: &Numeral<'_>, number: &Number) -> Rank {
    let after_result_label = pattern!(r"(root|result|answer|sqrt|%|out\[).*[=:≈)].*«[^=]*$");
    match (number.mantissa.digits.len(), number.is_placed()) {
        (12.., _) | (6.., true) => Rank::Result,
        (digits, _) if digits == 0 || !kind::stands_alone(whole) => Rank::Mention,
        (9.., _) | (_, true) => Rank::Result,
        _ if whole.is(after_result_label) => Rank::Result,
        _ => Rank::Integer,
    }
}

/// Fails if one of the numerals `before` the number may be its start, or the root in its place.
fn check_preamble(text: &str, before: &[Numeral<'_>], number: &mut Number) -> Result<(), Error> {
    let (whole, start) = (Numeral::at(text, number.span.clone()), number.span.start);
    let (digits, is_bare) = (number.mantissa.digits.len(), !number.is_placed());
    if is_bare && whole.is(pattern!(r"(\.|\.\. |… ?)«")) {
        return Err(refuse(text, start, LEFT_OUT));
    }
    // Words that may scale it, or a gap before its point, as a counter would leave.
    let scaled = pattern!(r"(exp|power|scale).*«|\w«|» *[a-z\\]|«\d+\s[^»]*\.");
    if whole.is(scaled) || is_bare && text[..start].to_lowercase().contains("last") {
        number.guesses.push((start, Guess::Scale));
    }
    // `x = «`, `x: «`, `x is «` or `(%o1) «`, then any bracket or call such as `mpz(`.
    let is_labelled = whole.is(pattern!(r"([=≈]|: |is |^\W\S+ )\W*(\w+\()?«"));
    for (index, numeral) in before.iter().enumerate() {
        let between = &text[numeral.span.end.min(start)..start];
        let is_above = between.contains('\n');
        let is_unknown = kind::of(numeral).is_none() && !numeral.is(pattern!(r"«(19|20)\d\d»"));
        let is_lone = numeral.is(pattern!(r"^\W*«.*»\W*$"));
        // Only a long number is plainly not the end of another, or the timing of a short one.
        let competes = is_lone && digits <= 16 || is_bare && digits <= 4 && !is_labelled;
        if is_above && (is_rival(numeral, number) || is_unknown && competes) {
            return Err(two_numbers(text, &numeral.span, &number.span));
        }
        // Bare digits may be those after a point that we do not know, as in `1·414`.
        let is_open = !is_above && !is_labelled || numeral.is(pattern!(r"«\d+»(\.|\W?[.,]\W?$)"));
        let is_tied = is_unknown && is_open || !between.contains([' ', '\n', '=']);
        if is_bare && is_tied && index + 1 == before.len() {
            let cure = "write the number in one piece, as in 1.7099, on lines of its own";
            return Err(unexpected(text, numeral.span.end, numeral.text.len(), cure));
        }
        let is_near = is_bare || is_lone || !is_above || kind::hints_at_scale(numeral);
        if is_unknown && is_near || is_bare && numeral.text.len() > 4 {
            number.guesses.push((numeral.span.start, Guess::Scale));
        }
        if is_unknown && digits <= 8 {
            // The root may be that one, in a layout that we do not know.
            number.guesses.push((start, Guess::Joined(0..3)));
        }
    }
    Ok(())
}
