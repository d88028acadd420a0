//! The inner loops for x86-64. Each loop counts a negative index up to 0 from the slices' ends.

use core::arch::asm;

cpufeatures::new!(features, "bmi2", "adx");
pub(super) use features::get as has_mulx;

/// A pointer as a whole register. On the x32 ABI it would fill only half, and leave the rest undefined.
#[inline(always)]
fn address(word: *const u64) -> u64 {
    word.expose_provenance() as u64
}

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
/// registers. `mulx` leaves the flags alone, and `adcx` and `adox` use one each, so a round is two chains
/// of carries side by side. With `OVERWRITE`, `sum` counts as 0 whatever it holds.
///
/// For n words of `a`, to subtract a·b is to add (B^n − 1 − a)·b + b, and to borrow b more.
///
/// # Safety
///
/// The CPU must have BMI2 and ADX.
#[inline(always)]
pub(super) unsafe fn mul_add_rows<const K: usize, const SUBTRACT: bool, const OVERWRITE: bool>(
    sum: &mut [u64],
    a: &[u64],
    b: &[u64; K],
) -> [u64; K] {
    const { assert!(1 <= K && K <= 8 && !(SUBTRACT && OVERWRITE)) };
    let sum = &mut sum[..a.len()];
    let mut window = [0; 8];
    if SUBTRACT {
        window[..K].copy_from_slice(b);
    }

    // The window is in `r8` and up, the word of `a` in `rdx`, and the next word of the sum in `$slot`.
    // The high half of each product takes the place of a word of the window. One chain adds the next
    // word to it, and the other the next low half.
    macro_rules! rows {
        ($($row:literal: $below:literal $word:tt),* => $top:literal) => {
            rows!(@in 0 "r13" "r14" "r15" [out("r13") _, out("r14") _, out("r15") _, options(nostack)]
                $($row $below $word)* => $top)
        };
        // More than five rows need the two registers that the compiler keeps for itself.
        (saving $($row:literal: $below:literal $word:tt),* => $top:literal) => {
            rows!(@in 1 "rax" "rbx" "rbp" [] $($row $below $word)* => $top)
        };
        (@in $saves:literal $zero:literal $slot:literal $index:literal [$($operands:tt)*]
            $($row:literal $below:literal $word:tt)* => $top:literal) => {
            asm!(
                ".if {saves}",
                "push rbx",
                "push rbp",
                ".endif",
                concat!("mov ", $index, ", rax"),
                "2:",
                concat!("mov rdx, [rsi + 8*", $index, "]"),
                ".if {subtract}",
                "not rdx",
                ".endif",
                concat!("xor ", $zero, ", ", $zero),
                concat!("mov ", $slot, ", r8"),
                ".if {overwrite} == 0",
                concat!("adox ", $slot, ", [rdi + 8*", $index, "]"),
                ".endif",
                "mulx r8, rax, [rcx]",
                concat!("adcx ", $slot, ", rax"),
                concat!("mov [rdi + 8*", $index, "], ", $slot),
                $(
                    concat!("adox ", $below, ", ", $word),
                    concat!("mulx ", $word, ", rax, [rcx + 8*", $row, "]"),
                    concat!("adcx ", $below, ", rax"),
                )*
                ".if {saves}",
                "mov eax, 0",
                ".endif",
                concat!("adox ", $top, ", ", $zero),
                concat!("adcx ", $top, ", ", $zero),
                concat!("inc ", $index),
                "jnz 2b",
                ".if {saves}",
                "pop rbp",
                "pop rbx",
                ".endif",
                saves = const $saves,
                overwrite = const OVERWRITE as u8,
                subtract = const SUBTRACT as u8,
                in("rsi") address(a.as_ptr_range().end),
                in("rdi") address(sum.as_mut_ptr_range().end),
                in("rcx") address(b.as_ptr()),
                inout("rax") (a.len() as u64).wrapping_neg() => _,
                inout("r8") window[0],
                $(inout($word) window[$row],)*
                out("rdx") _,
                $($operands)*
            )
        };
    }
    if !a.is_empty() {
        // SAFETY: the loop reads the K words of `b`, and each word of the equally long `a` and
        // `sum`, and writes only `sum`. It restores `rbx` and `rbp`. The caller answers for the instructions.
        unsafe {
            match K {
                1 => rows!(=> "r8"),
                2 => rows!(1: "r8" "r9" => "r9"),
                3 => rows!(1: "r8" "r9", 2: "r9" "r10" => "r10"),
                4 => rows!(1: "r8" "r9", 2: "r9" "r10", 3: "r10" "r11" => "r11"),
                5 => rows!(1: "r8" "r9", 2: "r9" "r10", 3: "r10" "r11", 4: "r11" "r12" => "r12"),
                6 => {
                    rows!(saving 1: "r8" "r9", 2: "r9" "r10", 3: "r10" "r11", 4: "r11" "r12", 5: "r12" "r13" => "r13")
                }
                7 => {
                    rows!(saving 1: "r8" "r9", 2: "r9" "r10", 3: "r10" "r11", 4: "r11" "r12", 5: "r12" "r13", 6: "r13" "r14" => "r14")
                }
                _ => {
                    rows!(saving 1: "r8" "r9", 2: "r9" "r10", 3: "r10" "r11", 4: "r11" "r12", 5: "r12" "r13", 6: "r13" "r14", 7: "r14" "r15" => "r15")
                }
            }
        }
    }
    if !SUBTRACT {
        return core::array::from_fn(|row| window[row]);
    }
    let mut borrowed = *b;
    super::portable::add_words::<true>(&mut borrowed, &window[..K]);
    borrowed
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
            first = in(reg) address(first),
            term = in(reg) address(term.as_ptr_range().end),
            sum = in(reg) address(sum),
            index = inout(reg) (len as u64).wrapping_neg() => _,
            singles = inout(reg) len as u64 % 4 => _,
            fours = inout(reg) len as u64 / 4 => _,
            slot = out(reg) _,
            carry = lateout(reg_byte) carry,
            options(nostack),
        );
    }
    carry != 0
}
