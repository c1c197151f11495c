//! The TypeScript strip turns `namespace N { export const q = 1 }` into `(function (N) { N.q = 1 })(N || (N = {}))`
//! and rewrites each `q` that it can see. This records what it needs to do the same for template text.

use rustc_hash::FxHashMap;
use swc_core::ecma::ast::*;
use swc_core::ecma::atoms::Atom;

use crate::declarations::{Declare, declare_declaration};

/// All the blocks of one namespace, merged; or the module itself, which has only children.
#[derive(Default)]
pub struct Namespace {
    pub exports: Vec<Atom>,
    pub children: FxHashMap<Atom, Namespace>,
}

impl Declare for Namespace {
    fn declare(&mut self, name: &Ident) {
        self.exports.push(name.sym.clone());
    }
}

impl Namespace {
    pub fn of_module(original: &Program) -> Namespace {
        let mut root = Namespace::default();
        match original {
            Program::Module(module) => root.add_items(&module.body),
            Program::Script(script) => {
                script.body.iter().filter_map(Stmt::as_decl).for_each(|it| root.add(it))
            }
            #[cfg(swc_ast_unknown)]
            _ => {}
        }
        root
    }

    /// The child namespace that `call` is the compiled form of, and the parameter that holds its object.
    pub fn compiled_as<'call>(&self, call: &'call CallExpr) -> Option<(&'call Ident, &Namespace)> {
        let function = &call.callee.as_expr()?.unwrap_parens().as_fn_expr()?.function;
        let ([parameter], [argument]) = (&function.params[..], &call.args[..]) else { return None };
        if !matches!(&*argument.expr, Expr::Bin(BinExpr { op: BinaryOp::LogicalOr, .. }) | Expr::Assign(_)) {
            return None;
        }
        let object = &parameter.pat.as_ident()?.id;
        Some((object, self.children.get(&object.sym)?))
    }

    fn add_items(&mut self, items: &[ModuleItem]) {
        for item in items {
            match item {
                ModuleItem::Stmt(Stmt::Decl(declaration)) => self.add(declaration),
                ModuleItem::ModuleDecl(ModuleDecl::ExportDecl(export)) => {
                    declare_declaration(&export.decl, self);
                    self.add(&export.decl);
                }
                ModuleItem::ModuleDecl(ModuleDecl::TsImportEquals(alias)) if alias.is_export => {
                    self.declare(&alias.id);
                }
                _ => {}
            }
        }
    }

    fn add(&mut self, declaration: &Decl) {
        if let Decl::TsModule(namespace) = declaration
            && let (TsModuleName::Ident(name), Some(body)) = (&namespace.id, &namespace.body)
        {
            self.add_child(name, body);
        }
    }

    fn add_child(&mut self, name: &Ident, body: &TsNamespaceBody) {
        let child = self.children.entry(name.sym.clone()).or_default();
        if let TsNamespaceBody::TsModuleBlock(block) = body {
            child.add_items(&block.body);
        } else if let TsNamespaceBody::TsNamespaceDecl(dotted) = body {
            child.declare(&dotted.id);
            child.add_child(&dotted.id, &dotted.body);
        }
    }
}
