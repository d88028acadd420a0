//! Computes 100,000 decimals of the cube roots of 5 and 17, the paper's own example.

use mrng::root::{Engine, Error};

const DIGITS: usize = 100_000;

/// The cube root, with all but the ends of its decimals left out.
fn abridged_cube_root(engine: &mut Engine, radicand: u32) -> Result<String, Error> {
    let root = engine.root(radicand, 3, DIGITS)?;
    let decimals = root.fraction_digits();
    Ok(format!(
        "{}.{}…{}",
        root.integer_digits(),
        &decimals[..20],
        &decimals[DIGITS - 20..]
    ))
}

fn main() -> Result<(), Error> {
    // An engine keeps its tables, so every root after the first comes faster.
    let mut engine = Engine::new();
    for radicand in [5, 17] {
        println!(
            "∛{radicand} = {}",
            abridged_cube_root(&mut engine, radicand)?
        );
    }
    Ok(())
}

#[test]
fn the_digits_are_those_of_gmp() {
    let root = abridged_cube_root(&mut Engine::new(), 5).unwrap();
    assert_eq!(root, "1.70997594667669698935…39411117577925871174");
}
