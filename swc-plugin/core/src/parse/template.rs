use crate::diagnostics::error::{ErrorCode, MessageValues, Result, fail};
use crate::diagnostics::range::{Range, last_starting_by};
use crate::memory::{Text, keep};
use crate::module::module::Module;
use crate::module::sites::{Hole, Site, TemplateParts};

/// In UTF-16 units, as the reference counts.
const MAXIMUM_LENGTH: usize = 1_000_000;

/// A stretch of a template's text: copied from the source, or the placeholder of a hole.
pub struct Segment {
    /// Where it starts in the text.
    pub start: usize,
    pub source: Range,
    pub hole: Option<&'static Hole>,
}

/// A template as code: escapes are undone, line ends are LF, and each hole is an identifier. The ranges of
/// everything parsed from it are offsets into `text`; `source_range` leads back to the user's file.
pub struct Template {
    pub module: &'static Module,
    pub site: &'static Site,
    pub text: Text,
    pub segments: Vec<Segment>,
}

pub fn placeholder_of(prefix: &str, hole: &Hole) -> String {
    format!("{prefix}hole{}", hole.index)
}

pub fn read_template(
    module: &'static Module,
    site: &'static Site,
    parts: &TemplateParts,
) -> Result<&'static Template> {
    let mut segments = Vec::new();
    let mut text = String::new();
    let mut add = |source: Range, hole: Option<&'static Hole>| {
        segments.push(Segment { start: text.len(), source, hole });
        match hole {
            Some(hole) => text += &placeholder_of(module.prefix, hole),
            None => text += source.of(module.source),
        }
    };

    for (index, chunk) in parts.chunks.iter().enumerate() {
        let (mut from, mut offset) = (chunk.start, chunk.start);
        while offset < chunk.end {
            match module.source.as_bytes()[offset..chunk.end] {
                // Escapes are matched in pairs, so that the second backslash of `\\` begins none.
                [b'\\', b'\\', ..] => offset += 1,
                [b'\\', b'`', ..] | [b'\\', b'$', b'{', ..] | [b'\r', b'\n', ..] => {
                    add(Range::new(from, offset), None);
                    from = offset + 1;
                }
                _ => {}
            }
            offset += 1;
        }
        add(Range::new(from, chunk.end), None);
        if let Some(hole) = parts.holes.get(index) {
            add(Range::new(chunk.end, parts.chunks[index + 1].start), Some(hole));
        }
    }

    if text.len() > MAXIMUM_LENGTH && text.encode_utf16().count() > MAXIMUM_LENGTH {
        return fail(ErrorCode::TooLarge, site.name_range, &[("limit", &MAXIMUM_LENGTH.to_string())]);
    }
    Ok(keep(Template { module, site, text: text.leak(), segments }))
}

pub fn segment_index_at(template: &Template, offset: usize) -> usize {
    last_starting_by(&template.segments, offset, |segment| segment.start).unwrap_or(0)
}

pub fn source_range(template: &Template, range: Range) -> Range {
    let first = &template.segments[segment_index_at(template, range.start)];
    let start = first.source.start + if first.hole.is_some() { 0 } else { range.start - first.start };
    if range.end <= range.start {
        return Range::at(start);
    }
    let last = &template.segments[segment_index_at(template, range.end - 1)];
    let end = if last.hole.is_some() { last.source.end } else { last.source.start + range.end - last.start };
    Range::new(start, end)
}

/// The hole whose placeholder is exactly this range.
pub fn hole_at(template: &Template, range: Range) -> Option<&'static Hole> {
    let index = segment_index_at(template, range.start);
    let Segment { start, hole, .. } = template.segments[index];
    hole.filter(|_| range == Range::new(start, template.segments[index + 1].start))
}

pub fn text_of(template: &Template, range: Range) -> Text {
    range.of(template.text)
}

#[cold]
pub fn fail_at<Value>(
    template: &Template,
    code: ErrorCode,
    range: Range,
    values: MessageValues,
) -> Result<Value> {
    fail(code, source_range(template, range), values)
}
