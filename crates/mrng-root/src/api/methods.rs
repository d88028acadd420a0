//! The methods of the plain data types that need the engine.

use num_bigint::BigUint;

use crate::integer::{self, Resources, with_thread_context};
use crate::number::double;
use crate::number::radicand::Integer;
use crate::{Base, Error, Radicand, Root, Value};

impl Radicand {
    /// The quotient of two radicands.
    ///
    /// ```
    /// use mrng_root::{Radicand, root};
    ///
    /// assert_eq!(root(Radicand::fraction(-8, 27)?, 3, 4)?.as_str(), "-0.6666");
    /// # Ok::<(), mrng_root::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::ZeroDenominator`], or [`Error::RadicandTooLong`] or [`Error::ExponentOutOfRange`]
    /// if fractions of fractions have grown past the limits.
    pub fn fraction(
        numerator: impl Into<Self>,
        denominator: impl Into<Self>,
    ) -> Result<Self, Error> {
        numerator.into().divide(denominator.into(), product)
    }
}

fn product(a: Integer, b: Integer) -> Result<Integer, Error> {
    let in_binary = |integer| match integer {
        Integer::Word(value) => Ok(value.into()),
        Integer::Binary(value) => Ok(value),
        Integer::Decimal(digits) => integer::from_digits(Resources::OfThread, &digits),
    };
    let (a, b) = (in_binary(a)?, in_binary(b)?);
    with_thread_context(|context| integer::product(&mut context.workspace, &a, &b))
        .map(Integer::from)
}

impl Root {
    /// All the digits as one integer. The result is ± this × base^[`exponent`](Self::exponent).
    ///
    /// # Panics
    ///
    /// If there is not enough memory.
    pub fn significand(&self) -> BigUint {
        let digits = <[&str; 2]>::from(self.parts()).concat();
        let parse = || {
            BigUint::parse_bytes(digits.as_bytes(), self.base.into())
                .expect("a root has digits of its base")
        };
        match self.base {
            Base::Decimal => integer::or_else(
                integer::from_digits(Resources::OfThread, digits.as_bytes()),
                parse,
            ),
            _ => parse(),
        }
    }
}

impl Value {
    /// The double nearest to this number, as [`Root::to_f64`] gives it.
    ///
    /// ```
    /// use mrng_root::{Base, Request, Rounding, root_value};
    ///
    /// let double = Request::significant(53).base(Base::Binary).rounding(Rounding::Nearest);
    /// assert_eq!(root_value(2, 2, double)?.to_f64(), std::f64::consts::SQRT_2);
    /// # Ok::<(), mrng_root::Error>(())
    /// ```
    ///
    /// # Panics
    ///
    /// If there is not enough memory to write a long decimal significand.
    pub fn to_f64(&self) -> f64 {
        let (significand, exponent) = (self.significand(), self.exponent);
        let size = match self.base {
            Base::Decimal => double::from_digits(
                super::integers::to_decimal(significand).as_bytes(),
                self.base,
                exponent,
            ),
            base => double::from_bits(significand, exponent * base.log2() as i64, false),
        };
        if self.negative { -size } else { size }
    }
}
