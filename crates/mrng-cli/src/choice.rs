//! Options whose values are the names of a library's enum.

use std::error::Error;
use std::ffi::OsStr;
use std::str::FromStr;

use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use clap::error::ContextKind;
use clap::{Arg, Command};
use mrng::root::{Base, Rounding};
use mrng_read::pasted;

/// A parser, for clap, that lists `names` in the help and the completions.
pub(crate) fn one_of<T>(names: &'static [&'static str]) -> impl TypedValueParser<Value = T>
where
    T: FromStr<Err: Error + Send + Sync> + Clone + Send + Sync + 'static,
{
    PossibleValuesParser::new(names).try_map(|name| name.parse())
}

pub(crate) fn base() -> impl TypedValueParser<Value = Base> {
    Respelled(one_of(&["2", "10", "16"]), pasted::clean)
}

pub(crate) fn rounding() -> impl TypedValueParser<Value = Rounding> {
    let names = &[
        "down",
        "up",
        "floor",
        "ceiling",
        "nearest",
        "half-up",
        "half-down",
    ];
    Respelled(one_of(names), rounding_name)
}

/// Our name for a rounding that IEEE 754, MPFR, Python, Java or JavaScript calls `name`.
fn rounding_name(name: &str) -> String {
    let words = pasted::clean(name)
        .to_lowercase()
        .replace(['-', '_', ' '], "");
    let words = words.trim_start_matches("mpfr").trim_start_matches("round");
    let ours = match words {
        "down" | "towardzero" | "towardszero" | "trunc" | "truncate" | "rndz" => "down",
        "up" | "awayfromzero" | "expand" | "rnda" => "up",
        "floor" | "towardnegative" | "rndd" => "floor",
        "ceiling" | "ceil" | "towardpositive" | "rndu" => "ceiling",
        "nearest" | "halfeven" | "halftoeven" | "nearesteven" | "tiestoeven" | "rndn" => "nearest",
        "halfup" | "halfaway" | "halfexpand" | "tiestoaway" | "rndna" => "half-up",
        "halfdown" | "halftrunc" => "half-down",
        _ => name,
    };
    ours.into()
}

/// A parser that is given its value in the usual spelling. It suggests no similar value, since a
/// similar name gives other digits.
#[derive(Clone)]
struct Respelled<P>(P, fn(&str) -> String);

impl<P: TypedValueParser> TypedValueParser for Respelled<P> {
    type Value = P::Value;

    fn parse_ref(
        &self,
        command: &Command,
        arg: Option<&Arg>,
        value: &OsStr,
    ) -> Result<P::Value, clap::Error> {
        let name = self.1(&value.to_string_lossy());
        let parsed = self.0.parse_ref(command, arg, name.as_ref());
        parsed.map_err(|mut error| {
            error.remove(ContextKind::SuggestedValue);
            error
        })
    }

    fn possible_values(&self) -> Option<Box<dyn Iterator<Item = PossibleValue> + '_>> {
        self.0.possible_values()
    }
}
