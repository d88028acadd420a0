//! The SVG chart: one panel of speed bars for each row.

use crate::peers::{DASHU, GMP, MALACHITE, MPFR, MRNG, NEWTON, NUM_BIGINT};
use crate::table::{Row, duration};

const RIVALS: [&str; 7] = [MRNG, GMP, MPFR, NEWTON, MALACHITE, DASHU, NUM_BIGINT];
const COLUMNS: usize = 2;
const PANEL_WIDTH: usize = 430;
const LINE: usize = 19;
const MARGIN: usize = 16;
const NAME_WIDTH: usize = 112;
const LONGEST_BAR: f64 = 230.0;
const TITLE: &str = "Decimal digits of a root on one thread: a longer bar is faster";

pub(crate) fn svg(rows: &[Row]) -> String {
    let mut panels = String::new();
    let mut top = MARGIN + 3 * LINE;
    for band in rows.chunks(COLUMNS) {
        let mut most_bars = 0;
        for (column, row) in band.iter().enumerate() {
            let left = MARGIN + column * PANEL_WIDTH;
            let bars = bars(row);
            panels += &format!(
                "<g transform='translate({left} {top})'>\n\
                 <text font-weight='bold'>{}</text>\n{}</g>\n",
                row.label,
                bars.concat()
            );
            most_bars = most_bars.max(bars.len());
        }
        top += (most_bars + 2) * LINE;
    }
    let (width, height) = (2 * MARGIN + COLUMNS * PANEL_WIDTH, top - LINE);
    format!(
        "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 {width} {height}' width='{width}' \
         role='img' font-family='sans-serif' font-size='12.5' fill='#1f2328'>\n\
         <title>{TITLE}</title>\n\
         <rect width='100%' height='100%' rx='6' fill='#fff'/>\n\
         <text x='{MARGIN}' y='{}' font-size='16' font-weight='bold'>{TITLE}</text>\n\
         {panels}</svg>\n",
        MARGIN + LINE
    )
}

fn bars(row: &Row) -> Vec<String> {
    let times: Vec<(&str, f64)> = RIVALS
        .into_iter()
        .filter_map(|rival| Some((rival, row.times.get(rival)?)))
        .collect();
    let fastest = times.iter().map(|entry| entry.1).fold(f64::MAX, f64::min);
    let bar = |(line, &(rival, seconds)): (usize, &(&str, f64))| {
        let baseline = (line + 1) * LINE;
        let length = (LONGEST_BAR * fastest / seconds).max(1.0);
        let colour = if rival == MRNG { "#0969da" } else { "#8c959f" };
        format!(
            "<text y='{baseline}'>{rival}</text>\
             <rect x='{NAME_WIDTH}' y='{}' width='{length:.1}' height='13' fill='{colour}'/>\
             <text x='{:.1}' y='{baseline}'>{}</text>\n",
            baseline - 11,
            NAME_WIDTH as f64 + length + 6.0,
            duration(seconds)
        )
    };
    times.iter().enumerate().map(bar).collect()
}
