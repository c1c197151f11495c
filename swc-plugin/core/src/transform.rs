use crate::diagnostics::error::Result;
use crate::emit::context::FileInfo;
use crate::expand::expand_module;
use crate::memory::Text;
use crate::module::imports::PACKAGE_NAME;
use crate::module::parse_source::parse_source;
use crate::options::Options;
use crate::parse::mentions::only_mentions_package;
use crate::splice::splice;

pub struct Transformed {
    pub code: String,
    /// Where the helper functions begin in `code`.
    pub helpers_start: usize,
}

/// Expands the macros in a file's text and leaves the rest, types included. Gives `None` if nothing changes.
/// The plugin splices trees instead; this is how tests hold the twins to the same text.
pub fn transform(source: Text, options: Options, file: FileInfo) -> Result<Option<Transformed>> {
    if !source.contains(PACKAGE_NAME) {
        return Ok(None);
    }
    let program = match parse_source(source, file.filename) {
        Err(_) if only_mentions_package(source) => return Ok(None),
        parsed => parsed?,
    };
    let expansion = expand_module(source, program, options, file)?;
    if expansion.module.imports.is_empty() && expansion.light_imports.is_empty() {
        return Ok(None);
    }
    let mut code = splice(&expansion).text;
    let helpers_start = code.len();
    if !expansion.helpers.is_empty() {
        code.extend(["\n", &expansion.helpers, "\n"]);
    }
    Ok(Some(Transformed { code, helpers_start }))
}
