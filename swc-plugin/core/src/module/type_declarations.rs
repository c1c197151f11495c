use super::scope::Scope;
use super::tree::{Node, range_of, range_of_span};
use super::walk::Path;
use crate::diagnostics::range::Range;
use crate::memory::Text;

/// An alias, an interface or an enum. Its text is only read if a field mentions it.
#[derive(Clone, Copy)]
pub struct TypeDeclaration {
    /// "alias", "interface" or "enum".
    pub kind: Text,
    pub name: Text,
    /// All that follows the name.
    pub range: Range,
    pub scope: &'static Scope,
}

pub fn read_type_declaration(&Path { node, scope, .. }: &Path) -> Option<TypeDeclaration> {
    let (kind, id) = match node {
        Node::TypeOnly(_, declared) => declared?,
        Node::Enum(enumeration) => ("enum", &enumeration.id),
        _ => return None,
    };
    let range = Range::new(range_of_span(id.span).end, range_of(node).end);
    Some(TypeDeclaration { kind, name: &id.sym, range, scope })
}
