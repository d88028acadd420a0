//! The inner loops for x86-64. Each loop counts a negative index up to 0 from the slices' ends.

use core::arch::asm;

cpufeatures::new!(features, "bmi2");
pub(super) use features::get as has_mulx;

/// The twin of [`portable::shift_wide`](super::portable::shift_wide). A product takes half the time
/// of the `shld` that the compiler would choose, and the table keeps it from seeing a shift here.
#[inline(always)]
pub(crate) fn shift_wide(word: u64, bits: u32) -> [u64; 2] {
    static POWERS_OF_TWO: [u64; 64] = {
        let (mut powers, mut index) = ([1; 64], 1);
        while index < 64 {
            powers[index] = 1 << index;
            index += 1;
        }
        powers
    };
    let product = u128::from(word) * u128::from(POWERS_OF_TWO[bits as usize % 64]);
    [product as u64, (product >> 64) as u64]
}

/// The twin of [`portable::accumulate`](super::portable::accumulate).
#[inline(always)]
pub(crate) fn accumulate([mut low, mut middle, mut high]: [u64; 3], a: u64, b: u64) -> [u64; 3] {
    // SAFETY: this touches only registers, and every x86-64 CPU has the instructions.
    unsafe {
        asm!(
            "mul {b}",
            "add {low}, rax",
            "adc {middle}, rdx",
            "adc {high}, 0",
            b = in(reg) b,
            low = inout(reg) low,
            middle = inout(reg) middle,
            high = inout(reg) high,
            inout("rax") a => _,
            out("rdx") _,
            options(pure, nomem, nostack),
        );
    }
    [low, middle, high]
}

/// The twin of [`portable::mul_add_rows`](super::portable::mul_add_rows). The window stays in
/// registers, and `mulx` leaves the flags alone, so a round is two chains of carries. (`adcx` and
/// `adox` would run them together, but early Zen cores make one long chain of those.) With
/// `OVERWRITE`, `sum` counts as 0 whatever it holds.
///
/// # Safety
///
/// The CPU must have BMI2.
#[inline(always)]
pub(super) unsafe fn mul_add_rows<const K: usize, const SUBTRACT: bool, const OVERWRITE: bool>(
    sum: &mut [u64],
    a: &[u64],
    b: &[u64; K],
) -> [u64; K] {
    const { assert!(1 <= K && K <= 4 && !(SUBTRACT && OVERWRITE)) };
    let sum = &mut sum[..a.len()];
    let mut window = [0; 4];

    // The first chain adds the low half of each product to its word of the window, and moves that
    // down a place. The second starts at `sum`, and adds the high halves.
    macro_rules! rows {
        ($($high:ident, $below:ident + $word:ident[$row:literal]);* => $last:ident + $top:ident[$end:literal]) => {
            asm!(
                "2:",
                "mov rdx, [{a} + 8*{index}]",
                $(
                    concat!("mulx {", stringify!($high), "}, {", stringify!($below), "}, [{b} + 8*", $row, "]"),
                    rows!(@add $row, $below, $word),
                )*
                concat!("mulx rdx, {", stringify!($last), "}, [{b} + 8*", $end, "]"),
                rows!(@add $end, $last, $top),
                "adc rdx, 0",
                ".if {overwrite}",
                "mov [{sum} + 8*{index}], {slot}",
                "clc",
                ".elseif {subtract}",
                "sub [{sum} + 8*{index}], {slot}",
                ".else",
                "add [{sum} + 8*{index}], {slot}",
                ".endif",
                $(concat!("adc {", stringify!($word), "}, {", stringify!($high), "}"),)*
                "adc rdx, 0",
                concat!("mov {", stringify!($top), "}, rdx"),
                "inc {index}",
                "jnz 2b",
                overwrite = const OVERWRITE as u8,
                subtract = const SUBTRACT as u8,
                a = in(reg) a.as_ptr_range().end,
                sum = in(reg) sum.as_mut_ptr_range().end,
                b = in(reg) b.as_ptr(),
                index = inout(reg) a.len().wrapping_neg() => _,
                $($word = inout(reg) window[$row], $high = out(reg) _,)*
                $top = inout(reg) window[$end],
                slot = out(reg) _,
                out("rdx") _,
                options(nostack),
            )
        };
        (@add $row:literal, $below:ident, $word:ident) => {
            concat!(
                ".if ", $row, " == 0\n",
                "add {", stringify!($below), "}, {", stringify!($word), "}\n",
                ".else\n",
                "adc {", stringify!($below), "}, {", stringify!($word), "}\n",
                ".endif",
            )
        };
    }
    if !a.is_empty() {
        // SAFETY: the loop reads the K words of `b`, and each word of the equally long `a` and
        // `sum`, and writes only `sum`. The caller answers for the instructions.
        unsafe {
            match K {
                1 => rows!(=> slot + w0[0]),
                2 => rows!(h0, slot + w0[0] => w0 + w1[1]),
                3 => rows!(h0, slot + w0[0]; h1, w0 + w1[1] => w1 + w2[2]),
                _ => rows!(h0, slot + w0[0]; h1, w0 + w1[1]; h2, w1 + w2[2] => w2 + w3[3]),
            }
        }
    }
    core::array::from_fn(|row| window[row])
}

/// The twin of [`portable::add_words`](super::portable::add_words). The first operand is `first`, or
/// else `sum` itself. It takes single words until the rest are fours. `inc`, `dec` and `lea` leave
/// the carry alone.
#[inline(always)]
pub(super) fn add_words<const SUBTRACT: bool>(
    sum: &mut [u64],
    first: Option<&[u64]>,
    term: &[u64],
) -> bool {
    let len = term.len();
    assert!(len >= 4);
    let sum = sum[..len].as_mut_ptr_range().end;
    let first = first.map_or(sum.cast_const(), |first| first[..len].as_ptr_range().end);
    macro_rules! word {
        ($offset:literal) => {
            concat!(
                "mov {slot}, [{first} + 8*{index} + ",
                $offset,
                "]\n",
                ".if {subtract}\n",
                "sbb {slot}, [{term} + 8*{index} + ",
                $offset,
                "]\n",
                ".else\n",
                "adc {slot}, [{term} + 8*{index} + ",
                $offset,
                "]\n",
                ".endif\n",
                "mov [{sum} + 8*{index} + ",
                $offset,
                "], {slot}",
            )
        };
    }
    let carry: u8;
    // SAFETY: the loops read the `len` words before `first` and `term`, and write only those before
    // `sum`. There is at least one round of four. Every x86-64 CPU has these instructions.
    unsafe {
        asm!(
            "test {singles}, {singles}",
            "jz 3f",
            "2:",
            word!(0),
            "inc {index}",
            "dec {singles}",
            "jnz 2b",
            "3:",
            word!(0),
            word!(8),
            word!(16),
            word!(24),
            "lea {index}, [{index} + 4]",
            "dec {fours}",
            "jnz 3b",
            "setc {carry}",
            subtract = const SUBTRACT as u8,
            first = in(reg) first,
            term = in(reg) term.as_ptr_range().end,
            sum = in(reg) sum,
            index = inout(reg) len.wrapping_neg() => _,
            singles = inout(reg) len % 4 => _,
            fours = inout(reg) len / 4 => _,
            slot = out(reg) _,
            carry = lateout(reg_byte) carry,
            options(nostack),
        );
    }
    carry != 0
}
