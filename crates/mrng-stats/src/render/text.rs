use std::fmt;

use super::Section;

const LINE_WIDTH: usize = 88;

impl fmt::Display for Section {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let body = self
            .rows
            .iter()
            .map(|row| row.iter().map(String::as_str).collect());
        let lines: Vec<Vec<&str>> = std::iter::once(self.header.clone()).chain(body).collect();
        let width = |column: usize| {
            lines
                .iter()
                .map(|cells| cells[column].chars().count())
                .fold(0, usize::max)
        };
        let widths: Vec<usize> = (0..self.header.len()).map(width).collect();

        writeln!(f, "{}", self.title)?;
        for cells in &lines {
            let padded = cells
                .iter()
                .zip(&widths)
                .enumerate()
                .map(|(column, (cell, &width))| {
                    if column < self.word_columns {
                        format!("  {cell:<width$}")
                    } else {
                        format!("  {cell:>width$}")
                    }
                });
            writeln!(f, "{}", padded.collect::<String>().trim_end())?;
        }
        write_wrapped(f, &self.note)
    }
}

/// Writes an indented paragraph, or nothing for empty text.
fn write_wrapped(f: &mut fmt::Formatter<'_>, text: &str) -> fmt::Result {
    let mut words = text.split_ascii_whitespace().peekable();
    while let Some(first) = words.next() {
        let mut line = format!("  {first}");
        while let Some(word) = words.next_if(|word| line.len() + word.len() < LINE_WIDTH) {
            line = line + " " + word;
        }
        writeln!(f, "{line}")?;
    }
    Ok(())
}
