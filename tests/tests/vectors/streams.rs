use mrng::bits::join;
use mrng::rand_core::Rng;
use mrng::{Block, Mrng, Params, Stream};
use mrng_tests::{available_backends, hex};
use serde_json::Value;

use crate::{assert_bits, entries, number, text};

const VECTORS: &str = include_str!("../../vectors/streams.json");

fn stream(entry: &Value) -> Stream {
    let options = entry["options"].as_object().unwrap();
    let builder = options
        .iter()
        .fold(Params::builder(), |builder, (key, value)| {
            match key.as_str() {
                "digits" => builder.digits(number(value)),
                "discard" => builder.discard(number(value)),
                "set_size" => builder.set_size(number(value)),
                "rounds" => builder.rounds(number(value)),
                "first_prime" => builder.first_prime(number(value)),
                "seed" => builder.seed(text(value)),
                _ => panic!("unknown option {key}"),
            }
        });
    Stream::new(builder.build().unwrap())
}

#[test]
fn blocks_match_on_every_backend_and_thread_count() {
    for backend in available_backends("stream vectors") {
        for entry in entries(VECTORS) {
            let start: u64 = number(&entry["start_block"]);
            for threads in [1, 3] {
                let stream = stream(&entry)
                    .with_backend(backend)
                    .unwrap()
                    .with_threads(threads)
                    .unwrap();
                let blocks = stream
                    .blocks(start..start + number::<u64>(&entry["blocks"]))
                    .unwrap();
                let case = format!("{backend}, {threads} threads: {entry}");
                assert_bits(&join(blocks.map(Block::into_bits)), &entry, &case);
            }
        }
    }
}

#[test]
fn first_operands_match() {
    for entry in entries(VECTORS) {
        let operands = stream(&entry)
            .operands(number(&entry["start_block"]))
            .unwrap();
        let primes = [operands.a, operands.b].map(|prime| prime.to_string());
        assert_eq!(Value::from(primes), entry["first_operands"], "{entry}");
        assert_eq!(operands.degree, entry["first_degree"], "{entry}");
    }
}

#[test]
fn the_generator_reads_the_same_bits_bytes_and_decimals() {
    for entry in entries(VECTORS) {
        let mut rng = Mrng::from(stream(&entry));
        rng.seek(number(&entry["start_block"])).unwrap();
        assert_eq!(
            hex(&rng.clone().next_u64().to_be_bytes()),
            entry["first_bytes"],
            "{entry}"
        );
        let decimals: String = rng
            .clone()
            .decimals()
            .take(20)
            .map(|digit| digit.to_string())
            .collect();
        assert_eq!(decimals, entry["first_decimals"], "{entry}");
        assert_bits(
            &rng.next_bits(number(&entry["bit_count"])),
            &entry,
            &entry.to_string(),
        );
    }
}
