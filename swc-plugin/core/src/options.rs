use crate::diagnostics::error::{ErrorCode, Result, fail};
use crate::diagnostics::range::Range;

#[derive(Clone, Copy)]
pub struct Options {
    pub freeze: bool,
    pub laws: bool,
}

impl Default for Options {
    fn default() -> Self {
        Options { freeze: false, laws: true }
    }
}

/// Each option comes with its value if that is a boolean.
pub fn resolve_options<'a>(given: impl IntoIterator<Item = (&'a str, Option<bool>)>) -> Result<Options> {
    let mut options = Options::default();
    for (name, value) in given {
        match (name, value) {
            ("freeze", Some(value)) => options.freeze = value,
            ("laws", Some(value)) => options.laws = value,
            ("freeze" | "laws", None) => fail(ErrorCode::InvalidOption, Range::at(0), &[("name", name)])?,
            _ => fail(ErrorCode::UnknownOption, Range::at(0), &[("name", name)])?,
        }
    }
    Ok(options)
}
