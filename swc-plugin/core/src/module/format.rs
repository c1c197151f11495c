use swc_core::common::Spanned;
use swc_core::ecma::ast::{Expr, ExprStmt, Lit, ModuleDecl, ModuleItem, Program, Stmt};

use super::tree::offset_of;

/// How a file loads other modules, and where a statement that must run before all others goes.
pub struct Format {
    pub is_es_module: bool,
    /// The offset of its first statement that is not a directive.
    pub start: usize,
}

pub fn read_format(program: &Program) -> Format {
    let items = program.as_module().map_or(&[][..], |module| &module.body);
    let statements = program.as_script().map_or(&[][..], |script| &script.body);
    let first_item = items.iter().find(|item| !item.as_stmt().is_some_and(is_directive));
    let first_statement = statements.iter().find(|statement| !is_directive(statement));
    let start = first_item.map(Spanned::span_lo).or(first_statement.map(Spanned::span_lo));
    Format { is_es_module: items.iter().any(is_module_syntax), start: start.map_or(0, offset_of) }
}

pub fn is_directive(statement: &Stmt) -> bool {
    matches!(statement, Stmt::Expr(ExprStmt { expr, .. }) if matches!(**expr, Expr::Lit(Lit::Str(_))))
}

fn is_module_syntax(item: &ModuleItem) -> bool {
    match item.as_module_decl() {
        Some(ModuleDecl::Import(import)) => !import.type_only,
        Some(ModuleDecl::TsImportEquals(_) | ModuleDecl::TsExportAssignment(_)) | None => false,
        Some(declaration) => !declaration.is_ts_namespace_export(),
    }
}
