//! One self-contained page: no script, and no request for anything else.

use super::{Plot, Section, escape};

/// Longer tables start folded.
const MAX_OPEN_ROWS: usize = 40;

pub(super) struct Page<'a> {
    pub(super) title: &'a str,
    /// What was tested, in the caller's words.
    pub(super) source: &'a str,
    pub(super) summary: String,
    /// The CSS class that colours the summary.
    pub(super) tone: String,
    pub(super) plots: Vec<Plot>,
    pub(super) sections: Vec<Section>,
}

impl Page<'_> {
    pub(super) fn render(&self) -> String {
        let (title, source, summary) = (self.title, escape(self.source), escape(&self.summary));
        let plots: String = self.plots.iter().map(figure).collect();
        let sections: String = self.sections.iter().map(section).collect();
        format!(
            "<!doctype html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n\
             <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n\
             <title>{title}: {source}</title>\n<style>\n{style}</style>\n<main>\n<h1>{title}</h1>\n\
             <p class=\"source\">{source}</p>\n<p class=\"summary {tone}\">{summary}</p>\n{plots}{sections}</main>\n</html>\n",
            style = include_str!("report.css"),
            tone = self.tone,
        )
    }
}

fn figure(plot: &Plot) -> String {
    let (title, caption) = (escape(&plot.title), escape(&plot.caption));
    format!(
        "<h2>{title}</h2>\n<figure><div class=\"wide\">{}</div><figcaption>{caption}</figcaption></figure>\n",
        plot.svg
    )
}

fn section(section: &Section) -> String {
    let cell = |tag: &str, column: usize, text: &str| {
        let class = if column < section.word_columns {
            " class=\"words\""
        } else {
            ""
        };
        format!("<{tag}{class}>{}</{tag}>", escape(text))
    };
    let header: String = section
        .header
        .iter()
        .enumerate()
        .map(|(column, text)| cell("th", column, text))
        .collect();
    let row = |cells: &Vec<String>| {
        let cells: String = cells
            .iter()
            .enumerate()
            .map(|(column, text)| cell("td", column, text))
            .collect();
        format!("<tr>{cells}</tr>\n")
    };
    let rows: String = section.rows.iter().map(row).collect();
    let mut table = format!("<div class=\"wide\"><table>\n<tr>{header}</tr>\n{rows}</table></div>");
    if section.rows.len() > MAX_OPEN_ROWS {
        table = format!(
            "<details><summary>Show all {} rows</summary>{table}</details>",
            section.rows.len()
        );
    }
    format!(
        "<h2>{}</h2>\n{table}\n<p class=\"note\">{}</p>\n",
        escape(&section.title),
        escape(&section.note)
    )
}
