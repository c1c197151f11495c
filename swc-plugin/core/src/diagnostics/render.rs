use super::error::Diagnostic;
use super::lines::{LINE_BREAK, Position, line_starts, position_at};

/// How many characters of a long line to show on each side of the error's start.
const CONTEXT: usize = 100;

/// `file:line:column`, with the column in UTF-16 units, as editors count it.
pub fn place_of(source: &str, filename: &str, offset: usize) -> String {
    let Position { line, column } = position_at(&line_starts(source), offset);
    format!("{filename}:{}:{}", line + 1, source[offset - column..offset].encode_utf16().count() + 1)
}

pub fn render_diagnostic(diagnostic: &Diagnostic, source: &str, filename: &str) -> String {
    let Diagnostic { code, message, hint, range } = diagnostic;
    let Position { line, column } = position_at(&line_starts(source), range.start);
    let start_of_line = &source[range.start - column..range.start];
    let skipped = start_of_line.chars().count().saturating_sub(CONTEXT);
    let before: String = start_of_line.chars().skip(skipped).collect();
    let rest_of_line = source[range.start..].chars().take_while(|character| !LINE_BREAK.contains(character));
    let after: String = rest_of_line.take(CONTEXT).collect();
    let marks = "^".repeat(range.of(source).chars().count().min(after.chars().count()).max(1));
    let indent: String = before.chars().map(|character| if character == '\t' { '\t' } else { ' ' }).collect();
    let number = (line + 1).to_string();
    let gutter = " ".repeat(number.len());
    let place = place_of(source, filename, range.start);
    format!(
        "error[{code}]: {message}\n\
         {gutter}--> {place}\n\
         {number} | {before}{after}\n\
         {gutter} | {indent}{marks}\n\
         hint: {hint}"
    )
}
