use swc_core::ecma::ast::{
    Expr, Ident, ModuleDecl, TsNamespaceBody, UsingDecl, VarDecl, VarDeclKind, VarDeclarator,
};

use super::children::{Key, for_each_child, for_each_parameter};
use super::scope::DeclarationKind::{self, *};
use super::scope::{Declaration, Scope, variable_scope};
use super::tree::{Node, name_of, range_of, unwrap};
use crate::memory::{Text, keep};

/// Adds the names that `node` declares to `outer`, the scope around it, or to `inner`, the scope that it opens.
pub fn declare_names(node: Node, outer: &'static Scope, inner: &'static Scope) {
    for_each_parameter(node, &mut |parameter| declare(inner, parameter, Variable, false, ""));
    let named = |scope, name: Option<&'static Ident>, kind, detail| {
        name.into_iter()
            .for_each(|name| declare(scope, Node::Identifier(name, None), kind, kind == Import, detail));
    };
    match node {
        Node::Variables(VarDecl { kind, decls, .. }) => {
            let scope = if *kind == VarDeclKind::Var { variable_scope(outer) } else { outer };
            for declarator in decls {
                let is_constant = *kind == VarDeclKind::Const;
                let kind = if is_constant { kind_of_constant(declarator) } else { Variable };
                declare(scope, (&declarator.name).into(), kind, is_constant, "");
            }
        }
        Node::Using(UsingDecl { decls, .. }) => {
            decls.iter().for_each(|declarator| declare(outer, (&declarator.name).into(), Variable, true, ""));
        }
        Node::FunctionDeclaration(name, _) => named(outer, name, Variable, ""),
        Node::FunctionExpression(name, _) => named(inner, name, Variable, ""),
        Node::ClassDeclaration(name, _) => named(outer, name, NativeClass, ""),
        Node::ClassExpression(name, _) => named(inner, name, NativeClass, ""),
        Node::CatchClause(clause) => {
            clause.param.iter().for_each(|it| declare(inner, it.into(), Variable, false, ""))
        }
        Node::ModuleDeclaration(ModuleDecl::Import(import)) => {
            for specifier in &import.specifiers {
                if import.type_only || specifier.is_type_only() {
                    named(outer, Some(specifier.local()), Erased, "a type-only import");
                } else {
                    named(
                        outer,
                        Some(specifier.local()),
                        Import,
                        import.src.value.as_str().unwrap_or_default(),
                    );
                }
            }
        }
        Node::ModuleDeclaration(ModuleDecl::TsImportEquals(alias)) => {
            named(outer, Some(&alias.id), Erased, "an `import … =` alias");
        }
        Node::Enum(it) if it.is_const => named(outer, Some(&it.id), Erased, "a const enum"),
        Node::Enum(it) => named(outer, Some(&it.id), Variable, ""),
        Node::Namespace(namespace) => named(outer, namespace.id.as_ident(), Variable, ""),
        Node::NamespaceBody(TsNamespaceBody::TsNamespaceDecl(it)) => named(outer, Some(&it.id), Variable, ""),
        _ => {}
    }
}

fn kind_of_constant(VarDeclarator { name, init, .. }: &'static VarDeclarator) -> DeclarationKind {
    match init.as_ref().filter(|_| name.is_ident()).map(|value| unwrap(value.into())) {
        Some(Node::Expression(Expr::Object(_))) => Object,
        Some(Node::ClassExpression(..)) => NativeClass,
        _ => Variable,
    }
}

fn declare(scope: &'static Scope, pattern: Node, kind: DeclarationKind, is_constant: bool, detail: Text) {
    for_each_bound_name(pattern, &mut |name, identifier| {
        let mut declarations = scope.declarations.borrow_mut();
        if declarations.get(name).is_some_and(|earlier| precedence(earlier.kind) >= precedence(kind)) {
            return;
        }
        let (escapes, members, constructed_at) = Default::default();
        let range = range_of(identifier);
        declarations.insert(
            name,
            keep(Declaration {
                name,
                kind,
                is_constant,
                range,
                scope,
                detail,
                escapes,
                members,
                constructed_at,
            }),
        );
    });
}

/// A value may share its name with an imported type, whether or not the import says `type`.
fn precedence(kind: DeclarationKind) -> u8 {
    match kind {
        Erased => 0,
        Import => 1,
        _ => 2,
    }
}

pub fn for_each_bound_name(pattern: Node, visit: &mut dyn FnMut(Text, Node)) {
    match name_of(pattern) {
        Some(name) => visit(name, pattern),
        None => for_each_child(pattern, &mut |child, key| {
            if key == Key::Item {
                for_each_bound_name(child, visit);
            }
        }),
    }
}
