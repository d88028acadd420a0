//! Counts as people type or paste them.

use crate::{Error, pasted};

const FORMS: &str = "write a whole number, such as 1000000, 1_000_000 or 1e6";

/// The value of `1000000`, `1_000_000`, `1e6`, `2.5e6` or `3.0`, or `None` if it is too large for an
/// `i128`.
///
/// # Errors
/// If the text is no whole number.
pub fn whole_number(text: &str) -> Result<Option<i128>, Error> {
    let cleaned = pasted::clean(text);
    let text = cleaned.replace('_', "");
    let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((&text, "0"));
    let (integer, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let digits = [integer, fraction].concat();
    if !(is_integer(&digits) && is_integer(exponent)) || fraction.starts_with(['+', '-']) {
        let fault = pasted::fault(&cleaned, "write \"$(echo '2^20' | bc)\" or the like");
        let fault = fault.map(|fault| format!("it is not a whole number: {fault}"));
        return Err(Error::Invalid(fault.unwrap_or(FORMS.into())));
    }
    let lead = integer.trim_start_matches(['+', '-', '0']);
    if mantissa == text && fraction.len() == 3 && (1..=3).contains(&lead.len()) {
        let message = format!("the '.' may be a point or part the thousands; {FORMS}");
        return Err(Error::Ambiguous(message));
    }
    let significand = digits.trim_end_matches('0');
    if !is_integer(significand) {
        return Ok(Some(0));
    }
    let overflow = if exponent.starts_with('-') {
        i32::MIN
    } else {
        i32::MAX
    };
    let zeros = (digits.len() - significand.len()) as i64 - fraction.len() as i64;
    let zeros = zeros + i64::from(exponent.parse().unwrap_or(overflow));
    if zeros < 0 {
        return Err(Error::Invalid(format!("it has a fractional part; {FORMS}")));
    }
    let scale = u32::try_from(zeros)
        .ok()
        .and_then(|zeros| 10_i128.checked_pow(zeros));
    Ok(scale.and_then(|scale| scale.checked_mul(significand.parse().ok()?)))
}

fn is_integer(text: &str) -> bool {
    let digits = text.strip_prefix(['+', '-']).unwrap_or(text);
    !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit())
}
