//! Follows the widths of a number's groups and lines. Digits that break the pattern may be
//! something else, such as a page number or the next field of a table.

/// People group no more digits than this.
const MAX_GROUP: usize = 10;

/// A timestamp or a checksum has no more digits than this.
pub(super) const MAX_STRAY: usize = 20;

#[derive(Default)]
pub(super) struct Layout<'a> {
    /// The digits in the last group, in its line, and in the line before.
    pub(super) group: usize,
    line: usize,
    line_before: usize,
    /// The last separator within a line.
    pub(super) separator: &'a str,
    /// The line ends in the last separator that had any.
    line_ends: usize,
    /// Whether the lines were cut at one width, so that the first gave a place to its point or sign.
    /// The last line of such a number has any length.
    is_wrapped: bool,
    /// Whether the last group is short, as only the number's last should be.
    has_ended: bool,
}

impl<'a> Layout<'a> {
    /// Takes a `group` of so many digits after `gap`, and tells whether it fits.
    pub(super) fn join(&mut self, gap: &'a str, group: usize) -> bool {
        let (last, line_ends) = (self.group, gap.matches('\n').count());
        let is_short = group < last && !self.separator.is_empty();
        let is_open = !std::mem::replace(&mut self.has_ended, is_short);
        self.group = group;
        if line_ends > 0 {
            let growth = self.line.wrapping_sub(self.line_before);
            let starts_wrap = self.line_before > 0 && matches!(growth, 1 | 2);
            self.is_wrapped = starts_wrap || self.is_wrapped && growth == 0;
            let fits = is_open
                && self.line + 1 >= self.line_before
                && (self.line_ends == 0 || line_ends == self.line_ends)
                && (group == last || group > MAX_STRAY || self.is_wrapped);
            (self.line, self.line_before, self.line_ends) = (group, self.line, line_ends);
            return fits || gap.contains("\\\n");
        }
        self.line += group;
        if gap.is_empty() || gap == "." {
            return true;
        }
        match std::mem::replace(&mut self.separator, gap) {
            "" => !gap.contains('.') && (group == last || group == 3 && last < 3),
            separator => is_open && gap == separator && group <= last && last <= MAX_GROUP,
        }
    }
}
