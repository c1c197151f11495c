use classy_core::diagnostics::error::{Diagnostic, ErrorCode, Result, fail};
use classy_core::diagnostics::range::Range;
use classy_core::diagnostics::render::place_of;
use classy_core::emit::context::FileInfo;
use classy_core::expand::expand_module;
use classy_core::memory::keep;
use classy_core::module::parse_source::parse_source;
use classy_core::options::{Options, resolve_options};
use classy_core::parse::mentions::only_mentions_package;
use serde_json::{Map, Value};
use swc_core::common::{DUMMY_SP, SourceFile, SourceMapper, Span, Spanned};
use swc_core::ecma::ast::Program;
use swc_core::plugin::metadata::{
    TransformPluginMetadataContextKind as Fact, TransformPluginProgramMetadata,
};

use crate::host_file::HostFile;
use crate::hygiene::{Resolved, resolve};
use crate::imports::{
    importable_names, imports_macros, imports_of, lighten_imports, remove_macro_imports, restore_imports,
};
use crate::namespaces::Namespace;
use crate::packages::place_in_package;
use crate::splice::splice;
use crate::turbopack::{STALE_TEST, check_names, is_turbopack};

pub enum Outcome {
    Unchanged,
    Changed,
    Failed { span: Span, message: String },
}

pub fn run(program: &mut Program, metadata: &TransformPluginProgramMetadata) -> Outcome {
    let read = read_options(metadata).and_then(|options| Ok((options, source_file(program, metadata)?)));
    let (options, source) = match read {
        Ok(read) => read,
        Err(error) => return Outcome::Failed { span: DUMMY_SP, message: describe(&error, None) },
    };
    let fact = |fact| metadata.get_context(&fact).map(|text| &*text.leak());
    let is_turbopack = is_turbopack(source);
    let file = FileInfo {
        filename: fact(Fact::Filename).unwrap_or("unknown"),
        root: fact(Fact::Cwd),
        place_in_package,
        stale_test: (is_turbopack && fact(Fact::Env) == Some("development")).then_some(STALE_TEST),
    };
    let host = HostFile {
        start: source.start_pos,
        source: &source.src,
        comments: metadata.comments,
        is_under_test: fact(Fact::Env) == Some("test"),
        is_turbopack,
    };
    expand(program, host, file, options, metadata).unwrap_or_else(|error| {
        let place = place_of(&source.src, file.filename, error.range.start);
        Outcome::Failed { span: host.span(error.range), message: describe(&error, Some(&place)) }
    })
}

fn expand(
    program: &mut Program,
    host: HostFile,
    file: FileInfo,
    options: Options,
    metadata: &TransformPluginProgramMetadata,
) -> Result<Outcome> {
    let original = match parse_source(host.source, file.filename) {
        Err(_) if only_mentions_package(host.source) => return Ok(Outcome::Unchanged),
        parsed => parsed?,
    };
    let expansion = keep(expand_module(host.source, original, options, file)?);
    if expansion.module.imports.is_empty() {
        // A tree that imports the macros, with a text that does not, was not parsed from that text.
        if imports_of(program).any(imports_macros) {
            return fail(ErrorCode::SourceUnavailable, Range::at(0), &[]);
        }
        lighten_imports(program, &expansion.light_imports);
        return Ok(if expansion.light_imports.is_empty() { Outcome::Unchanged } else { Outcome::Changed });
    }

    remove_macro_imports(program, host);
    splice(program, expansion, host)?;
    let Resolved { stripped, outer_names } = resolve(
        program,
        metadata.unresolved_mark,
        &Namespace::of_module(original),
        importable_names(original),
    );
    if host.is_turbopack {
        check_names(&outer_names, expansion.module, host)?;
    }
    restore_imports(program, original, &stripped, host);
    lighten_imports(program, &expansion.light_imports);
    Ok(Outcome::Changed)
}

fn read_options(metadata: &TransformPluginProgramMetadata) -> Result<Options> {
    let json = metadata.get_transform_plugin_config().unwrap_or_default();
    if matches!(json.as_str(), "" | "{}" | "null") {
        return Ok(Options::default());
    }
    match serde_json::from_str::<Map<String, Value>>(&json) {
        Ok(given) => resolve_options(
            given.iter().map(|(name, value)| (name.as_str(), value.as_bool(), value.as_str())),
        ),
        Err(_) => fail(ErrorCode::UnknownOption, Range::at(0), &[("name", &json)]),
    }
}

/// The text as the user wrote it. Asking the host about a made-up position would bring it down.
fn source_file(program: &Program, metadata: &TransformPluginProgramMetadata) -> Result<&'static SourceFile> {
    let items = program.as_module().into_iter().flat_map(|module| &module.body).map(Spanned::span);
    let statements = program.as_script().into_iter().flat_map(|script| &script.body).map(Spanned::span);
    let span = [program.span()].into_iter().chain(items).chain(statements).find(|span| !span.is_dummy());
    match span.map(|span| keep(metadata.source_map.lookup_char_pos(span.lo).file)) {
        Some(file) => Ok(file),
        None => fail(ErrorCode::SourceUnavailable, Range::at(0), &[]),
    }
}

/// All in the message, because SWC's code frame names no column and Turbopack drops a diagnostic's help.
pub fn describe(Diagnostic { code, message, hint, .. }: &Diagnostic, place: Option<&str>) -> String {
    let place = place.map(|place| format!("--> {place}\n")).unwrap_or_default();
    format!("error[{code}]: {message}\n{place}hint: {hint}")
}
