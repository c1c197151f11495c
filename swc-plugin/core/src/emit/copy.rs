use super::code::{Code, code};
use super::literals::property_key;
use crate::diagnostics::range::{Range, contains};
use crate::memory::{Text, concatenate};
use crate::parse::erase::Edit;
use crate::parse::members::Member;
use crate::parse::template::{Template, segment_index_at, source_range, text_of};
use crate::parse::tokens::is_word_byte;
use crate::patterns::is_word_character;

/// Generated text that stack traces should attribute to a place in the template.
pub fn anchored(template: &Template, text: Text, offset: usize) -> Code {
    Code::Mapped { text, source: source_range(template, Range::at(offset)).start, is_copy: false }
}

/// A range of the template's text, with its holes, after the edits that lie in it.
pub fn copy(template: &Template, range: Range, mut edits: Vec<Edit>) -> Code {
    edits.retain(|edit| contains(range, edit.range));
    // At one offset: insertions first, `)` before `;`, and then the widest edit, which hides those inside it.
    edits.sort_unstable_by_key(|&Edit { range, text }| {
        (range.start, range.start != range.end, !range.end, text)
    });
    let mut pieces = Vec::with_capacity(2 * edits.len() + 1);
    let mut offset = range.start;
    for Edit { range, text } in edits {
        if range.start >= offset {
            copy_verbatim(template, offset, range.start, &mut pieces);
            // `return(this).m()` has no space to keep the keyword from the name that replaces the parentheses.
            let follows_word =
                template.text[..range.start].bytes().next_back().is_some_and(is_word_character);
            if follows_word && text.bytes().next().is_some_and(is_word_byte) {
                pieces.push(code![" "]);
            }
            pieces.push(anchored(template, text, range.start));
            offset = range.end;
        }
    }
    copy_verbatim(template, offset, range.end, &mut pieces);
    pieces.into()
}

fn copy_verbatim(template: &Template, mut start: usize, end: usize, pieces: &mut Vec<Code>) {
    let mut index = segment_index_at(template, start);
    while start < end {
        let segment = &template.segments[index];
        index += 1;
        let stop = template.segments.get(index).map_or(end, |next| next.start.min(end));
        let source = segment.source.start + start - segment.start;
        let copied = Code::Mapped { text: &template.text[start..stop], source, is_copy: true };
        pieces.push(segment.hole.map_or(copied, Code::Hole));
        start = stop;
    }
}

/// A range of a member as JavaScript, moved to the left margin, with `edits` of the caller's own.
pub fn copy_member(template: &Template, member: &Member, range: Range, mut edits: Vec<Edit>) -> Code {
    edits.extend(&member.uses.edits);
    dedent(template, member.range, &mut edits);
    copy(template, range, edits)
}

/// The method as `function name(…) { … }`.
pub fn copy_function(template: &Template, method: &Member, name: &str, edits: Vec<Edit>) -> Code {
    copy_after([if method.is_generator { "function* " } else { "function " }, name], template, method, edits)
}

/// The method as `name(…) { … }`, for an object literal.
pub fn copy_method(template: &Template, method: &Member, name: Text, edits: Vec<Edit>) -> Code {
    copy_after([if method.is_generator { "*" } else { "" }, property_key(name)], template, method, edits)
}

fn copy_after([keyword, name]: [&str; 2], template: &Template, method: &Member, edits: Vec<Edit>) -> Code {
    let head = concatenate(&[if method.is_async { "async " } else { "" }, keyword, name]);
    let rest = copy_member(template, method, Range::new(method.name_range.end, method.range.end), edits);
    code![anchored(template, head, method.name_range.start), rest]
}

fn dedent(template: &Template, range: Range, edits: &mut Vec<Edit>) {
    let text = text_of(template, range);
    let before = template.text[..range.start].trim_end_matches([' ', '\t']);
    let indent = &template.text[before.len()..range.start];
    // A line break inside a literal is followed by data, not by indentation.
    if indent.is_empty() || !before.ends_with('\n') || text.contains('`') || text.contains("\\\n") {
        return;
    }
    for line_break in memchr::memchr_iter(b'\n', text.as_bytes()) {
        if text[line_break + 1..].starts_with(indent) {
            let start = range.start + line_break + 1;
            edits.push(Edit { range: Range::new(start, start + indent.len()), text: "" });
        }
    }
}
