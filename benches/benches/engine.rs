//! Criterion benchmarks of the root engine.

use std::hint::black_box;

use criterion::{BenchmarkId, Criterion, SamplingMode, Throughput};
use mrng_benches::{RADICAND, bits_in, general_number};
use mrng_root::{Backend, Engine};

const SIZES: [usize; 4] = [1_000, 10_000, 100_000, 1_000_000];

fn multiplication(criterion: &mut Criterion) {
    let mut group = criterion.benchmark_group("multiply");
    let mut engine = Engine::new();
    for digits in SIZES {
        let left = general_number(bits_in(digits));
        let right = general_number(bits_in(digits) + 1);
        for (name, other) in [("square", &left), ("product", &right)] {
            group.bench_function(BenchmarkId::new(name, digits), |bencher| {
                bencher.iter(|| engine.mul(black_box(&left), other));
            });
        }
    }
}

fn roots(criterion: &mut Criterion) {
    let mut group = criterion.benchmark_group("root");
    group.sampling_mode(SamplingMode::Flat).sample_size(20);
    let mut engine = Engine::new();
    for digits in SIZES {
        group.throughput(Throughput::Elements(digits as u64));
        for degree in [2, 3, 7, 541, 104_729] {
            let id = BenchmarkId::new(format!("degree-{degree}"), digits);
            group.bench_function(id, |bencher| {
                bencher.iter(|| engine.root(black_box(RADICAND), degree, digits).unwrap());
            });
        }
    }
}

fn backends(criterion: &mut Criterion) {
    let mut group = criterion.benchmark_group("backend");
    for &backend in Backend::ALL {
        let Ok(mut engine) = Engine::with_backend(backend) else {
            eprintln!("backend/{backend}: not available on this machine");
            continue;
        };
        group.bench_function(backend.name(), |bencher| {
            bencher.iter(|| engine.root(black_box(RADICAND), 2, 100_000).unwrap());
        });
    }
}

fn integer_roots(criterion: &mut Criterion) {
    let mut group = criterion.benchmark_group("integer-root");
    group.sampling_mode(SamplingMode::Flat).sample_size(20);
    let mut engine = Engine::new();
    for degree in [2, 3, 7] {
        for result_digits in [10, 100].into_iter().chain(SIZES) {
            let radicand = general_number(bits_in(result_digits) * u64::from(degree));
            let id = BenchmarkId::new(format!("degree-{degree}"), result_digits);
            group.bench_function(id, |bencher| {
                bencher.iter(|| engine.nth_root(black_box(&radicand), degree).unwrap());
            });
        }
    }
}

fn main() {
    let mut criterion = Criterion::default().configure_from_args();
    multiplication(&mut criterion);
    roots(&mut criterion);
    backends(&mut criterion);
    integer_roots(&mut criterion);
    criterion.final_summary();
}
