//! Plain data: what is asked, what is answered, and what can go wrong.

mod degree;
pub(crate) mod double;
mod error;
mod options;
mod question;
pub(crate) mod radicand;
pub(crate) mod request;
mod root;
mod value;

pub use degree::Degree;
pub use error::{Error, MAX_DIGITS, MAX_EXPONENT, MAX_RADICAND_DIGITS};
pub use options::{Base, Rounding};
pub(crate) use question::{Expansion, Question, SPARE_TEXT, reserve};
pub use radicand::Radicand;
pub use request::Request;
pub use root::Root;
pub use value::Value;
