use classy_core::diagnostics::lines::LINE_BREAK;
use classy_core::diagnostics::range::Range;
use classy_core::memory::Text;
use swc_core::common::{BytePos, Span};
use swc_core::plugin::proxies::PluginCommentsProxy;

/// What the host keeps about the file beside its tree.
#[derive(Clone, Copy)]
pub struct HostFile {
    /// The host's positions run on from one file to the next.
    pub start: BytePos,
    pub source: Text,
    pub comments: Option<PluginCommentsProxy>,
    /// Whether the output is for a test runner.
    pub is_under_test: bool,
    pub is_turbopack: bool,
}

impl HostFile {
    pub fn span(self, Range { start, end }: Range) -> Span {
        Span::new(self.start + BytePos(start as u32), self.start + BytePos(end as u32))
    }

    /// `None` for a made-up span.
    pub fn range(self, span: Span) -> Option<Range> {
        let offset = |position: BytePos| position.0.checked_sub(self.start.0).map(|offset| offset as usize);
        Some(Range::new(offset(span.lo)?, offset(span.hi)?)).filter(|range| range.start < range.end)
    }

    pub fn end_of_line(self, offset: usize) -> Span {
        let length = self.source[offset..].find(LINE_BREAK).unwrap_or(self.source.len() - offset);
        self.span(Range::at(offset + length))
    }
}
