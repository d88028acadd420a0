//! What each rival computed, and the check that all of them computed the same.

/// A result in a form that all rivals share.
pub(crate) enum Answer {
    Exact(String),
    /// Decimal digits that may be one unit off in the last place.
    Approximate(String),
    /// One for each input.
    Each(Vec<Answer>),
    /// The rivals of this row do different work.
    Unchecked,
}

impl Answer {
    fn agrees_with(&self, other: &Self) -> bool {
        use Answer::{Approximate, Each, Exact, Unchecked};
        match (self, other) {
            (Unchecked, _) | (_, Unchecked) => true,
            (Exact(a), Exact(b)) => a == b,
            (Exact(a) | Approximate(a), Exact(b) | Approximate(b)) => within_one_unit(a, b),
            (Each(a), Each(b)) => {
                a.len() == b.len() && a.iter().zip(b).all(|(a, b)| a.agrees_with(b))
            }
            (Each(each), one) | (one, Each(each)) => each.iter().all(|a| a.agrees_with(one)),
        }
    }
}

/// A type in which some library gives a result.
pub(crate) trait ToAnswer {
    fn answer(self) -> Answer;
}

impl<T: ToAnswer, E: std::fmt::Debug> ToAnswer for Result<T, E> {
    fn answer(self) -> Answer {
        self.map_or_else(|error| Answer::Exact(format!("{error:?}")), T::answer)
    }
}

impl<T: ToAnswer> ToAnswer for Option<T> {
    fn answer(self) -> Answer {
        self.map_or_else(|| Answer::Exact("none".into()), T::answer)
    }
}

impl<T: ToAnswer> ToAnswer for (T, T) {
    fn answer(self) -> Answer {
        Answer::Each(vec![self.0.answer(), self.1.answer()])
    }
}

macro_rules! exact_answers {
    ($($($type:ty),+: |$result:ident| $text:expr;)*) => {$($(
        impl ToAnswer for $type {
            fn answer(self) -> Answer {
                let $result = self;
                Answer::Exact($text)
            }
        }
    )+)*};
}

exact_answers! {
    bool, String: |x| x.to_string();
    mrng_root::BigUint, mrng_root::BigInt, mrng_root::num_bigint_04::BigUint: |x| format!("{x:x}");
    rug::Integer, malachite::Natural, dashu_int::UBig: |x| format!("{x:x}");
    mrng_root::Root: |x| x.as_str().replace('.', "");
    mrng_root::Value: |x| format!("{:x}", x.significand());
    rug::Float: |x| format!("{:x}", x.to_integer_exp().expect("a finite root").0);
}

#[cfg(baseline)]
exact_answers! {
    baseline::BigUint, baseline::BigInt: |x| format!("{x:x}");
    baseline::Root: |x| x.as_str().replace('.', "");
}

fn within_one_unit(a: &str, b: &str) -> bool {
    let (low, high) = (a.min(b), a.max(b));
    let (low_head, high_head) = (low.trim_end_matches('9'), high.trim_end_matches('0'));
    let neighbours = match (low_head.as_bytes(), high_head.as_bytes()) {
        ([same @ .., last], [also @ .., next]) => same == also && last + 1 == *next,
        _ => false,
    };
    a == b || (a.len() == b.len() && neighbours)
}

/// Compares the first rival's answer with each other's.
pub(crate) fn check_agreement<'a>(
    mut answers: impl Iterator<Item = (&'a str, &'a Answer)>,
) -> Result<(), String> {
    if let Some((first, expected)) = answers.next()
        && let Some((other, _)) = answers.find(|(_, answer)| !answer.agrees_with(expected))
    {
        return Err(format!("{first} and {other} disagree"));
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_an_approximate_answer_may_be_one_unit_off() {
        let ours = Answer::Each(vec![Answer::Exact("1400".into())]);
        let check = |theirs| check_agreement([("a", &ours), ("b", &theirs)].into_iter());
        for near in ["1399", "1400", "1401"] {
            assert_eq!(check(Answer::Approximate(near.into())), Ok(()));
        }
        for far in ["1398", "1402", "1300", "1499", "139", "13999"] {
            assert!(check(Answer::Approximate(far.into())).is_err(), "{far}");
        }
        let error = check(Answer::Exact("1399".into()));
        assert_eq!(error, Err("a and b disagree".into()));
    }
}
