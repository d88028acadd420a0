//! The stream, and draws from it.

use mrng::rand_core::Rng;
use mrng::{Mrng, Params, ParamsBuilder, Stream};
use wasm_bindgen::prelude::*;

/// A reader of one stream. Lists stay in JavaScript: samples and shuffles give indices into them.
#[wasm_bindgen]
#[derive(Debug)]
pub struct Generator(Mrng);

/// What one block compares.
#[wasm_bindgen]
#[derive(Debug)]
pub struct Operands {
    /// The prime from C1.
    pub a: u64,
    /// The prime from C2.
    pub b: u64,
    /// The degree of both roots.
    pub degree: u32,
}

#[wasm_bindgen]
impl Generator {
    /// A generator at the start of the stream. What is not given has its default.
    #[wasm_bindgen(constructor)]
    pub fn new(
        seed: Option<String>,
        digits: Option<usize>,
        discard: Option<usize>,
        set_size: Option<usize>,
        rounds: Option<usize>,
        first_prime: Option<u64>,
        permutation: Option<Vec<u32>>,
    ) -> Result<Generator, JsError> {
        let mut params = Params::builder();
        params = seed.into_iter().fold(params, ParamsBuilder::seed);
        params = digits.into_iter().fold(params, ParamsBuilder::digits);
        params = discard.into_iter().fold(params, ParamsBuilder::discard);
        params = set_size.into_iter().fold(params, ParamsBuilder::set_size);
        params = rounds.into_iter().fold(params, ParamsBuilder::rounds);
        params = first_prime
            .into_iter()
            .fold(params, ParamsBuilder::first_prime);
        params = permutation
            .into_iter()
            .fold(params, ParamsBuilder::permutation);
        Ok(Self(Mrng::new(params.build()?)))
    }

    /// Moves to the first bit of `block`.
    pub fn seek(&mut self, block: u64) -> Result<(), JsError> {
        Ok(self.0.seek(block)?)
    }

    /// Where the next bit will come from, for `restore`.
    pub fn position(&self) -> String {
        self.0.position().to_string()
    }

    /// Moves to a saved position.
    pub fn restore(&mut self, position: &str) -> Result<(), JsError> {
        Ok(self.0.restore(&position.parse()?)?)
    }

    /// The primes and the degree of `block`.
    pub fn operands(&self, block: u64) -> Result<Operands, JsError> {
        let operands = Stream::new(self.0.params().clone()).operands(block)?;
        Ok(Operands {
            a: operands.a,
            b: operands.b,
            degree: operands.degree,
        })
    }

    /// The next `count` bytes.
    pub fn bytes(&mut self, count: usize) -> Vec<u8> {
        let mut bytes = vec![0; count];
        self.0.fill_bytes(&mut bytes);
        bytes
    }

    /// The next `count` bits, as `0` and `1`.
    pub fn bits(&mut self, count: usize) -> String {
        self.0.next_bits(count).to_string()
    }

    /// The next `count` decimal digits.
    pub fn decimals(&mut self, count: usize) -> String {
        let digits = self.0.decimals().take(count);
        digits.map(|digit| char::from(b'0' + digit)).collect()
    }

    /// An integer from `lo` to `hi`, both included.
    pub fn int(&mut self, lo: i128, hi: i128) -> Result<i128, JsError> {
        Ok(self.0.draw_int(lo..=hi)?)
    }

    /// A number from 0 up to but not including 1.
    pub fn float(&mut self) -> f64 {
        self.0.draw_float()
    }

    /// `count` indices into a list of `length` items.
    pub fn sample(
        &mut self,
        count: usize,
        length: u32,
        replace: bool,
    ) -> Result<Vec<u32>, JsError> {
        Ok(if replace {
            self.0
                .draw_sample_with_replacement(0..length, count)?
                .collect()
        } else {
            self.0.draw_sample(0..length, count)?
        })
    }

    /// All indices of a list of `length` items, in random order.
    pub fn shuffle(&mut self, length: u32) -> Vec<u32> {
        let mut indices: Vec<u32> = (0..length).collect();
        self.0.draw_shuffle(&mut indices);
        indices
    }
}
