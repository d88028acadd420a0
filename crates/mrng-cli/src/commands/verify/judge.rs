//! Compares digits with the root's. The work follows how many there are, not what they claim.

use std::cmp::Ordering;

use anyhow::Result;
use mrng::root::{Base, Degree, Engine, MAX_DIGITS, Radicand, Request, Root, Rounding};

use super::digits::{Digits, common_length, is_successor, is_zero};

/// So many digits of the root are computed first. They settle most wrong files.
const LEAD_DIGITS: usize = 96;

/// A difference within this many leaves enough of them to show around it.
const EARLY_DIGITS: usize = 64;

/// So many are computed beyond the file's, to compare with digits that the reader skipped.
pub(super) const FURTHER_DIGITS: usize = 8;

/// One root, in one base.
pub(super) struct Judge<'a> {
    engine: &'a mut Engine,
    radicand: &'a Radicand,
    degree: Degree,
    pub(super) base: Base,
    /// The first digits of the root.
    pub(super) lead: Digits<'static>,
    lead_is_exact: bool,
    pub(super) is_negative: bool,
}

/// The two numbers, and how they relate.
#[derive(Debug)]
pub(super) struct Comparison<'a> {
    pub(super) base: Base,
    pub(super) file: Digits<'a>,
    /// Truncated, beyond the file's last place or its first wrong one.
    pub(super) root: Digits<'static>,
    pub(super) sign_is_right: bool,
    /// The roundings of the root that give the file's digits. All do if it is exact.
    pub(super) roundings: Vec<Rounding>,
}

impl<'a> Judge<'a> {
    pub(super) fn new(
        engine: &'a mut Engine,
        radicand: &'a Radicand,
        degree: Degree,
        base: Base,
    ) -> Result<Self> {
        let request = Request::significant(LEAD_DIGITS).base(base);
        let lead = engine.root_as(
            radicand,
            degree.numerator(),
            request.power(degree.denominator()),
        )?;
        Ok(Self {
            engine,
            radicand,
            degree,
            base,
            lead: Digits::of(&lead)?,
            lead_is_exact: lead.is_exact(),
            is_negative: lead.is_negative(),
        })
    }

    pub(super) fn in_base(&mut self, base: Base) -> Result<Judge<'_>> {
        Judge::new(self.engine, self.radicand, self.degree, base)
    }

    pub(super) fn compare<'f>(
        &mut self,
        file: Digits<'f>,
        negative: bool,
    ) -> Result<Comparison<'f>> {
        let (mut root, mut roundings) = (self.lead.clone(), Vec::new());
        if self.may_be_right(&file) {
            let dropped;
            (root, dropped) = self.truncated(file.last_place)?;
            let (down, _) = root.split_after(file.last_place);
            let is_odd = down.ends_with(['1', '3', '5', '7', '9', 'b', 'd', 'f']);
            let is_down = file.text == down;
            let is_above = is_successor(&file.text, down, self.base.into());
            let goes_up = |rounding| {
                dropped.is_some_and(|half| match rounding {
                    Rounding::Up => true,
                    Rounding::Floor => self.is_negative,
                    Rounding::Ceiling => !self.is_negative,
                    Rounding::Nearest => half.is_gt() || half.is_eq() && is_odd,
                    Rounding::HalfUp => half.is_ge(),
                    Rounding::HalfDown => half.is_gt(),
                    _ => false,
                })
            };
            let gives_file =
                |&rounding: &Rounding| if goes_up(rounding) { is_above } else { is_down };
            roundings.extend(Rounding::ALL.iter().copied().filter(gives_file));
        }
        Ok(Comparison {
            base: self.base,
            sign_is_right: file.text.is_empty() || negative == self.is_negative,
            file,
            root,
            roundings,
        })
    }

    /// How many significant digits the root has up to `place`.
    fn digits_to(&self, place: i64) -> usize {
        let digits = self.lead.first_place().map_or(0, |first| place + 1 - first);
        usize::try_from(digits.max(0)).unwrap_or(usize::MAX)
    }

    fn may_be_right(&self, file: &Digits<'_>) -> bool {
        let length = self.digits_to(file.last_place);
        let common = common_length(&file.text, &self.lead.text);
        // Rounding up changes an early digit only by a carry, which leaves zeros behind it.
        let is_carried = || is_zero(file.text.get(common + 1..).unwrap_or_default());
        (length..=length.saturating_add(1)).contains(&file.text.len())
            && (common >= EARLY_DIGITS || is_carried())
    }

    /// The root to `place` or beyond, and how what follows `place` compares with half a unit of it,
    /// unless it is zero.
    fn truncated(&mut self, place: i64) -> Result<(Digits<'static>, Option<Ordering>)> {
        let length = self.digits_to(place);
        let (digits, is_exact) = if length + FURTHER_DIGITS <= LEAD_DIGITS {
            (self.lead.clone(), self.lead_is_exact)
        } else if length < MAX_DIGITS {
            let root = self.root(Request::significant(
                MAX_DIGITS.min(length + FURTHER_DIGITS),
            ))?;
            (Digits::of(&root)?, root.is_exact())
        } else {
            return self.truncated_at_limit(place, length);
        };
        let radix = u32::from(self.base);
        let next = digits.at(place + 1).to_digit(radix).unwrap_or(0);
        let has_more = !is_exact || !is_zero(digits.split_after(place + 1).1);
        let half = (2 * next + u32::from(has_more)).cmp(&radix);
        Ok((digits, (next > 0 || has_more).then_some(half)))
    }

    /// As `truncated`, where no further digit can be asked for, so that roundings must tell.
    fn truncated_at_limit(
        &mut self,
        place: i64,
        length: usize,
    ) -> Result<(Digits<'static>, Option<Ordering>)> {
        let request = match usize::try_from(place) {
            Ok(places) if length > MAX_DIGITS => Request::digits(places),
            _ => Request::significant(length),
        };
        let down = self.root(request)?;
        let (digits, ternary) = (Digits::of(&down)?, down.ternary());
        drop(down);
        let mut goes_up =
            |rounding| anyhow::Ok(self.root(request.rounding(rounding))?.ternary() != ternary);
        let half = match (goes_up(Rounding::HalfUp)?, goes_up(Rounding::HalfDown)?) {
            (false, _) => Ordering::Less,
            (true, false) => Ordering::Equal,
            (true, true) => Ordering::Greater,
        };
        Ok((digits, ternary.is_ne().then_some(half)))
    }

    fn root(&mut self, request: Request) -> Result<Root> {
        let request = request.base(self.base).power(self.degree.denominator());
        Ok(self
            .engine
            .root_as(self.radicand, self.degree.numerator(), request)?)
    }
}

impl Comparison<'_> {
    pub(super) fn is_right(&self, accepted: &[Rounding]) -> bool {
        self.sign_is_right && self.roundings.iter().any(|found| accepted.contains(found))
    }

    /// The place of the first digit of either number.
    pub(super) fn first_place(&self) -> Option<i64> {
        self.file
            .first_place()
            .into_iter()
            .chain(self.root.first_place())
            .min()
    }

    /// The first place where the file differs from the truncated root.
    pub(super) fn first_difference(&self) -> Option<i64> {
        (self.first_place()?..=self.file.last_place)
            .find(|&place| self.file.at(place) != self.root.at(place))
    }
}
