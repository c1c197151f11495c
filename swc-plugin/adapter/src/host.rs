//! The two functions that SWC calls. `#[plugin_transform]` would write them, but its version decodes and
//! encodes the syntax tree of every file, even one that never mentions the macro.

use classy_core::diagnostics::error::{ErrorCode, MessageValues, diagnose};
use classy_core::diagnostics::range::Range;
use classy_core::module::imports::PACKAGE_NAME;
use classy_core::module::prelude_imports::PRELUDE;
use memchr::memmem;
use swc_core::common::Mark;
use swc_core::common::errors::{DiagnosticBuilder, Emitter, Handler};
use swc_core::common::plugin::PLUGIN_TRANSFORM_AST_SCHEMA_VERSION;
use swc_core::common::plugin::diagnostics::PluginCorePkgDiagnostics;
use swc_core::common::plugin::serialized::{PluginError, PluginSerializedBytes, VersionedSerializable};
use swc_core::ecma::ast::Program;
use swc_core::plugin::metadata::TransformPluginProgramMetadata;
use swc_core::plugin::proxies::{PluginCommentsProxy, PluginSourceMapProxy};

use crate::plugin::{Outcome, describe, run};

#[link(wasm_import_module = "env")]
unsafe extern "C" {
    fn __set_transform_result(bytes: *const u8, length: usize);
    fn __set_transform_plugin_core_pkg_diagnostics(bytes: *const u8, length: usize);
    fn __emit_diagnostics(bytes: *const u8, length: usize);
}

const SUCCESS: u32 = 0;
const FAILURE: u32 = 1;

/// A macro, because the trait that says a value can be encoded is not among swc_core's exports.
macro_rules! send {
    ($receiver:ident, $value:expr) => {
        match PluginSerializedBytes::try_serialize(&$value) {
            Ok(encoded) => {
                let (bytes, length) = encoded.as_ptr();
                // SAFETY: the host copies the bytes before it returns.
                unsafe { $receiver(bytes, length) };
                SUCCESS
            }
            Err(_) => FAILURE,
        }
    };
}

#[unsafe(no_mangle)]
pub extern "C" fn __get_transform_plugin_core_pkg_diag() -> u32 {
    let engine = swc_core::diagnostics::get_core_engine_diagnostics();
    let versions = PluginCorePkgDiagnostics {
        ast_schema_version: PLUGIN_TRANSFORM_AST_SCHEMA_VERSION,
        pkg_version: engine.package_semver,
        git_sha: engine.git_sha,
        cargo_features: engine.cargo_features,
    };
    send!(__set_transform_plugin_core_pkg_diagnostics, VersionedSerializable(versions))
}

/// # Safety
///
/// `bytes` must point to `length` bytes that stay in place until this returns.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn __transform_plugin_process_impl(
    bytes: *const u8,
    length: usize,
    unresolved_mark: u32,
    has_comments: i32,
) -> u32 {
    // SAFETY: the caller's promise.
    let encoded = unsafe { std::slice::from_raw_parts(bytes, length) };
    if !names_the_macro(encoded) {
        return hand_back(encoded);
    }
    std::panic::set_hook(Box::new(|panic| _ = report(ErrorCode::SwcBug, &[("reason", &panic.to_string())])));
    let mut program = match PluginSerializedBytes::from_bytes(encoded.to_vec()).deserialize::<Program>() {
        Ok(program) => program,
        Err(error) if error.root_cause().to_string().contains("DepthOverflow") => {
            report(ErrorCode::SwcFileTooDeep, &[]);
            return hand_back(encoded);
        }
        // A host of another version may not understand the report either, so this also fails the call.
        Err(_) => {
            let message = report(ErrorCode::SwcAbiMismatch, &[]);
            send!(__set_transform_result, VersionedSerializable(PluginError::Deserialize(message)));
            return FAILURE;
        }
    };
    let metadata = TransformPluginProgramMetadata {
        comments: (has_comments == 1).then_some(PluginCommentsProxy),
        source_map: PluginSourceMapProxy { source_file: Default::default() },
        unresolved_mark: Mark::from_u32(unresolved_mark),
    };
    match run(&mut program.0, &metadata) {
        Outcome::Unchanged => hand_back(encoded),
        Outcome::Changed => {
            let status = send!(__set_transform_result, program);
            // The host throws the whole instance away, which is faster than freeing node by node.
            std::mem::forget(program);
            status
        }
        Outcome::Failed { span, message } => {
            handler().struct_span_err(span, &message).emit();
            hand_back(encoded)
        }
    }
}

/// Strings stand in the encoded tree as they are. A file that only calls the prelude can import less of it.
fn names_the_macro(encoded: &[u8]) -> bool {
    memmem::find_iter(encoded, PACKAGE_NAME).any(|start| {
        encoded.get(start + PACKAGE_NAME.len()) != Some(&b'/')
            || encoded[start..].starts_with(PRELUDE.as_bytes())
    })
}

fn hand_back(encoded: &[u8]) -> u32 {
    // SAFETY: the host copies the bytes before it returns.
    unsafe { __set_transform_result(encoded.as_ptr(), encoded.len()) };
    SUCCESS
}

/// For an error that has no place in the file. Returns its text.
fn report(code: ErrorCode, values: MessageValues) -> String {
    let message = describe(&diagnose(code, Range::at(0), values), None);
    handler().struct_err(&message).emit();
    message
}

fn handler() -> Handler {
    Handler::with_emitter(true, false, Box::new(HostEmitter))
}

struct HostEmitter;

impl Emitter for HostEmitter {
    fn emit(&mut self, builder: &mut DiagnosticBuilder<'_>) {
        send!(__emit_diagnostics, VersionedSerializable(*builder.diagnostic.clone()));
    }
}
