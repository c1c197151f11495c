use super::range::last_starting_by;

/// Both count from 0.
pub struct Position {
    pub line: usize,
    pub column: usize,
}

pub const LINE_BREAK: [char; 4] = ['\n', '\r', '\u{2028}', '\u{2029}'];

pub fn line_starts(text: &str) -> Vec<usize> {
    // Editors do not count a byte-order mark as a column.
    let mut starts = vec![text.len() - text.strip_prefix('\u{FEFF}').unwrap_or(text).len()];
    for (offset, line_break) in text.match_indices(LINE_BREAK) {
        if !text[offset..].starts_with("\r\n") {
            starts.push(offset + line_break.len());
        }
    }
    starts
}

pub fn position_at(starts: &[usize], offset: usize) -> Position {
    let line = last_starting_by(starts, offset, |start| *start).unwrap_or(0);
    Position { line, column: offset.saturating_sub(starts[line]) }
}
