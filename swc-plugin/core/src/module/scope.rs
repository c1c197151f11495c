use std::cell::{Cell, RefCell};

use rustc_hash::{FxHashMap, FxHashSet};

use crate::diagnostics::range::Range;
use crate::memory::{Text, by_identity, keep};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum DeclarationKind {
    Import,
    NativeClass,
    /// A constant that holds an object literal.
    Object,
    /// TypeScript removes it before a plugin runs, so template text cannot name it.
    Erased,
    Variable,
}

pub struct Declaration {
    pub name: Text,
    pub kind: DeclarationKind,
    /// Whether assigning to it would throw: a `const`, a `using` or an import.
    pub is_constant: bool,
    pub range: Range,
    pub scope: &'static Scope,
    /// The module of an import, or a description of something erased.
    pub detail: Text,
    /// The offsets at which its value is exported or handed on, rather than used as `name.member`.
    pub escapes: RefCell<FxHashSet<usize>>,
    /// What is read from it as `name.member`. For `name.dispatch.member` that is "dispatch.member".
    pub members: RefCell<FxHashSet<Text>>,
    /// The first `new name(…)`.
    pub constructed_at: Cell<Option<Range>>,
}

pub struct Scope {
    pub parent: Option<&'static Scope>,
    /// Whether `var` declarations stop here.
    pub holds_variables: bool,
    pub declarations: RefCell<FxHashMap<Text, &'static Declaration>>,
}

by_identity!(Declaration, Scope);

pub fn new_scope(parent: Option<&'static Scope>, holds_variables: bool) -> &'static Scope {
    keep(Scope { parent, holds_variables, declarations: RefCell::default() })
}

pub fn resolve(mut scope: &'static Scope, name: &str) -> Option<&'static Declaration> {
    loop {
        if let Some(declaration) = scope.declarations.borrow().get(name) {
            return Some(declaration);
        }
        scope = scope.parent?;
    }
}

pub fn variable_scope(mut scope: &'static Scope) -> &'static Scope {
    while let (false, Some(parent)) = (scope.holds_variables, scope.parent) {
        scope = parent;
    }
    scope
}
