//! Removes the imports of the macros, and puts back those that the TypeScript strip removed because only
//! template text names them.

use classy_core::emit::helpers::HELPERS_MODULE;
use classy_core::model::typeclasses::light::LightImport;
use classy_core::module::imports::PACKAGE_NAME;
use classy_core::module::prelude_imports::PRELUDE;
use classy_core::module::tree::range_of_span;
use rustc_hash::{FxHashMap, FxHashSet};
use swc_core::common::comments::Comments;
use swc_core::common::{Span, Spanned, SyntaxContext};
use swc_core::ecma::ast::*;
use swc_core::ecma::atoms::Atom;
use swc_core::ecma::visit::{VisitMut, VisitMutWith};

use crate::host_file::HostFile;

pub fn remove_macro_imports(program: &mut Program, host: HostFile) {
    let Program::Module(Module { body, .. }) = program else { return };
    while let Some(index) = body.iter().position(|item| as_import(item).is_some_and(imports_macros)) {
        let removed = body.remove(index).span();
        // A licence or a `@jsxImportSource` often stands above the import.
        if let Some(next) = body[index..].iter().map(Spanned::span).find(|span| !span.is_dummy()) {
            host.comments.move_leading(removed.lo, next.lo);
        }
    }
}

pub fn importable_names(original: &Program) -> FxHashSet<Atom> {
    imports_of(original)
        .flat_map(|import| &import.specifiers)
        .map(|specifier| specifier.local().sym.clone())
        .collect()
}

/// `needed` holds the context of each name to import.
pub fn restore_imports(
    program: &mut Program,
    original: &Program,
    needed: &FxHashMap<Atom, SyntaxContext>,
    host: HostFile,
) {
    let Program::Module(module) = program else { return };
    let is_needed = |specifier: &ImportSpecifier| needed.contains_key(&specifier.local().sym);
    for import in imports_of(original).filter(|import| import.specifiers.iter().any(is_needed)) {
        let mut import = import.clone();
        import.specifiers.retain(is_needed);
        for local in import.specifiers.iter_mut().map(ImportSpecifier::local_mut) {
            local.ctxt = needed[&local.sym];
        }
        import.visit_mut_with(&mut ToHostSpans(host));
        restore(module, import);
    }
}

fn restore(module: &mut Module, import: ImportDecl) {
    let mut imports = module.body.iter_mut().filter_map(|item| item.as_mut_module_decl()?.as_mut_import());
    // Another plugin may have pointed what is left of the import somewhere else.
    if let Some(rest) = imports.find(|it| it.span == import.span && it.src.value == import.src.value) {
        for specifier in import.specifiers {
            let position = rest.specifiers.partition_point(|other| other.span_lo() < specifier.span_lo());
            rest.specifiers.insert(position, specifier);
        }
        return;
    }
    // Modules load in the order of their imports, so it goes back after whatever came before it.
    let precedes = |item: &ModuleItem| !item.span().is_dummy() && item.span_lo() <= import.span.lo;
    let position = module.body.iter().rposition(precedes).map_or(0, |index| index + 1);
    let is_header =
        module.body.get(position).and_then(as_import).is_some_and(|it| it.src.value == HELPERS_MODULE);
    let position = position + usize::from(is_header);
    module.body.insert(position, ModuleDecl::Import(import).into());
}

pub fn lighten_imports(program: &mut Program, lights: &[LightImport]) {
    let Program::Module(Module { body, .. }) = program else { return };
    let imports = body.iter_mut().filter_map(|item| item.as_mut_module_decl()?.as_mut_import());
    let specifiers =
        imports.filter(|import| import.src.value == PRELUDE).flat_map(|import| &mut import.specifiers);
    for named in specifiers.filter_map(ImportSpecifier::as_mut_named) {
        if let Some(found) = lights.iter().find(|light| named.local.sym == light.import.local) {
            named.imported = Some(Ident::new_no_ctxt(found.light.into(), named.span).into());
        }
    }
}

pub fn imports_macros(import: &ImportDecl) -> bool {
    import.src.value == PACKAGE_NAME
}

pub fn imports_of(program: &Program) -> impl Iterator<Item = &ImportDecl> {
    program.as_module().into_iter().flat_map(|module| &module.body).filter_map(as_import)
}

fn as_import(item: &ModuleItem) -> Option<&ImportDecl> {
    item.as_module_decl()?.as_import().filter(|import| !import.type_only)
}

struct ToHostSpans(HostFile);

impl VisitMut for ToHostSpans {
    fn visit_mut_span(&mut self, span: &mut Span) {
        *span = self.0.span(range_of_span(*span));
    }

    /// Import attributes hold only strings, so there is no need to compile a visitor of every expression.
    fn visit_mut_expr(&mut self, value: &mut Expr) {
        if let Expr::Lit(Lit::Str(string)) = value {
            self.visit_mut_span(&mut string.span);
        }
    }

    fn visit_mut_prop(&mut self, property: &mut Prop) {
        if let Prop::KeyValue(attribute) = property {
            attribute.visit_mut_children_with(self);
        }
    }
}
