use swc_core::ecma::ast::{ImportSpecifier, ModuleExportName, Program};

use super::tree::range_of_span;
use crate::diagnostics::range::Range;
use crate::memory::Text;

pub const PRELUDE: &str = "classy.macro/prelude";

/// One name that a file imports from the prelude.
#[derive(Clone, Copy)]
pub struct PreludeImport {
    pub imported: Text,
    pub local: Text,
    /// All of `Eq`, or of `Eq as Equality`.
    pub range: Range,
}

pub fn read_prelude_imports(program: &'static Program) -> Vec<PreludeImport> {
    let items = program.as_module().into_iter().flat_map(|module| &module.body);
    let imports = items.filter_map(|item| item.as_module_decl()?.as_import());
    let specifiers =
        imports.filter(|import| import.src.value == PRELUDE).flat_map(|import| &import.specifiers);
    let read = |specifier: &'static ImportSpecifier| {
        let named = specifier.as_named()?;
        let imported = match &named.imported {
            None => &named.local,
            Some(ModuleExportName::Ident(name)) => name,
            Some(_) => return None,
        };
        Some(PreludeImport {
            imported: &imported.sym,
            local: &named.local.sym,
            range: range_of_span(named.span),
        })
    };
    specifiers.filter_map(read).collect()
}
