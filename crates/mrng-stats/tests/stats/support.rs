use chacha20::ChaCha20Rng;
use chacha20::rand_core::{Rng, SeedableRng};
use mrng_stats::{Options, Report, Suite, TestResult, Tester};
use proptest::test_runner::{Config, RngSeed};

pub(crate) fn chacha() -> ChaCha20Rng {
    ChaCha20Rng::seed_from_u64(0)
}

pub(crate) fn random_bytes(rng: &mut ChaCha20Rng, count: usize) -> Vec<u8> {
    let mut bytes = vec![0; count];
    rng.fill_bytes(&mut bytes);
    bytes
}

pub(crate) fn unpack(bytes: &[u8]) -> Vec<bool> {
    bytes
        .iter()
        .flat_map(|byte| (0..8).rev().map(move |shift| byte >> shift & 1 == 1))
        .collect()
}

pub(crate) fn options(suite: Option<Suite>, sequence_bits: usize) -> Options {
    let mut options = Options::default();
    options.suite = suite;
    options.sequence_bits = sequence_bits;
    options
}

pub(crate) fn test_bits(bits: &[bool], options: Options) -> Report {
    let mut tester = Tester::new(options).unwrap();
    tester.push_bits(bits);
    tester.finish().unwrap()
}

pub(crate) fn test_bytes(bytes: &[u8], options: Options) -> Report {
    let mut tester = Tester::new(options).unwrap();
    tester.push_bytes(bytes);
    tester.finish().unwrap()
}

pub(crate) fn named<'a>(report: &'a Report, name: &str) -> &'a TestResult {
    report.tests.iter().find(|test| test.name == name).unwrap()
}

pub(crate) fn seeded(cases: u32) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Config::default()
    }
}
