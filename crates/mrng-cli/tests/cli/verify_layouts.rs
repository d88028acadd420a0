//! `mrng verify` on one number in random layouts. Right digits are never called wrong, and a wrong
//! one is never passed, whether or not the reader knows the decorations.

use proptest::prelude::*;
use proptest::sample::{Index, select};

use crate::support::{Folder, Run, seeded_cases};

/// The cube root of 5, from MPFR.
const ROOT: &str = include_str!("digit_files/mpfr_printf_down.txt");

/// Openings, separators of groups, line breaks and closings.
type Decorations = [&'static [&'static str]; 4];

/// These must give a verdict.
#[rustfmt::skip]
const KNOWN: Decorations = [
    &["", "x = ", "The cube root of 5 is ", "$\\sqrt[3]{5} = ", "=> ", "Out[1]= ", "\"", "# ",
      "A root\n1994\n\n", "digits = 50\n", "(%o2) ", ">>> 5**(1/3)\n", "5^(1/3) ≈ "],
    &["", " ", ",", "_", "'", "\\,", "~", "\u{202f}", "\t", "\u{200b}"],
    &["\n", "\\\n", "\n\n", "\n    ", "\\\n \n>    ", "\"\n\""],
    &["", "...", ".", " (truncated)", " # from a table", "\\ldots$", "\nTime: 0.52 s", " ± 1e-50",
      "e0", " × 10^0", "\nreal\t0m0.003s", "\n(%i3) ", " to 50 places", "\nGoodbye!",
      "\nrun 3", "\nscale=40", " (run 3 of 5)", "\n2024-01-05 12:00:01,125 worker 2 done",
      "\nsaved to root5.txt", "\nme@host:~/run2$ ", "</p><h2>End</h2>", " \\tag{1}"],
];

#[rustfmt::skip]
const STRANGE: Decorations = [
    &["1. ", "- ", "[1] ", "<td>", "| 5 | ", "digits: ", "Table 3\n", "12:30:01 INFO ", "7\t",
      "cbrt5,", "Python 3.11\n", "31\n", "about—"],
    &["-", "|", "/", ";", "&nbsp;", "<wbr>", " and ", ":", "·", ".", " e ", "\" \"", " s ", ") (",
      "`", "``", "±"],
    &["\n# ", "&\n&", "<br>\n", "...\n", " \\\\\n", "\nREM ", "\ncontinued: ", "\nx = ", "-\n",
      "\nand then it goes on ", "\n-- page 2 --\n", "\ndigits: ", " (cont.)\n", ".\n"],
    &["\n\n2019", "\n\n42", "\n1700000000000", "\t;7", " and so on", "\nsee note 12 of the book",
      " [1]", " : 1,000", "²", " (3)", "</td>", "\nchecksum: 12345"],
];

#[derive(Clone, Debug)]
struct Layout {
    parts: [String; 4],
    group: usize,
    groups_in_line: usize,
    has_point: bool,
}

impl Layout {
    fn verify(&self, digits: &[u8]) -> (String, Run) {
        let [opening, separator, line_break, closing] = &self.parts;
        let groups = digits[1..]
            .chunks(self.group)
            .map(|group| str::from_utf8(group).unwrap());
        let groups: Vec<_> = groups.collect();
        let lines = groups
            .chunks(self.groups_in_line)
            .map(|line| line.join(separator));
        let decimals = lines.collect::<Vec<_>>().join(line_break);
        // With an exponent, digits that lack their point would be another number.
        let has_point = self.has_point || ["e0", " × 10^0"].contains(&closing.as_str());
        let (first, point) = (char::from(digits[0]), if has_point { "." } else { "" });
        let text = format!("{opening}{first}{point}{decimals}{closing}");
        let run = Folder::new().pipe(&text, "verify 5 3 - --threads 1");
        (text, run)
    }
}

fn known(part: usize) -> BoxedStrategy<String> {
    select(KNOWN[part]).prop_map(String::from).boxed()
}

/// Also text that nobody foresaw. It starts with no letter that would make it an exponent.
fn any_decoration(part: usize) -> BoxedStrategy<String> {
    let made_up = [
        "[ -,:-~]{0,6} ",
        "[ -,/:-?f-o]{1,4}",
        "[ -,f-o]{0,3}\n[ -,:-~]{0,6}",
        " [ -,:-~]{1,8}",
    ];
    let strange = select(STRANGE[part]).prop_map(String::from);
    prop_oneof![4 => known(part), 2 => strange, 1 => made_up[part]].boxed()
}

fn layouts(
    decoration: fn(usize) -> BoxedStrategy<String>,
    has_point: f64,
) -> impl Strategy<Value = Layout> {
    let parts = [0, 1, 2, 3].map(decoration);
    let sizes = (select(&[3, 4, 5, 10][..]), select(&[2, 5, 10, 100][..]));
    (parts, sizes, prop::bool::weighted(has_point)).prop_map(
        |(parts, (group, groups_in_line), has_point)| Layout {
            parts,
            group,
            groups_in_line,
            has_point,
        },
    )
}

/// The root to so many `decimals`, and the same with the digit at `place` changed.
fn right_and_wrong(decimals: usize, place: usize, change: u8) -> [Vec<u8>; 2] {
    let right = ROOT.replace('.', "").as_bytes()[..=decimals].to_vec();
    let mut wrong = right.clone();
    // One more in the last place may be a right rounding, so `change` is at least 2.
    wrong[place] = b'0' + (right[place] - b'0' + change) % 10;
    [right, wrong]
}

proptest! {
    #![proptest_config(seeded_cases(200))]

    #[test]
    fn no_layout_gives_a_false_verdict(
        layout in layouts(any_decoration, 0.8),
        decimals in 11..=100_usize,
        place in any::<Index>(),
        is_last in prop::bool::weighted(0.3),
        change in 2..=8_u8,
    ) {
        let place = if is_last { decimals } else { place.index(decimals) };
        let [right, wrong] = right_and_wrong(decimals, place, change);
        for (digits, verdict) in [(right, 0), (wrong, 1)] {
            let (text, run) = layout.verify(&digits);
            let is_named = run.stderr.contains("column") || run.stderr.contains("no number");
            let is_refused = run.code == Some(2) && is_named;
            prop_assert!(run.code == Some(verdict) || is_refused, "{text:?}: {run:?}");
        }
    }

    #[test]
    fn a_lone_separator_is_no_precision_or_exponent(
        separator in select(&["`", "``", "e", "E", "D", "b", "@", "e-", "*^", "\nthen "][..]),
        head in 10..=90_usize,
        tail in 1..=9_usize,
        change in 2..=8_u8,
    ) {
        let [right, wrong] = right_and_wrong(head + tail, head + tail, change);
        for (digits, false_verdict) in [(right, 1), (wrong, 0)] {
            let (start, end) = str::from_utf8(&digits[1..]).unwrap().split_at(head);
            // `e0` and a precision that counts the digits are just what programs print.
            let value: usize = end.parse().unwrap();
            if value == 0 || separator.contains('`') && value.abs_diff(head + 1) <= 1 {
                continue;
            }
            let text = format!("1.{start}{separator}{end}");
            let run = Folder::new().pipe(&text, "verify 5 3 - --threads 1");
            prop_assert!(run.code != Some(false_verdict), "{text:?}: {run:?}");
        }
    }

    #[test]
    fn a_stray_group_does_not_make_right_digits_wrong(
        width in 2..=10_usize,
        place in 1..=8_usize,
        separator in select(&[" ", "\n", "_"][..]),
        changes in prop::collection::vec(1..=9_u8, 10),
    ) {
        let groups = ROOT.as_bytes()[2..].chunks(width).take(9);
        let mut groups: Vec<_> = groups.map(<[u8]>::to_vec).collect();
        // The ninth group gives way to the stray one, which differs from the group that is due.
        let due = groups[place].iter().zip(changes);
        let stray: Vec<_> = due.map(|(digit, change)| b'0' + (digit - b'0' + change) % 10).collect();
        prop_assume!(stray.iter().any(|digit| !b"09".contains(digit)));
        groups.pop();
        groups.insert(place, stray);
        let text = format!("1.{}", String::from_utf8(groups.join(separator.as_bytes())).unwrap());
        let run = Folder::new().pipe(&text, "verify 5 3 - --threads 1");
        prop_assert!(run.code == Some(2) && run.stderr.contains("column"), "{text:?}: {run:?}");
    }

    #[test]
    fn line_numbers_do_not_make_right_digits_wrong(
        width in 1..=5_usize,
        groups_in_line in 2..=10_usize,
        lines in 2..=6_usize,
        first in select(&[1, 10, 100][..]),
        is_left in any::<bool>(),
        point in select(&["", "."][..]),
    ) {
        let rows = ROOT.as_bytes()[2..102].chunks_exact(width * groups_in_line).take(lines);
        let rows = rows.enumerate().map(|(index, row)| {
            let groups = row.chunks(width).collect::<Vec<_>>().join(&b' ');
            let start = if index == 0 { format!("1{point}") } else { String::new() };
            let (row, number) = (start + str::from_utf8(&groups).unwrap(), first + index);
            if is_left { format!("{number} {row}\n") } else { format!("{row} {number}\n") }
        });
        let text: String = rows.collect();
        let run = Folder::new().pipe(&text, "verify 5 3 - --threads 1");
        prop_assert!(matches!(run.code, Some(0 | 2)), "{text:?}: {run:?}");
    }

    #[test]
    fn known_layouts_give_the_verdict(
        layout in layouts(known, 1.0),
        decimals in 20..=100_usize,
        place in any::<Index>(),
        change in 2..=8_u8,
    ) {
        // In the last digits, a wrong one may be the start of another number.
        let place = 1 + place.index(decimals - 6);
        let [right, wrong] = right_and_wrong(decimals, place, change);
        let reports = [format!("right: {decimals} decimals"), format!("wrong at decimal {place}:")];
        for (digits, report) in [right, wrong].iter().zip(reports) {
            let (text, run) = layout.verify(digits);
            prop_assert!(run.stdout.starts_with(report.as_bytes()), "{text:?}: {run:?}");
        }
    }
}
