//! Picks 10 of 250,000 households for a survey, in a way that anyone with the seed can repeat.

use mrng::{Error, Mrng, Params};

fn pick_households(seed: &str) -> Result<Vec<String>, Error> {
    // Any iterator will do, such as a file's lines: only the sample stays in memory.
    let register = (1..=250_000).map(|number| format!("household {number}"));
    Mrng::new(Params::builder().seed(seed).build()?).draw_sample(register, 10)
}

fn main() -> Result<(), Error> {
    let seed = std::env::args()
        .nth(1)
        .unwrap_or_else(|| "spring survey".into());
    println!("Seed: {seed}\n{}", pick_households(&seed)?.join("\n"));
    Ok(())
}

#[test]
fn the_seed_alone_decides_the_sample() {
    assert_eq!(pick_households("one"), pick_households("one"));
    assert_ne!(pick_households("one"), pick_households("two"));
}
