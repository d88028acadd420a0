//! Each library's best fair call. Inputs are built and converted off the clock.

pub(crate) mod float;
pub(crate) mod programs;
pub(crate) mod served;
