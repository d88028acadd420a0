//! Criterion benchmarks of the generator and its parts.

use std::hint::black_box;
use std::thread;

use criterion::{BenchmarkId, Criterion, SamplingMode, Throughput};
use mrng::primes::Primes;
use mrng::{Mrng, Params, Stream};
use rand::rngs::Xoshiro256PlusPlus;
use rand::{Rng, SeedableRng};

const STREAM_BLOCKS: u64 = 200;
const FILL_BYTES: usize = 1 << 18;

fn operator(criterion: &mut Criterion) {
    let digits = Params::DEFAULT_DIGITS;
    let roots = [5, 17].map(|prime| mrng::root::root(prime, 3, digits).unwrap());
    let [a, b] = roots
        .each_ref()
        .map(|root| root.fraction_digits().as_bytes());
    let mut group = criterion.benchmark_group("compare");
    group.throughput(Throughput::Elements(digits as u64));
    group.bench_function(digits.to_string(), |bencher| {
        bencher.iter(|| mrng::bits::compare_digits(black_box(a), b));
    });
}

fn primes(criterion: &mut Criterion) {
    let count = 2 * Params::DEFAULT_SET_SIZE;
    let mut group = criterion.benchmark_group("primes");
    group
        .sample_size(20)
        .throughput(Throughput::Elements(count as u64));
    for (name, start) in [("from-2", 2), ("from-2^62", 1 << 62)] {
        group.bench_function(name, |bencher| {
            bencher.iter(|| Primes::starting_at(black_box(start)).nth(count - 1));
        });
    }
}

fn stream(criterion: &mut Criterion) {
    let bytes_of = |stream: &Stream| {
        let blocks = stream.blocks(0..STREAM_BLOCKS).unwrap();
        blocks.map(|block| block.bits().len() as u64).sum::<u64>() / 8
    };
    let mut group = criterion.benchmark_group("stream");
    group.sampling_mode(SamplingMode::Flat).sample_size(10);
    group.throughput(Throughput::Bytes(bytes_of(&Stream::new(Params::default()))));
    let cores = thread::available_parallelism().map_or(1, usize::from);
    for threads in (0..=cores.ilog2()).map(|power| 1 << power) {
        let stream = Stream::new(Params::default())
            .with_threads(threads)
            .unwrap();
        group.bench_function(BenchmarkId::new("threads", threads), |bencher| {
            bencher.iter(|| bytes_of(&stream));
        });
    }
}

fn first_bytes(criterion: &mut Criterion) {
    let mut group = criterion.benchmark_group("first-bytes");
    group.sampling_mode(SamplingMode::Flat).sample_size(20);
    let mut seed = 0;
    group.bench_function("new-seed", |bencher| {
        bencher.iter(|| {
            seed += 1;
            Mrng::seed_from_u64(seed).next_u64()
        });
    });
}

fn beside_an_ordinary_generator(criterion: &mut Criterion) {
    let mut group = criterion.benchmark_group("fill");
    group.sampling_mode(SamplingMode::Flat).sample_size(20);
    group.throughput(Throughput::Bytes(FILL_BYTES as u64));
    let mut buffer = vec![0; FILL_BYTES];
    // A round outlasts the benchmark only if the generator keeps returning to its start.
    let last_round = (Params::DEFAULT_SET_SIZE as u64 - 1) * Params::DEFAULT_SET_SIZE as u64;
    for (name, block) in [("mrng-first-round", 0), ("mrng-last-round", last_round)] {
        let mut rng = Mrng::new(Params::default());
        group.bench_function(name, |bencher| {
            bencher.iter(|| {
                rng.seek(block).unwrap();
                rng.fill_bytes(black_box(&mut buffer));
            });
        });
    }
    let mut ordinary = Xoshiro256PlusPlus::seed_from_u64(1);
    group.bench_function("xoshiro256++", |bencher| {
        bencher.iter(|| ordinary.fill_bytes(black_box(&mut buffer)));
    });
}

fn main() {
    let mut criterion = Criterion::default().configure_from_args();
    operator(&mut criterion);
    primes(&mut criterion);
    stream(&mut criterion);
    first_bytes(&mut criterion);
    beside_an_ordinary_generator(&mut criterion);
    criterion.final_summary();
}
