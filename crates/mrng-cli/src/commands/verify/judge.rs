//! Compares a file's digits with the root's.

use anyhow::Result;
use mrng::root::{Base, Engine, MAX_DIGITS, Radicand, Root, Rounding};

use crate::parse::digit_file::DigitFile;

/// A run of digits, with zeros implied on both sides.
#[derive(Debug)]
pub(super) struct Digits {
    /// Has no leading zero.
    text: String,
    /// The decimal place of the last digit: 1 for tenths, 0 for units, −1 for tens.
    pub(super) last_place: i64,
}

impl Digits {
    fn of(root: &Root) -> Self {
        let all = [root.integer_digits(), root.fraction_digits()].concat();
        Self {
            text: all.trim_start_matches('0').to_owned(),
            last_place: root.fraction_digits().len() as i64,
        }
    }

    pub(super) fn len(&self) -> usize {
        self.text.len()
    }

    pub(super) fn first_place(&self) -> i64 {
        self.last_place + 1 - self.text.len() as i64
    }

    pub(super) fn at(&self, place: i64) -> char {
        let index = usize::try_from(place - self.first_place()).ok();
        let digit = index.and_then(|index| self.text.as_bytes().get(index));
        digit.map_or('0', |&digit| digit.into())
    }

    /// The digits up to `place`, and those after it.
    fn split_after(&self, place: i64) -> (&str, &str) {
        let kept = (place + 1 - self.first_place()).clamp(0, self.text.len() as i64);
        self.text.split_at(kept as usize)
    }
}

/// The two numbers, and how they relate.
#[derive(Debug)]
pub(super) struct Comparison {
    pub(super) file: Digits,
    /// Truncated at the file's last place, but never before the units.
    pub(super) root: Digits,
    pub(super) sign_is_right: bool,
    /// The roundings of the root that give the file's digits. All three do if it is exact.
    pub(super) roundings: Vec<Rounding>,
}

impl Comparison {
    pub(super) fn new(
        engine: &mut Engine,
        radicand: &Radicand,
        degree: u32,
        written: DigitFile,
    ) -> Result<Self> {
        let mut root_to = |decimals: i64, rounding| {
            let decimals = usize::try_from(decimals.max(0)).unwrap_or(usize::MAX);
            engine.root_with(radicand, degree, decimals, Base::Decimal, rounding)
        };
        let last_place = match written.last_place {
            // With an exponent, a zero could otherwise claim nothing and be right.
            Some(place) if written.digits.is_empty() => place.max(0),
            Some(place) => place,
            None => infer_last_place(&written.digits, |places| root_to(places, Rounding::Down))?,
        };
        let truncated = root_to(last_place, Rounding::Down)?;
        let root = Digits::of(&truncated);
        let (down, dropped) = root.split_after(last_place);
        let is_exact = truncated.is_exact() && dropped.bytes().all(|digit| digit == b'0');
        let nearest_is_up = if last_place >= 0 {
            root_to(last_place, Rounding::Nearest)?.as_str() != truncated.as_str()
        } else {
            let only_next_digit = dropped.trim_end_matches('0').len() == 1;
            let is_even = !down.ends_with(['1', '3', '5', '7', '9']);
            match root.at(last_place + 1) {
                '5' => !(truncated.is_exact() && only_next_digit && is_even),
                next => next > '5',
            }
        };

        let (is_down, is_above) = (written.digits == down, written.digits == successor(down));
        let roundings = [
            (Rounding::Down, false),
            (Rounding::Nearest, nearest_is_up),
            (Rounding::Up, !is_exact),
        ]
        .into_iter()
        .filter(|&(_, goes_up)| if goes_up { is_above } else { is_down })
        .map(|(rounding, _)| rounding)
        .collect();
        // Truncated to zero, a root loses its sign.
        let is_negative = root_to(0, Rounding::Up)?.is_negative();
        Ok(Self {
            sign_is_right: written.digits.is_empty() || written.negative == is_negative,
            file: Digits {
                text: written.digits,
                last_place,
            },
            root,
            roundings,
        })
    }

    pub(super) fn is_right(&self, accepted: &[Rounding]) -> bool {
        self.sign_is_right && self.roundings.iter().any(|found| accepted.contains(found))
    }

    /// The first place where the file differs from the truncated root.
    pub(super) fn first_difference(&self) -> Option<i64> {
        let start = self.file.first_place().min(self.root.first_place());
        (start..=self.file.last_place).find(|&place| self.file.at(place) != self.root.at(place))
    }
}

/// Bare digits start where the root's first significant digit stands, and reach at least the units.
fn infer_last_place<E>(
    digits: &str,
    mut truncated_to: impl FnMut(i64) -> Result<Root, E>,
) -> Result<i64, E> {
    let mut places = 0;
    loop {
        let truncated = truncated_to(places)?;
        let root = Digits::of(&truncated);
        if !root.text.is_empty() && !digits.is_empty() {
            // 9.9996 may have been rounded to 10.000, which starts one place earlier.
            let carried = root.text.starts_with('9') && digits.trim_end_matches('0') == "1";
            return Ok((root.first_place() + digits.len() as i64 - 1 - i64::from(carried)).max(0));
        }
        if digits.is_empty() || truncated.is_exact() || places == MAX_DIGITS as i64 {
            return Ok(0);
        }
        places = (4 * places + 16).min(MAX_DIGITS as i64);
    }
}

/// The digits of the next whole number.
fn successor(digits: &str) -> String {
    let mut next = digits.trim_end_matches('9').to_owned();
    let nines = digits.len() - next.len();
    let raised = next.pop().map_or('1', |digit| (digit as u8 + 1).into());
    next.push(raised);
    next + &"0".repeat(nines)
}
