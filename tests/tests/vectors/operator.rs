use mrng::compare_with;
use mrng::root::Engine;
use mrng_tests::available_backends;

use crate::{assert_bits, entries, number};

#[test]
fn comparisons_match_on_every_backend() {
    for backend in available_backends("operator vectors") {
        let mut engine = Engine::with_backend(backend).unwrap();
        for entry in entries(include_str!("../../vectors/operator.json")) {
            let [a, b] = ["a", "b"].map(|key| number::<u64>(&entry[key]));
            let [digits, discard] = ["digits", "discard"].map(|key| number(&entry[key]));
            let bits = compare_with(&mut engine, a, b, number(&entry["degree"]), digits, discard);
            assert_bits(&bits.unwrap(), &entry, &format!("{backend}: {entry}"));
        }
    }
}
