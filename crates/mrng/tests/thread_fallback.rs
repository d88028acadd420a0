//! Threads may be asked for where none can start. This is a plain program, so that `.ci/cross` can
//! run it on WebAssembly.

use mrng::{Block, Params, Stream};

fn main() {
    let params = Params::builder().digits(100).set_size(3).build().unwrap();
    let mut stream = Stream::new(params);
    let by_number: Vec<Block> = (0..9).map(|number| stream.block(number).unwrap()).collect();
    for threads in [0, 2] {
        let threaded = stream.clone().with_threads(threads).unwrap();
        assert!(threaded.blocks(0..9).unwrap().eq(by_number.clone()));
    }
}
