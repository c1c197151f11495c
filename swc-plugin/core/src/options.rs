use crate::diagnostics::error::{ErrorCode, Result, fail};
use crate::diagnostics::range::Range;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Helpers {
    Inline,
    Shared,
}

#[derive(Clone, Copy)]
pub struct Options {
    pub freeze: bool,
    pub laws: bool,
    pub helpers: Option<Helpers>,
}

impl Default for Options {
    fn default() -> Self {
        Options { freeze: false, laws: true, helpers: None }
    }
}

/// Each option comes with its value if that is a boolean, and if it is a string.
pub fn resolve_options<'a>(
    given: impl IntoIterator<Item = (&'a str, Option<bool>, Option<&'a str>)>,
) -> Result<Options> {
    let mut options = Options::default();
    for (name, flag, word) in given {
        let invalid =
            |choices| fail(ErrorCode::InvalidOption, Range::at(0), &[("name", name), ("choices", choices)]);
        match (name, flag, word) {
            ("freeze", Some(flag), _) => options.freeze = flag,
            ("laws", Some(flag), _) => options.laws = flag,
            ("freeze" | "laws", ..) => invalid("true or false")?,
            ("helpers", _, Some("inline")) => options.helpers = Some(Helpers::Inline),
            ("helpers", _, Some("shared")) => options.helpers = Some(Helpers::Shared),
            ("helpers", ..) => invalid("\"inline\" or \"shared\"")?,
            _ => fail(ErrorCode::UnknownOption, Range::at(0), &[("name", name)])?,
        }
    }
    Ok(options)
}
