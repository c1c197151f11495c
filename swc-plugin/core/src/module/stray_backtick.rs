//! A backtick that is meant as part of a template ends it. A parser then complains of something further on.
//! These are guesses from the text, so they may explain an error but must never cause one.

use crate::diagnostics::error::{ErrorCode, Result, fail};
use crate::diagnostics::range::Range;

const HEADS: [&str; 4] = ["defclass", "deftypeclass", "definst", "`.else"];
const BEFORE_OPERAND: [&str; 9] = ["return", "=>", "=", "(", "[", ",", "?", ":", "+"];

pub fn fail_at_stray_backtick<Never>(offset: usize) -> Result<Never> {
    fail(ErrorCode::StrayBacktick, Range::new(offset, offset + 1), &[])
}

/// Fails if a stray backtick explains the syntax error at this offset.
pub fn blame_stray_backtick(source: &str, error_offset: usize) -> Result<()> {
    find_stray_backtick(source).filter(|&stray| stray <= error_offset).map_or(Ok(()), fail_at_stray_backtick)
}

/// The first backtick that seems to end a definition by mistake.
fn find_stray_backtick(source: &str) -> Option<usize> {
    source.match_indices('`').find_map(|(opening, _)| {
        if !opens_definition(source[..opening].rsplit('\n').next()?) {
            return None;
        }
        closing_backtick(source, opening + 1).filter(|&closing| ends_early(source, opening + 1, closing))
    })
}

/// Whether the template whose text lies between these offsets was meant to go on.
pub fn ends_early(source: &str, start: usize, end: usize) -> bool {
    let is_word = |character: char| character.is_ascii_alphanumeric() || character == '_';
    let text = &source[start..end];
    let after = source[end + 1..].split('\n').next().unwrap_or("");
    if after.starts_with(is_word) || after.starts_with(['$', '\\']) {
        return true;
    }
    if !after.contains('`') && after.trim_start().starts_with([';', ',', ')', ']', '}', '.']) {
        return false;
    }

    let last_line = text.rsplit_once('\n').map_or("", |(_, line)| line.trim());
    if after.trim().is_empty() {
        // The name is the tag of a literal, as in "return html".
        return awaits_operand(last_line) || awaits_operand(last_line.trim_end_matches(is_word));
    }
    awaits_operand(text) || !(last_line.is_empty() || last_line.ends_with([';', '}']))
}

fn awaits_operand(text: &str) -> bool {
    BEFORE_OPERAND.iter().any(|token| text.trim_end().ends_with(token))
}

/// `line` is what stands before the backtick.
fn opens_definition(line: &str) -> bool {
    let is_comment = ["//", "/*", "*"].iter().any(|mark| line.trim_start().starts_with(mark));
    !is_comment
        && HEADS.iter().any(|head| line.rsplit_once(head).is_some_and(|(_, rest)| !rest.contains('`')))
}

fn closing_backtick(source: &str, start: usize) -> Option<usize> {
    let bytes = source.as_bytes();
    let (mut offset, mut braces_in_hole) = (start, 0);
    while offset < bytes.len() {
        match bytes[offset] {
            b'\\' => offset += 1,
            b'$' if braces_in_hole == 0 && bytes.get(offset + 1) == Some(&b'{') => {
                (offset, braces_in_hole) = (offset + 1, 1);
            }
            b'{' if braces_in_hole > 0 => braces_in_hole += 1,
            b'}' if braces_in_hole > 0 => braces_in_hole -= 1,
            b'`' if braces_in_hole == 0 => return Some(offset),
            _ => {}
        }
        offset += 1;
    }
    None
}
