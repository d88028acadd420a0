//! Tests of the walk that steps up for a one and down for a zero (sections 2.13 to 2.15).

use super::Outcome;
use crate::special::{goodness_of_fit, normal_cdf, normal_two_sided};
use crate::{Options, Shortfall, Statistic};

/// NIST asks for the larger of this and 0.005√n, which is less at every length we accept.
const MIN_CYCLES: usize = 500;

fn heights(bits: &[bool]) -> impl Iterator<Item = i32> {
    bits.iter().scan(0, |height, &bit| {
        *height += 2 * i32::from(bit) - 1;
        Some(*height)
    })
}

pub(super) fn cumulative_sums(bits: &[bool], _: &Options) -> Outcome {
    let (low, high, end) = heights(bits).fold((0, 0, 0), |(low, high, _), height| {
        (height.min(low), height.max(high), height)
    });
    Ok(vec![
        Statistic::new("forward", chance_of_reaching(high.max(-low), bits.len())),
        Statistic::new(
            "reverse",
            chance_of_reaching((high - end).max(end - low), bits.len()),
        ),
    ])
}

/// The chance that Brownian motion gets `distance` from its start, by the reflection principle.
/// NIST's two sums come to the same series, but lose small p-values in a subtraction from 1.
fn chance_of_reaching(distance: i32, steps: usize) -> f64 {
    let scaled = f64::from(distance) / (steps as f64).sqrt();
    let beyond = |multiple: f64| normal_cdf(-multiple * scaled);
    let terms = (0..)
        .map(|k| 4.0 * f64::from(k))
        .map(|k| beyond(k + 1.0) - beyond(k + 3.0));
    (4.0 * terms
        .take_while(|&term| term > 0.0)
        .fold(0.0, |sum, term| sum + term))
    .min(1.0)
}

/// Calls `cycle` with the visits to each height from −9 to 9 between one zero and the next, and
/// returns the number of such cycles.
fn for_each_cycle(bits: &[bool], mut cycle: impl FnMut(&Visits)) -> Result<f64, Shortfall> {
    let mut visits = Visits::default();
    let mut found = 0;
    for (step, height) in (1..).zip(heights(bits)) {
        if let Some(count) = visits.get_mut(slot(height)) {
            *count += 1;
        }
        if height == 0 || step == bits.len() {
            cycle(&std::mem::take(&mut visits));
            found += 1;
        }
    }
    if found < MIN_CYCLES {
        return Err(Shortfall::Cycles {
            needed: MIN_CYCLES,
            found,
        });
    }
    Ok(found as f64)
}

type Visits = [usize; 19];

/// Heights below −9 wrap to an index that is out of range, like those above 9.
fn slot(height: i32) -> usize {
    (height + 9) as usize
}

fn each_height(limit: i32, p_value: impl Fn(usize, f64) -> f64) -> Outcome {
    let heights = (-limit..=limit).filter(|&height| height != 0);
    Ok(heights
        .map(|x| Statistic::new(&format!("x = {x:+}"), p_value(slot(x), f64::from(x.abs()))))
        .collect())
}

pub(super) fn excursions(bits: &[bool], _: &Options) -> Outcome {
    let mut cycles_by_visits = [[0; 6]; 19];
    for_each_cycle(bits, |visits| {
        cycles_by_visits
            .iter_mut()
            .zip(visits)
            .for_each(|(cycles, &count)| cycles[count.min(5)] += 1);
    })?;
    each_height(4, |slot, distance| {
        // A cycle reaches the height with this chance, and each visit is its last with the same.
        let escape = 0.5 / distance;
        let mut probabilities = [1.0 - escape; 6];
        let mut at_least = escape;
        for exactly in &mut probabilities[1..5] {
            *exactly = at_least * escape;
            at_least *= 1.0 - escape;
        }
        probabilities[5] = at_least;
        goodness_of_fit(&cycles_by_visits[slot], &probabilities)
    })
}

pub(super) fn excursions_variant(bits: &[bool], _: &Options) -> Outcome {
    let mut totals = Visits::default();
    let cycles = for_each_cycle(bits, |visits| {
        totals
            .iter_mut()
            .zip(visits)
            .for_each(|(total, count)| *total += count)
    })?;
    each_height(9, |slot, distance| {
        normal_two_sided((totals[slot] as f64 - cycles) / (cycles * (4.0 * distance - 2.0)).sqrt())
    })
}
