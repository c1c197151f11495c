use swc_core::common::Spanned;
use swc_core::ecma::ast::*;

use super::scope::Scope;
use super::tree::{Node, name_of, range_of, range_of_span, string_of, unwrap};
use super::walk::{Path, outermost};
use crate::diagnostics::error::{ErrorCode, Result, diagnose, fail};
use crate::diagnostics::range::Range;
use crate::memory::Text;

pub const PACKAGE_NAME: &str = "classy.macro";

pub struct MacroImport {
    /// The import declaration, or the declarator of a `require`.
    pub range: Range,
    /// The text to cut: the whole statement, or a declarator with its comma.
    pub removal: Range,
    pub scope: &'static Scope,
    pub names: Vec<ImportedName>,
}

pub struct ImportedName {
    pub imported: Text,
    pub local: Text,
}

/// Reads the node as an import of the macros, and refuses every other way to reach the package.
pub fn read_macro_import(path: &'static Path) -> Result<Option<MacroImport>> {
    let refuse = |code| fail(code, range_of(path.node), &[]);
    match path.node {
        Node::ModuleDeclaration(declaration) => match declaration {
            ModuleDecl::Import(import) if is_package(&import.src) && !import.type_only => {
                read_import(import, path.scope).map(Some)
            }
            ModuleDecl::ExportAll(export) if is_package(&export.src) && !export.type_only => {
                refuse(ErrorCode::MacroReexported)
            }
            ModuleDecl::ExportNamed(NamedExport {
                src: Some(source), type_only: false, specifiers, ..
            }) if is_package(source)
                && !specifiers.iter().all(|it| it.as_named().is_some_and(|it| it.is_type_only)) =>
            {
                refuse(ErrorCode::MacroReexported)
            }
            ModuleDecl::TsImportEquals(alias) => match &alias.module_ref {
                TsModuleRef::TsExternalModuleRef(reference) if is_package(&reference.expr) => {
                    fail(ErrorCode::MacroImport, range_of_span(reference.span), &[])
                }
                _ => Ok(None),
            },
            _ => Ok(None),
        },
        Node::Call(call) if call.callee.is_import() && given_module(call) == Some(PACKAGE_NAME) => {
            refuse(ErrorCode::MacroImport)
        }
        node if is_require(node) => read_require(path).map(Some),
        _ => Ok(None),
    }
}

fn is_package(source: &Str) -> bool {
    source.value == PACKAGE_NAME
}

fn given_module(call: &'static CallExpr) -> Option<Text> {
    string_of((&call.args.first().filter(|it| it.spread.is_none())?.expr).into())
}

/// Whether the specifier is one of our modules that run in the user's program.
pub fn is_library(specifier: &str) -> bool {
    matches!(specifier.strip_prefix(PACKAGE_NAME), Some("/prelude" | "/reflect"))
}

/// The `"name"` of `require("name")`.
pub fn required_module(node: Node) -> Option<Text> {
    let Node::Call(call @ CallExpr { callee: Callee::Expr(callee), .. }) = node else { return None };
    given_module(call).filter(|_| name_of(callee.into()) == Some("require"))
}

fn is_require(node: Node) -> bool {
    required_module(node) == Some(PACKAGE_NAME)
}

fn read_import(import: &'static ImportDecl, scope: &'static Scope) -> Result<MacroImport> {
    let mut names = Vec::new();
    for specifier in &import.specifiers {
        let ImportSpecifier::Named(ImportNamedSpecifier { imported, local, .. }) = specifier else {
            return fail(ErrorCode::MacroImport, range_of_span(specifier.span()), &[]);
        };
        let imported = match imported {
            Some(ModuleExportName::Ident(name)) => &name.sym,
            Some(ModuleExportName::Str(name)) => name.value.as_str().unwrap_or_default(),
            _ => &local.sym,
        };
        names.push(ImportedName { imported, local: &local.sym });
    }
    let range = range_of_span(import.span);
    Ok(MacroImport { range, removal: range, scope, names })
}

fn read_require(call: &'static Path) -> Result<MacroImport> {
    let refusal = || diagnose(ErrorCode::MacroImport, range_of(call.node), &[]);
    let Some(&Path { node: Node::Declarator(declarator), parent: Some(statement), .. }) =
        outermost(call).parent
    else {
        return Err(refusal());
    };
    let pattern = declarator.name.as_object().ok_or_else(refusal)?;
    if matches!(statement.owner(), Some(Node::ModuleDeclaration(_))) {
        return fail(ErrorCode::MacroReexported, range_of(call.node), &[]);
    }
    let (Node::Variables(variables), true) = (statement.node, is_in_statement_list(statement)) else {
        return Err(refusal());
    };
    let names = pattern.props.iter().map(|property| match property {
        ObjectPatProp::Assign(AssignPatProp { key, value: None, .. }) => {
            Some(ImportedName { imported: &key.id.sym, local: &key.id.sym })
        }
        ObjectPatProp::KeyValue(KeyValuePatProp { key: PropName::Ident(key), value }) => {
            Some(ImportedName { imported: &key.sym, local: name_of(value.into())? })
        }
        _ => None,
    });
    Ok(MacroImport {
        names: names.collect::<Option<_>>().ok_or_else(refusal)?,
        range: range_of_span(declarator.span),
        removal: removal_of(declarator, variables),
        scope: call.scope,
    })
}

fn removal_of(declarator: &VarDeclarator, statement: &'static VarDecl) -> Range {
    let all = &statement.decls;
    let index = all.partition_point(|other| other.span.lo < declarator.span.lo);
    let range = |index: usize| range_of_span(all[index].span);
    match all.iter().position(|it| !it.init.as_ref().is_some_and(|value| is_require(unwrap(value.into())))) {
        None => range_of_span(statement.span),
        Some(first_kept) if first_kept < index => Range::new(range(index - 1).end, range(index).end),
        Some(_) => Range::new(range(index).start, range(index + 1).start),
    }
}

/// Whether other statements may be put beside this one, as they may not in `if (x) statement`.
pub fn is_in_statement_list(path: &Path) -> bool {
    matches!(
        path.owner(),
        Some(
            Node::Program(_)
                | Node::Block(_)
                | Node::FunctionBody(_)
                | Node::ClassMember(ClassMember::StaticBlock(_))
                | Node::SwitchCase(_)
                | Node::NamespaceBody(_)
        )
    )
}
