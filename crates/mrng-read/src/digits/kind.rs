//! Recognises the numbers that stand beside a root, by their form, their unit or their label.

use std::sync::LazyLock;

use regex_lite::Regex;

use super::numeral::{Numeral, pattern};

/// A kind and a pattern for it, a line each. The first that matches counts. `-` is no kind: no
/// label accounts for a row of groups.
const KINDS: &str = r#"
a radicand      (sqrt|cbrt|root)n?[(\[{][^)\]}=]*«
a radicand      (√\(?|root of |radicand\W+)-?«|sqrt «\d+» \d+\.
a remainder     \), mpz\(«
an error bound  (±|\+/?-|\\pm) *«|\b(error|tol|tolerance|eps|residual)\b[^\d,]*«(0\.|[^»]*e-)
a prompt        (\(%[io]|\b(in|out) ?\[)«\d{1,3}»[)\]]|^%«\d+» =
a prompt        \):«[\d:]+»>|^\w+@[\w-]*«\d+»:
a command       ^(>>>|\?|\$) .*[a-z].*«\d{1,3}»[^\d]*$
a date          \b(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]* +«\d\d?»
a date          (copyright|\(c\)|©)[\d ,-]*«(19|20)\d\d[\d,-]*»
a reference     ( |^)\[«\d\d?»\]|«\d\d?»\.[a-z]\.|\d\.[a-z]\.«\d\d?»|https?://\S*«|\ba«\d{6}»
-               «[\d,]+»(\.$|\\|[^\w,(]{1,3}\d)|«[\d.]+» [a-z] \d
a timing        «[\d.]{1,20}» ?(([mnuµ]?s|secs?|seconds?|min|minutes?|hours?)\b|m\d+\.)
a timing        (time|timing|elapsed|took|duration|seconds|\bms)\b([^\d,]*[=:])? *«[\d.:]{1,20}»
a timing        «[\d.:]+»(user|system|elapsed|% ?cpu| total$)
a count         «\d+»(avg|maxres|inputs|outputs|major|minor|swaps)
a date          (^|[^./:-])«(\d{4}([./-]\d\d?){2}|(\d\d?[./-]){2}\d{4}|\d\d?(:\d\d){1,2}(\.\d+)?)»
a version       (^|[^./:-])«\d\d?(\.\d\d?){2}»|version\W+«
a precision     «[\d,]{1,13}»[ -]?((digit|decimal|place|significant|bit|dp)s?\b|d\.p)
a precision     '(, -?\d+)?, ?«\d+»\)
a precision     (digits|decimals|places|bits|prec(ision)?|dps)([a-z ]*\W*[=:])? *«\d{1,10}(,\d{3})*»
a count         «[\d,.]{1,13}» ?(byte|[kmg]i?b|thread|core|iteration|step|term|run|row|test)s?\b
a setting       \b((thread|iteration|step|degree|base|ternary|status|code)s?\W+|[npk]"? ?[=:] *)«\d{1,3}»
a page          \bpage (\d+ of )?«\d{1,4}»
a checksum      \b(checksum|hash|crc|sha|md|seed)\d*(\W+\w*)?«\w{1,20}»
a word          «a» [a-z]"#;

/// What `numeral` is, if that is plainly not a root.
pub(super) fn of(numeral: &Numeral<'_>) -> Option<&'static str> {
    static TABLE: LazyLock<Vec<(&str, Regex)>> = LazyLock::new(|| {
        let rows = KINDS.lines().filter_map(|row| row.split_once("  "));
        let compile = |pattern: &str| Regex::new(pattern.trim()).expect("it is valid");
        Vec::from_iter(rows.map(|(kind, pattern)| (kind, compile(pattern))))
    });
    let (kind, _) = TABLE.iter().find(|(_, pattern)| numeral.is(pattern))?;
    Some(*kind).filter(|&kind| kind != "-")
}

/// Whether it has its line, or all after a label or a prompt, to itself: `x = mpf('1.4') # good`.
pub(super) fn stands_alone(numeral: &Numeral<'_>) -> bool {
    numeral.is(pattern!(
        r"(^|[=≈:]|\\approx| is |^[(\[]\S+ )\W*([\w.]+\(\W*)?«"
    )) && !numeral.is(pattern!(r"^\s*([#>?/;*]|\$ |in ?\[|\(%i)|» +[a-z]"))
}

/// Whether it is a short integer in a sentence of three words or more, and has no other beside it.
pub(super) fn is_in_prose(numeral: &Numeral<'_>) -> bool {
    numeral.is(pattern!(
        r"(^|[ (])[a-z]{2,}[,.:]? (.* )?[a-z]{2,}[,.:]? (.* )?[a-z]{2}"
    )) && numeral.is(pattern!(r"«\d{1,4}»($|[.)]?$|[,.:)]? \(?[a-z]|, \d{4}\b)"))
}

/// Whether its line speaks of an exponent or a factor.
pub(super) fn hints_at_scale(numeral: &Numeral<'_>) -> bool {
    numeral.is(pattern!(
        r"\bexp(onent)?\b|power|scale|times|multipl|×|«10»|^\W*e\W*«"
    ))
}
