/// Offsets into a text, in bytes. `end` is exclusive.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Range {
    pub start: usize,
    pub end: usize,
}

impl Range {
    pub fn new(start: usize, end: usize) -> Range {
        Range { start, end }
    }

    pub fn at(offset: usize) -> Range {
        Range { start: offset, end: offset }
    }

    pub fn of(self, text: &str) -> &str {
        &text[self.start..self.end]
    }
}

pub fn contains(outer: Range, inner: Range) -> bool {
    outer.start <= inner.start && inner.end <= outer.end
}

/// The index of the last item that starts at or before `offset`. The items are sorted by their start.
pub fn last_starting_by<Item>(
    items: &[Item],
    offset: usize,
    start_of: impl Fn(&Item) -> usize,
) -> Option<usize> {
    items.partition_point(|item| start_of(item) <= offset).checked_sub(1)
}
