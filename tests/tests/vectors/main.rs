//! Every reference vector, on each back end that the CPU has. The values come from GMP and MPFR.

mod operator;
mod roots;
mod streams;

use mrng::BitString;
use mrng_tests::sha256;
use serde_json::Value;

fn entries(json: &str) -> Vec<Value> {
    let entries: Vec<Value> = serde_json::from_str(json).unwrap();
    assert!(!entries.is_empty());
    entries
}

fn number<T: TryFrom<u64, Error: std::fmt::Debug>>(value: &Value) -> T {
    value.as_u64().unwrap().try_into().unwrap()
}

fn text(value: &Value) -> &str {
    value.as_str().unwrap()
}

fn assert_bits(bits: &BitString, entry: &Value, case: &str) {
    let printed = bits.to_string();
    assert_eq!(printed[..64], *text(&entry["head"]), "{case}");
    assert_eq!(bits.len(), number::<usize>(&entry["bit_count"]), "{case}");
    assert_eq!(sha256(&printed), text(&entry["sha256"]), "{case}");
}
