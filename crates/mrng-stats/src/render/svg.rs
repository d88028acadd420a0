//! The few SVG shapes that the plots need. Text and lines take the colour of the page around them.

use super::escape;

pub(super) const WIDTH: f64 = 720.0;
pub(super) const BLUE: &str = "#3f7fd0";
pub(super) const RED: &str = "#d6453d";

/// Maps values onto pixels.
#[derive(Clone, Copy)]
pub(super) struct Scale {
    pub(super) values: (f64, f64),
    pub(super) pixels: (f64, f64),
}

impl Scale {
    pub(super) fn at(self, value: f64) -> f64 {
        let share = (value - self.values.0) / (self.values.1 - self.values.0);
        self.pixels.0 + share * (self.pixels.1 - self.pixels.0)
    }
}

pub(super) struct Svg(String);

impl Svg {
    /// `title` is ours, and holds no quotation mark.
    pub(super) fn new(title: &str, height: f64) -> Self {
        Self(format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 {WIDTH} {height}\" role=\"img\" aria-label=\"{title}\" \
             font-family=\"system-ui, sans-serif\" font-size=\"13\" fill=\"currentColor\">\n"
        ))
    }

    /// `anchor` is `start`, `middle` or `end`; `y` is the middle of the letters.
    pub(super) fn text(&mut self, x: f64, y: f64, anchor: &str, text: &str) {
        self.0 += &format!(
            "<text x=\"{x:.1}\" y=\"{:.1}\" text-anchor=\"{anchor}\">{}</text>\n",
            y + 4.5,
            escape(text)
        );
    }

    pub(super) fn rectangle(
        &mut self,
        (x, y): (f64, f64),
        (width, height): (f64, f64),
        colour: &str,
        opacity: f64,
    ) {
        self.0 += &format!(
            "<rect x=\"{x:.1}\" y=\"{y:.1}\" width=\"{width:.1}\" height=\"{height:.1}\" fill=\"{colour}\" opacity=\"{opacity:.2}\"/>\n"
        );
    }

    pub(super) fn dot(&mut self, x: f64, y: f64, radius: f64, colour: &str, opacity: f64) {
        self.0 += &format!(
            "<circle cx=\"{x:.1}\" cy=\"{y:.1}\" r=\"{radius}\" fill=\"{colour}\" opacity=\"{opacity}\"/>\n"
        );
    }

    pub(super) fn line(
        &mut self,
        points: impl IntoIterator<Item = (f64, f64)>,
        colour: &str,
        opacity: f64,
    ) {
        let points: String = points
            .into_iter()
            .map(|(x, y)| format!("{x:.1},{y:.1} "))
            .collect();
        self.0 += &format!(
            "<polyline points=\"{points}\" fill=\"none\" stroke=\"{colour}\" stroke-width=\"1.5\" opacity=\"{opacity}\"/>\n"
        );
    }

    pub(super) fn grid_line(&mut self, from: (f64, f64), to: (f64, f64)) {
        self.line([from, to], "currentColor", 0.12);
    }

    pub(super) fn finish(self) -> String {
        self.0 + "</svg>"
    }
}

/// The multiples of a round step that lie in `low..=high`: at most eight, and whole numbers.
pub(super) fn ticks(low: f64, high: f64) -> impl Iterator<Item = u64> {
    let mut steps = (0..19).flat_map(|power| [1, 2, 5].map(|digit| digit * 10_u64.pow(power)));
    let step = steps
        .find(|&step| step as f64 * 8.0 > high - low)
        .unwrap_or(u64::MAX);
    ((low.ceil() as u64).div_ceil(step)..=high as u64 / step).map(move |multiple| multiple * step)
}
