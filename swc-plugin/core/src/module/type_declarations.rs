use std::iter::successors;

use swc_core::ecma::ast::{
    Expr, Lit, ModuleDecl, Pat, TsModuleDecl, TsNamespaceBody, VarDecl, VarDeclKind, VarDeclarator,
};

use super::scope::{Scope, new_scope};
use super::tree::{Node, range_of, range_of_span, unwrap};
use super::walk::Path;
use crate::diagnostics::range::Range;
use crate::memory::{Text, concatenate};

/// An alias, an interface, an enum, or a constant that `typeof` can read. Its text is only read if a type mentions it.
#[derive(Clone, Copy)]
pub struct TypeDeclaration {
    /// "alias", "interface", "enum" or "constant".
    pub kind: Text,
    pub name: Text,
    /// All that follows the name; of a constant, its value.
    pub range: Range,
    pub scope: &'static Scope,
    /// The namespaces that it is a member of, each with a dot after it: `Shop.Orders.`.
    pub namespace: Text,
}

pub fn read_type_declarations(&Path { node, scope, parent, .. }: &Path) -> Vec<TypeDeclaration> {
    // The walk does not enter `declare namespace`, since nothing in it runs.
    if !matches!(node, Node::AmbientNamespace(_)) && declared_by(node).is_empty() {
        return Vec::new();
    }
    let mut namespace = "";
    for path in successors(parent, |path| path.parent) {
        match path.node {
            Node::Namespace(it) => namespace = concatenate(&[prefix_of(it), namespace]),
            Node::NamespaceBody(TsNamespaceBody::TsNamespaceDecl(it)) => {
                namespace = concatenate(&[&it.id.sym, ".", namespace]);
            }
            Node::NamespaceBody(_) | Node::ModuleDeclaration(ModuleDecl::ExportDecl(_)) => {}
            _ => break,
        }
    }
    declarations_in(node, scope, namespace)
}

fn declarations_in(node: Node, scope: &'static Scope, namespace: Text) -> Vec<TypeDeclaration> {
    let inside = |body, prefix: &str| {
        let inner = new_scope(Some(scope), true);
        declarations_in(Node::NamespaceBody(body), inner, concatenate(&[namespace, prefix]))
    };
    match node {
        Node::Namespace(it) | Node::AmbientNamespace(it) => match (&it.body, prefix_of(it)) {
            (None, _) | (_, "") => Vec::new(),
            (Some(body), prefix) => inside(body, prefix),
        },
        Node::NamespaceBody(TsNamespaceBody::TsNamespaceDecl(it)) => {
            inside(&it.body, concatenate(&[&it.id.sym, "."]))
        }
        Node::NamespaceBody(TsNamespaceBody::TsModuleBlock(block)) => {
            block.body.iter().flat_map(|item| declarations_in(item.into(), scope, namespace)).collect()
        }
        Node::ModuleDeclaration(ModuleDecl::ExportDecl(it)) => {
            declarations_in((&it.decl).into(), scope, namespace)
        }
        _ => declared_by(node)
            .into_iter()
            .map(|(kind, name, range)| TypeDeclaration { kind, name, range, scope, namespace })
            .collect(),
    }
}

/// Empty for `declare global` and `declare module "name"`.
fn prefix_of(TsModuleDecl { id, global, .. }: &'static TsModuleDecl) -> Text {
    id.as_ident().filter(|_| !global).map_or("", |name| concatenate(&[&name.sym, "."]))
}

fn declared_by(node: Node) -> Vec<(Text, Text, Range)> {
    let (kind, id) = match node {
        Node::Variables(VarDecl { kind: VarDeclKind::Const, decls, .. }) => {
            let constant = |declarator: &'static VarDeclarator| match (&declarator.name, &declarator.init) {
                (Pat::Ident(name), Some(init)) if name.type_ann.is_none() && has_literal_type(init) => {
                    Some(("constant", &*name.id.sym, range_of(unwrap(init.into()))))
                }
                _ => None,
            };
            return decls.iter().filter_map(constant).collect();
        }
        Node::TypeOnly(_, Some(declared)) => declared,
        Node::Enum(enumeration) => ("enum", &enumeration.id),
        _ => return Vec::new(),
    };
    vec![(kind, &id.sym, Range::new(range_of_span(id.span).end, range_of(node).end))]
}

/// `[1, 2] as const`, with or without a `satisfies`, or a string or a number alone.
fn has_literal_type(value: &'static Expr) -> bool {
    let node: Node = value.into();
    match (value, node) {
        (Expr::TsConstAssertion(_) | Expr::Lit(Lit::Str(_) | Lit::Num(_)), _) => true,
        (Expr::TsAs(_) | Expr::TsTypeAssertion(_), _) => false,
        (_, Node::Wrapper(_, _, inner)) => has_literal_type(inner),
        _ => false,
    }
}
