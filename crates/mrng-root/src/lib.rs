//! Exact nth roots.
#![no_std]
