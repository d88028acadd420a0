//! The SVG chart: a line for each sweep, on two logarithmic axes.

use super::sweeps::Sweep;
use crate::figures::grouped;

const TITLE: &str = "mrng's speed over that of the fastest peer, on one thread";
const WIDTH: f64 = 900.0;
const HEIGHT: f64 = 500.0;
const LEFT: f64 = 56.0;
const RIGHT: f64 = 700.0;
const TOP: f64 = 52.0;
const BOTTOM: f64 = 446.0;
const LEGEND_STEP: f64 = 22.0;

/// One for each kind of work; they stay apart for colour-blind readers.
const COLOURS: [&str; 5] = ["#0072b2", "#009e73", "#d55e00", "#b0559b", "#555555"];
/// One for each line within a kind.
const DASHES: [&str; 3] = ["none", "7 3", "2 3"];

/// Maps values from `low` to `high` onto positions from `start` to `end`.
struct Axis {
    low: f64,
    high: f64,
    start: f64,
    end: f64,
}

impl Axis {
    fn covering(
        values: impl Iterator<Item = f64> + Clone,
        margin: f64,
        start: f64,
        end: f64,
    ) -> Self {
        let low = values.clone().fold(f64::MAX, f64::min) / margin;
        let high = values.fold(f64::MIN, f64::max) * margin;
        Self {
            low,
            high,
            start,
            end,
        }
    }

    fn at(&self, value: f64) -> f64 {
        let share = (value / self.low).ln() / (self.high / self.low).ln();
        self.start + share * (self.end - self.start)
    }

    /// These multiples of the powers of ten, where the axis has them.
    fn ticks(&self, multiples: &[f64]) -> Vec<f64> {
        let decade = |power| {
            multiples
                .iter()
                .map(move |multiple| multiple * 10f64.powi(power + 3) / 1e3)
        };
        let ticks = (-3..10).flat_map(decade);
        ticks
            .filter(|tick| (self.low..=self.high).contains(tick))
            .collect()
    }
}

pub(super) fn svg(sweeps: &[Sweep]) -> String {
    let points = sweeps.iter().flat_map(|sweep| &sweep.points);
    let x = Axis::covering(
        points.clone().map(|point| point.digits as f64),
        1.1,
        LEFT,
        RIGHT,
    );
    let y = Axis::covering(
        points.map(|point| point.speed).chain([0.6, 2.0]),
        1.25,
        BOTTOM,
        TOP,
    );
    format!(
        "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 {WIDTH} {HEIGHT}' width='{WIDTH}' \
         role='img' font-family='sans-serif' font-size='13' fill='#1f2328'>\n\
         <title>{TITLE}</title>\n\
         <rect width='100%' height='100%' rx='6' fill='#fff'/>\n\
         <text x='{LEFT}' y='30' font-size='17' font-weight='bold'>{TITLE}</text>\n\
         {}{}</svg>\n",
        grid(&x, &y),
        lines(sweeps, &x, &y),
    )
}

fn grid(x: &Axis, y: &Axis) -> String {
    let level = y.at(1.0);
    let mut svg = format!(
        "<path d='M{LEFT} {level:.1}H{RIGHT}V{BOTTOM}H{LEFT}z' fill='#fdeeee'/>\n\
         <text x='{}' y='{}' text-anchor='end' fill='#a33'>A peer is faster</text>\n\
         <text x='{}' y='{}' text-anchor='middle'>Digits of the result</text>\n",
        RIGHT - 8.0,
        BOTTOM - 8.0,
        f64::midpoint(LEFT, RIGHT),
        BOTTOM + 42.0,
    );
    for digits in x.ticks(&[1.0]) {
        let (at, label) = (x.at(digits), grouped(digits as usize));
        svg += &format!(
            "<path d='M{at:.1} {TOP}V{BOTTOM}' stroke='#dfe3e8'/>\
             <text x='{at:.1}' y='{}' text-anchor='middle'>{label}</text>\n",
            BOTTOM + 19.0
        );
    }
    for speed in y.ticks(&[1.0, 2.0, 5.0]) {
        let at = y.at(speed);
        svg += &format!(
            "<path d='M{LEFT} {at:.1}H{RIGHT}' stroke='#dfe3e8'/>\
             <text x='{}' y='{:.1}' text-anchor='end'>{speed}×</text>\n",
            LEFT - 7.0,
            at + 4.5
        );
    }
    svg + &format!("<path d='M{LEFT} {level:.1}H{RIGHT}' stroke='#1f2328'/>\n")
}

fn lines(sweeps: &[Sweep], x: &Axis, y: &Axis) -> String {
    let kind = |sweep: &Sweep| sweep.name.split(',').next();
    let mut svg = String::new();
    let mut legend_top = TOP + 8.0;
    for (degrees, colour) in sweeps
        .chunk_by(|a, b| kind(a) == kind(b))
        .zip(COLOURS.iter().cycle())
    {
        for (sweep, dashes) in degrees.iter().zip(DASHES.iter().cycle()) {
            let corners = sweep
                .points
                .iter()
                .map(|point| format!("{:.1} {:.1}", x.at(point.digits as f64), y.at(point.speed)));
            svg += &format!(
                "<path d='M{} M{} {legend_top}h30' fill='none' stroke='{colour}' stroke-width='2' \
                 stroke-dasharray='{dashes}' stroke-linejoin='round'/>\
                 <text x='{}' y='{}'>{}</text>\n",
                corners.collect::<Vec<_>>().join(" "),
                RIGHT + 12.0,
                RIGHT + 48.0,
                legend_top + 4.5,
                sweep.name,
            );
            legend_top += LEGEND_STEP;
        }
        legend_top += LEGEND_STEP / 2.0;
    }
    svg
}
