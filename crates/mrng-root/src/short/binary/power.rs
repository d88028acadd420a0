//! Powers and products of `BigUint`s, and what a power leaves of a number.

use core::mem;

use num_bigint::BigUint;

use super::linear::{take, without_leading_zeros};
use super::product::{self, Loops, UNROLLS};
use super::schoolbook;
use crate::arch::words::{Multiplier, add_words, assign, to_integer, with_scratch};
use crate::short::thresholds::COPIED_PRODUCT_WORDS;

/// `number` − `root`^`degree`, unless that is negative. `root` must be positive, and at most 1 from
/// the root of `number`.
///
/// The difference is then at most n·(`root` + 1)^(n − 1) in size, so its lower words give all of it.
#[inline(never)]
pub(crate) fn less_power(
    multiplier: Multiplier,
    number: &BigUint,
    root: &BigUint,
    degree: u32,
) -> Option<BigUint> {
    debug_assert!(degree >= 2);
    let signed_bits = root.bits() * u64::from(degree - 1) + u64::from(degree.ilog2()) + 2;
    let len = (signed_bits / 64) as usize + 2;
    with_power(multiplier, root, degree, len, |power, difference| {
        let mut words = number.iter_u64_digits();
        difference.fill_with(|| words.next().unwrap_or(0));
        add_words::<true>(difference, power);
        (difference[len - 1] >> 63 == 0).then(|| to_integer(difference))
    })
}

/// The power of a positive base, for an exponent of at least 1.
pub(crate) fn integer_power(multiplier: Multiplier, base: &BigUint, exponent: u32) -> BigUint {
    let len = (base.bits() * u64::from(exponent) / 64) as usize + 2;
    with_power(multiplier, base, exponent, len, |power, _| {
        to_integer(power)
    })
}

/// Gives `finish` the power modulo B^`room`, and as many spare words. The next lower power must fit
/// fewer words than that.
#[inline(always)]
fn with_power<T>(
    multiplier: Multiplier,
    base: &BigUint,
    exponent: u32,
    room: usize,
    finish: impl FnOnce(&[u64], &mut [u64]) -> T,
) -> T {
    let base_len = base.iter_u64_digits().len();
    with_scratch(
        base_len + 3 * room,
        #[inline(always)]
        |mut scratch| {
            let base = &*load(take(&mut scratch, base_len), base);
            let (mut power, mut spare) = (take(&mut scratch, room), take(&mut scratch, room));
            power[..base_len].copy_from_slice(base);
            let mut len = base_len;
            for bit in (0..exponent.ilog2()).rev() {
                let square = &mut spare[..room.min(2 * len)];
                Loops::Called(multiplier).square(square, &power[..len], 0, scratch);
                len = without_leading_zeros(square).len();
                if exponent >> bit & 1 == 1 {
                    let product = &mut power[..room.min(len + base_len)];
                    product::mul(multiplier, product, &spare[..len], base, 0);
                    len = without_leading_zeros(product).len();
                } else {
                    mem::swap(&mut power, &mut spare);
                }
            }
            finish(power, spare)
        },
    )
}

#[inline]
pub(crate) fn integer_product(multiplier: Multiplier, a: &BigUint, b: &BigUint) -> BigUint {
    let (a_len, b_len) = (a.iter_u64_digits().len(), b.iter_u64_digits().len());
    let (shorter, longer) = (a_len.min(b_len), a_len.max(b_len));
    // Padding pays unless one factor is much shorter.
    let may_pad = UNROLLS && shorter >= 2 && 4 * shorter + 4 >= 3 * longer;
    let method = match longer {
        _ if !may_pad && shorter < COPIED_PRODUCT_WORDS => return a * b,
        _ if !may_pad => copied_product,
        2 => padded_product::<2, 1>,
        3 => padded_product::<3, 1>,
        4 => padded_product::<4, 1>,
        5 => padded_product::<5, 1>,
        6 => padded_product::<6, 1>,
        7 => padded_product::<7, 1>,
        8 => padded_product::<8, 1>,
        9 | 10 => padded_product::<5, 2>,
        11 | 12 => padded_product::<6, 2>,
        13 | 14 => padded_product::<7, 2>,
        15 | 16 => padded_product::<8, 2>,
        _ => copied_product,
    };
    // It is written in place, since a move would wait for its last store.
    let mut product = BigUint::ZERO;
    method(multiplier, a, b, &mut product);
    product
}

#[inline(never)]
fn copied_product(multiplier: Multiplier, a: &BigUint, b: &BigUint, out: &mut BigUint) {
    let (a_len, b_len) = (a.iter_u64_digits().len(), b.iter_u64_digits().len());
    with_scratch(
        2 * (a_len + b_len),
        #[inline(always)]
        |mut scratch| {
            let (a, b) = (
                load(take(&mut scratch, a_len), a),
                load(take(&mut scratch, b_len), b),
            );
            product::mul(multiplier, scratch, a, b, 0);
            assign(out, scratch)
        },
    )
}

/// For factors of up to `PASSES`·`ROWS` words, in one pass or two. A length that is known spares the scratch, and the loops
/// that fill it.
#[inline(never)]
fn padded_product<const ROWS: usize, const PASSES: usize>(
    multiplier: Multiplier,
    a: &BigUint,
    b: &BigUint,
    out: &mut BigUint,
) {
    let (len, mut product) = (a.iter_u64_digits().len(), [[[0; ROWS]; PASSES]; 2]);
    let (a, b) = (padded::<ROWS, PASSES>(a), padded::<ROWS, PASSES>(b));
    let (a, product) = (
        a.as_flattened(),
        product.as_flattened_mut().as_flattened_mut(),
    );
    // So few rows are summed sooner by columns.
    if ROWS <= 4 {
        schoolbook::mul_unrolled(product, a, b.as_flattened(), 0);
        return assign(out, product);
    }
    schoolbook::pass::<ROWS, true>(multiplier, product, &a[..len], &b[0], 0);
    if let Some(rows) = b.get(1) {
        schoolbook::pass::<ROWS, false>(multiplier, &mut product[ROWS..], &a[..len], rows, 0);
    }
    assign(out, product)
}

#[inline(always)]
fn padded<const ROWS: usize, const PASSES: usize>(number: &BigUint) -> [[u64; ROWS]; PASSES] {
    let (mut padded, mut words) = ([[0; ROWS]; PASSES], number.iter_u64_digits());
    padded
        .as_flattened_mut()
        .fill_with(|| words.next().unwrap_or(0));
    padded
}

/// Copies the number to the start of `out`, and returns that part.
#[cfg_attr(target_pointer_width = "64", inline(always))]
fn load<'s>(out: &'s mut [u64], number: &BigUint) -> &'s mut [u64] {
    let words = number.iter_u64_digits();
    let out = &mut out[..words.len()];
    out.iter_mut()
        .zip(words)
        .for_each(|(slot, word)| *slot = word);
    out
}
