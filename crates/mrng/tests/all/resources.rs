//! Long roots on threads, their progress, and work that does not fit in memory.

use std::sync::{Arc, Mutex};

use mrng::root::Engine;

#[test]
fn threads_change_no_digit() {
    const DIGITS: usize = 1_200_000;
    let (mut shared, mut alone) = (Engine::new().with_threads(3), Engine::new());
    for degree in [2, 3] {
        let root = shared.root(7, degree, DIGITS).unwrap();
        assert!(root == alone.root(7, degree, DIGITS).unwrap());
    }
}

#[test]
fn progress_rises_to_one_in_a_long_root_only() {
    let heard = Arc::new(Mutex::new(Vec::new()));
    let sink = Arc::clone(&heard);
    let mut engine = Engine::new().with_progress(move |done| sink.lock().unwrap().push(done));
    engine.root(2, 2, 20_000).unwrap();
    assert_eq!(*heard.lock().unwrap(), [0.0; 0]);
    for degree in [2, 3, 101, 104_729] {
        engine.root(2, degree, 1_000_000).unwrap();
        let heard = std::mem::take(&mut *heard.lock().unwrap());
        assert!(heard.is_sorted_by(|a, b| a < b), "{heard:?}");
        let [first, .., almost, last] = heard[..] else {
            panic!("{heard:?}")
        };
        assert!(first < 0.1 && almost > 0.6 && last == 1.0, "{heard:?}");
    }
}

#[test]
fn a_recycled_root_leaves_no_trace() {
    let mut engine = Engine::new();
    for (radicand, digits) in [(99, 30_000), (2, 20_000), (4, 20_010), (10_001, 20_000)] {
        let root = engine.root(radicand, 2, digits).unwrap();
        assert!(root == Engine::new().root(radicand, 2, digits).unwrap());
        engine.recycle(root);
    }
}

/// Runs itself again, with 600 MiB of address space.
#[cfg(all(target_os = "linux", target_arch = "x86_64", feature = "std"))]
#[test]
fn lack_of_memory_is_an_error() {
    use std::io::{ErrorKind, Read};

    use mrng::{Error, Mrng, Params, Stream};

    if std::env::var_os("MRNG_TEST_IS_CAPPED").is_none() {
        let run = std::process::Command::new("sh")
            .args(["-c", "ulimit -v 614400 && exec \"$0\" lack_of_memory"])
            .arg(std::env::current_exe().unwrap())
            .env("MRNG_TEST_IS_CAPPED", "1")
            .output()
            .unwrap();
        let passed = String::from_utf8_lossy(&run.stdout).contains("ok. 1 passed");
        return assert!(passed, "{run:?}");
    }
    let needs = |error: Option<Error>| match error {
        Some(Error::Root(mrng::root::Error::OutOfMemory { bytes })) => bytes,
        other => panic!("{other:?}"),
    };
    let mut engine = Engine::new();
    let refused = engine.root(2, 2, 1_000_000_000).err().map(Error::from);
    assert!((3_500_000_000..4_500_000_000).contains(&needs(refused)));
    assert!(engine.root(2, 2, 100_000).is_ok());

    let params = Params::builder().digits(100_000_000).build().unwrap();
    let mut stream = Stream::new(params).with_threads(2).unwrap();
    assert!(needs(stream.block(90_000).err()) > 1 << 30);
    let mut blocks = stream.blocks(90_000..90_004).unwrap();
    for _ in 0..2 {
        needs(blocks.try_next().unwrap().err());
        assert_eq!(blocks.size_hint().0, 4);
    }
    let mut rng = Mrng::from(stream);
    needs(rng.try_refill().err());
    needs(rng.draw_int(1..=6).err());
    assert_eq!(
        rng.read(&mut [0; 9]).unwrap_err().kind(),
        ErrorKind::OutOfMemory
    );

    let members = std::iter::repeat_n([0u8; 1 << 16], 100_000);
    let sample = Mrng::new(Params::default()).draw_sample(members, 100_000);
    assert!(matches!(sample, Err(Error::SampleOutOfMemory { .. })));
}
