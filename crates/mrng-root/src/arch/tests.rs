//! A global allocator that a thread can cap, as a host program might.

use core::alloc::{GlobalAlloc, Layout};
use core::cell::Cell;
use std::alloc::System;

use crate::{BigUint, Engine, Error};

std::thread_local! {
    /// The bytes that this thread may still allocate.
    static ALLOWANCE: Cell<isize> = const { Cell::new(isize::MAX / 2) };
}

struct Capped;

#[global_allocator]
static ALLOCATOR: Capped = Capped;

// SAFETY: every request is either refused or passed on unchanged.
unsafe impl GlobalAlloc for Capped {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        let left = ALLOWANCE.get() - layout.size() as isize;
        // Like most allocators, it has small blocks at hand when it has no large ones.
        if left < 0 && layout.size() >= 1 << 16 {
            return core::ptr::null_mut();
        }
        ALLOWANCE.set(left);
        // SAFETY: the caller's promises are the same.
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, start: *mut u8, layout: Layout) {
        ALLOWANCE.set(ALLOWANCE.get().saturating_add(layout.size() as isize));
        // SAFETY: `System` gave this block.
        unsafe { System.dealloc(start, layout) }
    }
}

/// An abort would end the whole program of tests.
#[test]
fn a_capped_allocator_gives_an_error_wherever_it_refuses() {
    let root = (BigUint::from(3u8) << 1_500_000u32) - 1u8;
    let radicand = (BigUint::from(9u8) << 3_000_000u32) - 1u8;
    let (mut engine, mut refusals) = (Engine::new(), 0);
    assert!(engine.nth_root(&radicand, 2).unwrap() == root);
    for allowance in (0..).step_by(150_000) {
        let uncapped = ALLOWANCE.replace(allowance);
        let result = engine.nth_root(&radicand, 2);
        ALLOWANCE.set(uncapped);
        match result {
            Ok(found) => return assert!(found == root && refusals > 0),
            Err(error) => assert!(matches!(error, Error::OutOfMemory { .. })),
        }
        refusals += 1;
        // Its buffers and tables are there again for the next try, so that the result is refused.
        engine.nth_root(&radicand, 2).unwrap();
    }
}
