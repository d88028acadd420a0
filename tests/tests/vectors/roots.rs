use mrng::root::{Base, Engine, Radicand, Rounding};
use mrng_tests::{available_backends, sha256};

use crate::{entries, number, text};

#[test]
fn digits_match_on_every_backend() {
    for backend in available_backends("root vectors") {
        let mut engine = Engine::with_backend(backend).unwrap();
        for entry in entries(include_str!("../../vectors/roots.json")) {
            let radicand: Radicand = text(&entry["radicand"]).parse().unwrap();
            let base = Base::try_from(number::<u32>(&entry["base"])).unwrap();
            let (degree, digits) = (number(&entry["degree"]), number(&entry["digits"]));
            let root = engine
                .root_with(radicand, degree, digits, base, Rounding::Down)
                .unwrap();

            let printed = root.as_str();
            assert!(
                printed.starts_with(text(&entry["head"])),
                "{backend}: head of {entry}"
            );
            assert!(
                printed.ends_with(text(&entry["tail"])),
                "{backend}: tail of {entry}"
            );
            assert_eq!(
                sha256(printed),
                text(&entry["sha256"]),
                "{backend}: {entry}"
            );
        }
    }
}
