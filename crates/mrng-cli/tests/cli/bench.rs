//! `mrng bench`. Its figures depend on the machine, so only its shape is checked.

use crate::support::mrng;

#[test]
fn it_names_the_back_end_and_gives_a_figure_on_every_row() {
    let report = mrng("bench --backend portable --threads 1").text();
    assert!(report.starts_with("Back end: portable\n"), "{report}");
    let figures_in = |unit| {
        let rows = report.lines().filter_map(|line| line.strip_suffix(unit));
        rows.filter(|row| row.rsplit(' ').next().unwrap().parse::<f64>().is_ok())
            .count()
    };
    assert_eq!([" ms", " MB/s"].map(figures_in), [7, 1], "{report}");
}
