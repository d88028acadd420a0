//! The form that [`Params`] has under `serde`. Every later release must read it.

use alloc::borrow::Cow;
use alloc::string::{String, ToString};

use serde::de::Error as _;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::Params;

const VERSION: u32 = 1;

/// No field is ever skipped, so that formats which do not name their fields work too.
#[derive(Serialize, Deserialize)]
#[serde(rename = "Params", rename_all = "kebab-case", deny_unknown_fields)]
struct Saved<'a> {
    version: u32,
    digits: usize,
    discard: usize,
    set_size: usize,
    rounds: usize,
    seed: Option<Cow<'a, str>>,
    /// As text, since many readers of JSON would round it to 53 bits.
    first_prime: Option<String>,
    permutation: Option<Cow<'a, [u32]>>,
}

/// Writes a text seed if there is one; else the first prime, and the permutation unless it is the default.
impl Serialize for Params {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let (seed, permutation) = (self.seed(), self.permutation());
        let is_listed = seed.is_none() && !permutation.is_rotation();
        Saved {
            version: VERSION,
            digits: self.digits(),
            discard: self.discard(),
            set_size: self.set_size(),
            rounds: self.rounds(),
            seed: seed.map(Cow::from),
            first_prime: seed.is_none().then(|| self.first_prime().to_string()),
            permutation: is_listed.then(|| permutation.ranks().into()),
        }
        .serialize(serializer)
    }
}

/// Checks the values as [`ParamsBuilder::build`](crate::ParamsBuilder::build) does.
impl<'de> Deserialize<'de> for Params {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let saved = Saved::deserialize(deserializer)?;
        if saved.version != VERSION {
            return Err(D::Error::custom(format_args!(
                "these parameters are of version {}, and this release reads {VERSION}; upgrade mrng",
                saved.version
            )));
        }
        let mut builder = Self::builder()
            .digits(saved.digits)
            .discard(saved.discard)
            .set_size(saved.set_size)
            .rounds(saved.rounds);
        if let Some(seed) = saved.seed {
            builder = builder.seed(seed);
        }
        if let Some(text) = saved.first_prime {
            let fault = |_| D::Error::custom("first-prime must be a whole number from 2 to 2^63");
            builder = builder.first_prime(text.parse().map_err(fault)?);
        }
        if let Some(ranks) = saved.permutation {
            builder = builder.permutation(ranks);
        }
        builder.build().map_err(D::Error::custom)
    }
}
