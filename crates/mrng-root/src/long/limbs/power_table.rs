//! The base case of radix conversion: Σ digit_i·base^i, as a product of the digits and a matrix.
//!
//! Row i of the matrix has the limbs of base^i. It is stored in panels of a few columns, each
//! without its rows of zeros. Those are about half of them, and more where the base is even and the
//! radix binary. The sums are exact, since they are integers that the table itself bounds.

use alloc::collections::TryReserveError;
use alloc::vec::Vec;
use core::ops::{Range, RangeInclusive};

use super::{Carry, Radix};
use crate::arch::{Cpu, Kernel, LINE, Vector, to_line};

/// The numbers that are converted together, so that each load from the table serves them all.
pub(crate) const BATCH: usize = 4;

/// The vectors across a panel. With [`BATCH`], there are eight independent sums.
const PANEL_VECTORS: usize = 2;

/// Sums up to this can be carried.
const MAX_SUM: f64 = 0.99 * (1u64 << 51) as f64;

pub(crate) struct PowerTable {
    base: u32,
    radix: Radix,
    /// The highest power that it holds.
    highest: usize,
    /// The most digits, up to `highest`, whose sums are sure to stay below [`MAX_SUM`].
    pub(crate) max_digits: usize,
    /// A bound on those sums.
    pub(crate) bound: f64,
    /// The columns of a panel.
    width: usize,
    /// For each panel, the rows that it keeps, and where they start in `storage`.
    panels: Vec<(Range<usize>, usize)>,
    storage: Vec<f64>,
}

impl PowerTable {
    /// The powers of `base` ≤ 2^28 from 0 to `highest`, for digits in a `range` that holds 0.
    pub(crate) fn new(
        (base, range): (u32, &RangeInclusive<f64>),
        highest: usize,
        radix: Radix,
        cpu: Cpu,
    ) -> Result<Self, TryReserveError> {
        let width = PANEL_VECTORS * cpu.lanes();
        let mut table = Self {
            base,
            radix,
            highest,
            max_digits: 0,
            bound: 0.0,
            width,
            panels: Vec::new(),
            storage: Vec::new(),
        };
        let stride = table.limbs(highest);
        let mut matrix = filled(0.0, (highest + 1) * stride)?;
        // For each column, the least and the greatest that its sum can be so far.
        let mut extremes = filled((0.0, 0.0), stride)?;
        matrix[0] = 1.0;
        for power in 1..=highest {
            let (last, values) = matrix[(power - 1) * stride..].split_at_mut(stride);
            let (values, mut bound) = (&mut values[..table.limbs(power)], table.bound);
            for ((value, &limb), (least, greatest)) in
                values.iter_mut().zip(&*last).zip(&mut extremes)
            {
                *value = limb * f64::from(base);
                let terms = (limb * range.start(), limb * range.end());
                *least += terms.0.min(terms.1);
                *greatest += terms.0.max(terms.1);
                bound = bound.max(greatest.max(-*least));
            }
            if bound < MAX_SUM && table.max_digits + 1 == power {
                (table.max_digits, table.bound) = (power, bound);
            }
            let bound = f64::from(base) * radix.max_limb();
            let carry = cpu.run(Carry {
                values,
                bound,
                radix,
            });
            assert!(carry == 0.0, "a row has room for its power");
        }

        let in_panel = |row: usize, column: usize| &matrix[row * stride + column..][..width];
        let mut len = 0;
        for column in (0..stride).step_by(width) {
            let is_used = |&row: &usize| in_panel(row, column).iter().any(|&limb| limb != 0.0);
            let start = (0..=highest).find(is_used).unwrap_or(0);
            let rows = start..(0..=highest).rfind(is_used).map_or(0, |last| last + 1);
            table.panels.push((rows.clone(), len));
            len += rows.len() * width;
        }
        table.storage = filled(0.0, len + LINE)?;
        let aligned = to_line(&table.storage);
        for (panel, (rows, start)) in table.panels.iter_mut().enumerate() {
            *start += aligned;
            for (row, slots) in rows.clone().zip(table.storage[*start..].chunks_mut(width)) {
                slots.copy_from_slice(in_panel(row, panel * width));
            }
        }
        Ok(table)
    }

    /// Whether it is of this base and radix; and if so, the highest power that it holds.
    pub(crate) fn highest_power_of(&self, base: u32, radix: Radix) -> Option<usize> {
        (self.base == base && self.radix.value == radix.value).then_some(self.highest)
    }

    /// Whole panels of limbs that hold any number of so many `digits`, and the base to that power.
    pub(crate) fn limbs(&self, digits: usize) -> usize {
        // The number is below 2·base^digits, and balanced limbs may take one place more than others.
        let bits = digits as f64 * libm::log2(self.base.into()) + 1.0;
        (self.radix.limbs_for(bits) + 1).next_multiple_of(self.width)
    }

    /// Fills `limbs` with those of the base to this `power`.
    pub(crate) fn write_power(&self, power: usize, limbs: &mut [f64]) {
        debug_assert!(power <= self.highest && limbs.len() == self.limbs(power));
        for (slots, (rows, start)) in limbs.chunks_mut(self.width).zip(&self.panels) {
            match rows.contains(&power) {
                true => slots.copy_from_slice(
                    &self.storage[start + (power - rows.start) * self.width..][..self.width],
                ),
                false => slots.fill(0.0),
            }
        }
    }
}

fn filled<T: Clone>(value: T, len: usize) -> Result<Vec<T>, TryReserveError> {
    let mut values = Vec::new();
    values.try_reserve_exact(len)?;
    values.resize(len, value);
    Ok(values)
}

/// Fills each of `sums` with the coefficients of one number. The numbers have equally many `digits`.
pub(crate) struct Evaluate<'a> {
    pub(crate) table: &'a PowerTable,
    pub(crate) digits: &'a [f64],
    pub(crate) sums: [&'a mut [f64]; BATCH],
}

impl Kernel for Evaluate<'_> {
    type Output = ();

    #[inline(always)]
    fn run<V: Vector>(mut self) {
        let (table, count) = (self.table, self.digits.len() / BATCH);
        assert!(table.width == PANEL_VECTORS * V::LANES && count <= table.max_digits);
        for (panel, (rows, start)) in table.panels[..self.sums[0].len() / table.width]
            .iter()
            .enumerate()
        {
            let rows = rows.start.min(count)..rows.end.min(count);
            let powers = V::cast(&table.storage[*start..])
                .as_chunks::<PANEL_VECTORS>()
                .0;
            let digits: [&[f64]; BATCH] = core::array::from_fn(|number| {
                &self.digits[number * count + rows.start..][..rows.len()]
            });
            let mut sums = [[V::splat(0.0); PANEL_VECTORS]; BATCH];
            for (row, power) in powers[..rows.len()].iter().enumerate() {
                for (sums, digits) in sums.iter_mut().zip(digits) {
                    for (sum, &limbs) in sums.iter_mut().zip(power) {
                        *sum = V::splat(digits[row]).mul_add(limbs, *sum);
                    }
                }
            }
            for (output, sums) in self.sums.iter_mut().zip(sums) {
                V::cast_mut(output).as_chunks_mut().0[panel] = sums;
            }
        }
    }
}
