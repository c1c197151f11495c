use std::iter::successors;

use swc_core::ecma::ast::{ClassMember, Stmt, TsNamespaceBody};

use super::children::{Key, for_each_child};
use super::declarations::declare_names;
use super::scope::{Scope, new_scope};
use super::tree::{Node, is_type_only, name_of};
use crate::diagnostics::error::Result;
use crate::memory::{Text, by_identity, keep};

/// A node, with the way to it from the root.
pub struct Path {
    pub node: Node,
    pub parent: Option<&'static Path>,
    /// The property of the parent that holds the node.
    pub key: Key,
    pub scope: &'static Scope,
}

by_identity!(Path);

impl Path {
    pub fn owner(&self) -> Option<Node> {
        self.parent.map(|parent| parent.node)
    }
}

#[derive(Clone, Copy)]
pub struct Reference {
    pub name: Text,
    pub path: &'static Path,
}

type Visit<'a> = &'a mut dyn FnMut(&'static Path) -> Result;

/// Visits all the code under `root` that runs, and fills in its scopes. Resolve the references that it returns
/// only afterwards, since a declaration may follow its use.
pub fn walk(root: Node, scope: &'static Scope, visit: Visit) -> Result<Vec<Reference>> {
    let mut references = Vec::new();
    enter(keep(Path { node: root, parent: None, key: Key::Other, scope }), false, visit, &mut references)?;
    Ok(references)
}

fn enter(path: &'static Path, is_declared: bool, visit: Visit, references: &mut Vec<Reference>) -> Result {
    visit(path)?;
    if let Some(name) = name_of(path.node) {
        references.extend((!is_declared).then_some(Reference { name, path }));
        return Ok(());
    }
    if is_type_only(path.node) {
        return Ok(());
    }
    let inner = scope_inside(path);
    declare_names(path.node, path.scope, inner);
    let mut result = Ok(());
    for_each_child(path.node, &mut |node, key| {
        if result.is_ok() {
            let scope = if is_evaluated_outside(key) { path.scope } else { inner };
            let is_declared = matches!(key, Key::Id | Key::Params) || (is_declared && key == Key::Item);
            result =
                enter(keep(Path { node, parent: Some(path), key, scope }), is_declared, visit, references);
        }
    });
    result
}

fn is_function(node: Node) -> bool {
    matches!(
        node,
        Node::FunctionDeclaration(..)
            | Node::FunctionExpression(..)
            | Node::ObjectMethod(..)
            | Node::ClassMember(
                ClassMember::Method(_) | ClassMember::PrivateMethod(_) | ClassMember::Constructor(_)
            )
    )
}

fn is_variable_scope(node: Node) -> bool {
    is_function(node)
        || matches!(
            node,
            Node::Arrow(_)
                | Node::ClassMember(ClassMember::StaticBlock(_))
                | Node::NamespaceBody(TsNamespaceBody::TsModuleBlock(_))
        )
}

fn is_this_scope(node: Node) -> bool {
    is_function(node) || matches!(node, Node::ClassMember(_))
}

fn scope_inside(&Path { node, scope, .. }: &Path) -> &'static Scope {
    match node {
        // A function's body has variables of its own, which the defaults of its parameters do not see.
        Node::FunctionBody(_) => new_scope(Some(scope), true),
        Node::Block(_)
        | Node::CatchClause(_)
        | Node::ClassExpression(..)
        | Node::Statement(Stmt::For(_) | Stmt::ForIn(_) | Stmt::ForOf(_) | Stmt::Switch(_)) => {
            new_scope(Some(scope), false)
        }
        _ if is_variable_scope(node) => new_scope(Some(scope), true),
        _ => scope,
    }
}

fn is_evaluated_outside(key: Key) -> bool {
    matches!(key, Key::Name | Key::Decorators | Key::Discriminant)
}

/// The path with the parentheses and type assertions around it.
pub fn outermost(mut path: &'static Path) -> &'static Path {
    while let Some(parent @ Path { node: Node::Wrapper(..), .. }) = path.parent {
        path = parent;
    }
    path
}

/// The function or class member that gives `this`, `super` and `arguments` their meaning at the path.
pub fn this_owner(path: &'static Path) -> Option<&'static Path> {
    enclosing(path, is_this_scope)
}

/// The function, arrows included, that `await` and `yield` at the path would suspend.
pub fn enclosing_function(path: &'static Path) -> Option<&'static Path> {
    enclosing(path, is_variable_scope)
}

fn enclosing(mut path: &'static Path, is_wanted: fn(Node) -> bool) -> Option<&'static Path> {
    loop {
        let parent = path.parent?;
        if is_wanted(parent.node) && !is_evaluated_outside(path.key) {
            return Some(parent);
        }
        path = parent;
    }
}

pub fn is_in_decorator(path: &'static Path) -> bool {
    successors(Some(path), |path| path.parent).any(|path| path.key == Key::Decorators)
}
