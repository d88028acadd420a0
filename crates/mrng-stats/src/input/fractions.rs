//! Recognises a file of floating-point numbers. Their digits are not bits in any format.

use crate::Error;

/// So many lines decide.
const TRIAL_LINES: usize = 200;

/// Fails if at least half of the numbers in `text` have a point, a negative exponent or a slash.
pub(super) fn refuse(text: &str) -> Result<(), Error> {
    let lines = text.lines().map(str::trim);
    let lines = lines.filter(|line| !line.is_empty() && !line.starts_with('#'));
    let lines: Vec<_> = lines.take(TRIAL_LINES).collect();
    let is_gap = |symbol: char| symbol.is_whitespace() || ";\"'[](){}".contains(symbol);
    // No list of integers has 0 before the first comma of most lines, and a long number after it.
    let has_decimal_comma = |line: &&str| {
        let decimals = line.trim_start_matches(['"', '-']).strip_prefix("0,");
        decimals.is_some_and(|decimals| {
            decimals.bytes().take(3).filter(u8::is_ascii_digit).count() == 3
        })
    };
    let is_decimal = lines.len() > 2
        && 10 * lines.iter().copied().filter(has_decimal_comma).count() > 6 * lines.len();
    let fields = lines.iter().flat_map(|line| line.split(is_gap));
    let numbers = fields.flat_map(|field| {
        let is_one = is_decimal && field.matches(',').count() == 1 && !field.ends_with(',');
        field.split(move |symbol| symbol == ',' && !is_one)
    });
    let values: Vec<_> = numbers
        .filter_map(|word| Some((word, value(word)?)))
        .collect();
    let is_float =
        |word: &str| word.contains(['.', ',', '/']) || word.contains("e-") || word.contains("E-");
    let floats: Vec<_> = values.iter().filter(|(word, _)| is_float(word)).collect();
    // One or two are better reported as stray characters, each with its line.
    if floats.len() < 3 || 2 * floats.len() + 1 < values.len() {
        return Ok(());
    }
    // The last may be cut short.
    let fraction = floats[..floats.len() - 1]
        .iter()
        .find(|(_, value)| value % 1.0 != 0.0);
    Err(Error::Malformed(match fraction {
        Some((word, _)) => format!(
            "the input holds fractions, such as {word}, and fractions are not bits; if they are \
             uniform from 0 to 1, put them one to a line with a decimal point, and test the \
             leading 8 bits of each: awk '{{print int($1 * 256)}}' FILE | mrng test - --width 8"
        ),
        None => {
            let is_bit = |(_, value): &&(&str, f64)| [0.0, 1.0].contains(value);
            let are_bits = floats[..floats.len() - 1].iter().all(is_bit);
            format!(
                "the input holds whole numbers written as fractions, such as {}, and fractions are \
                 not bits; put them one to a line, and drop the points: awk '{{printf \"%.0f\\n\", \
                 $1}}' FILE | mrng test - --width {}",
                floats[0].0,
                if are_bits { "1" } else { "BITS" }
            )
        }
    }))
}

/// The value of `0.5`, `5e-1`, `0,5` or `1/2`.
fn value(word: &str) -> Option<f64> {
    let (above, below) = word.split_once('/').unwrap_or((word, "1"));
    Some(above.replace(',', ".").parse::<f64>().ok()? / below.parse::<f64>().ok()?)
}
