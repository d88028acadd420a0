//! Recognises the numbers that stand beside a root, by their form, their unit or their label.

use std::sync::LazyLock;

use regex_lite::Regex;

use super::numeral::{Numeral, pattern};

/// A kind and a pattern for it, a line each, below `#` and examples. The numeral stands between `«`
/// and `»`. The first that matches counts. `-` is no kind: no label accounts for a row of groups.
const KINDS: &str = r#"
# sqrt(2) | root of 2 | = 2^(1/2) | (mpz(14), mpz(4)) | ± 1e-9 | error: 0.001
a radicand      (sqrt|cbrt|root)n?[(\[{][^)\]}=]*«
a radicand      (√\(?|root of |radicand\W+)-?«|sqrt «\d+» \d+\.|sqrt «\d\d?»$|«\d+»\^\(1/|\^\(«1/
a remainder     \), mpz\(«
an error bound  (±|\+/?-|\\pm) *«(1»|[^»]*[.e])|\b(error|tol|tolerance|eps|residual)\b[^\d,]*«(0\.|[^»]*e-)
# Out[1] | %1 = | irb(main):001:0> | me@host2:~/run3$ | >>> f(5) | sage: 2+2
a prompt        (\(%[io]|\b(in|out) ?\[)«\d{1,3}»[)\]]|^%«\d+» =
a prompt        \):«[\d:]+»>|^(\w+@|ps \w:)\S*«\d+»\S*[:$>]
a command       ^(>>>|\?|\$) .*[a-z].*«\d{1,3}»[^\d]*$|^(sage:|julia>) .*([+*]«\d+»|«\d+»[+*])
# Dec 24 | (c) 1994 | [1] | 1.E.1 | A002193 | \tag{1} | <h2> | sqrt2.txt | x86_64
a date          \b(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]* +«\d\d?»
a date          (copyright|\(c\)|©)[\d ,-]*«(19|20)\d\d[\d,-]*»
a reference     ( |^)\[«\d\d?»\]|«\d\d?»\.[a-z]\.|\d\.[a-z]\.«\d\d?»|https?://\S*«|\ba«\d{6}»|\\tag\{«
part of a name  </?h«\d»|[a-z]«\d{1,3}»\.[a-z]{2,4}\b|x«86»_64|x86_«64»
# 35623 73095 | 35623\ | 0.5 s | time: 0.5 | 0.00user | 2000maxresident | 2024-01-05 | 6.3.0
-               «[\d,]+»(\.$|\\|[^\w,(]{1,3}\d)|«[\d.]+» [a-z] \d
a timing        «[\d.]{1,20}» ?(([mnuµ]?s|secs?|seconds?|millis|micros|min|minutes?|hours?)\b|m\d+\.)
a timing        (time|timing|elapsed|took|duration|seconds)(\b|_)([^\d,]*[=:])? *«[\d.:]{1,20}»|\bms\W*[=:] *«
a timing        «[\d.:]+»(user|system|elapsed|% ?cpu| total$)
a count         «\d+»(avg|maxres|inputs|outputs|major|minor|swaps)
a date          (^|[^./:-])«(\d{4}([./-]\d\d?){2}|(\d\d?[./-]){2}\d{4}|\d\d?(:\d\d){1,2}([.,]\d+)?)»
a version       (^|[^./:-])«\d\d?(\.\d\d?){2}»|version\W+«
# 40 digits | ('14142', 1, 53) | prec = 53 | scale=40 | 4 threads | base 10 | run 3 of 5 | PID 12345
a precision     «[\d,]{1,13}»[ -]?((digit|decimal|place|significant|bit|dp)s?\b|d\.p)
a precision     '(, -?\d+)?, ?«\d+»\)|\bscale ?= ?«\d+»
a precision     (digits|decimals|places|bits|prec(ision)?|dps)([a-z ]*\W*[=:])? *«\d{1,10}(,\d{3})*»
a count         «[\d,.]{1,13}» ?(byte|[kmg]i?b|thread|core|iteration|step|term|run|row|test|loop|allocation)s?\b
a setting       \b((thread|iteration|step|degree|base|ternary|status|code|exit|length)s?\W+|[npk]"? ?[=:] *)«\d{1,3}»
a label         \b(page|run|trial|test|worker|table|figure|line|ok) #?(\d+ of )?«\d{1,4}(/\d+)?»
a label         \b(p?id|job|build)\W+«\d{1,10}»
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
    let after_label = pattern!(r"(^|[=≈:]|\\approx| is |^[(\[]\S+ )\W*([\w.]+\(\W*)?«");
    let in_comment_or_input = pattern!(r"^\s*([#>?/;*]|\$ |in ?\[|\(%i)|» +[a-z]");
    numeral.is(after_label) && !numeral.is(in_comment_or_input)
}

/// Whether it is a short integer in a sentence of three words or more, and has no other beside it.
pub(super) fn is_in_prose(numeral: &Numeral<'_>) -> bool {
    let three_words = pattern!(r"(^|[ (])[a-z]{2,}[,.:]? (.* )?[a-z]{2,}[,.:]? (.* )?[a-z]{2}");
    let short_and_single = pattern!(r"«\d{1,4}»($|[.)]?$|[,.:)]? \(?[a-z]|, \d{4}\b)");
    numeral.is(three_words) && numeral.is(short_and_single)
}

/// Whether its line speaks of an exponent or a factor.
pub(super) fn hints_at_scale(numeral: &Numeral<'_>) -> bool {
    let hint = pattern!(r"\bexp(onent)?\b|power|scale|shift|times|multipl|×|«10»|^\W*e\W*«");
    numeral.is(hint)
}
