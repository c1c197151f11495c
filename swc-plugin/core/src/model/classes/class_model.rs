use std::cell::{Cell, RefCell};

use crate::memory::{Late, Map, Set, Text, by_identity};
use crate::module::scope::Declaration;
use crate::module::sites::Site;
use crate::parse::classes::class::{ClassSyntax, ParentSyntax};
use crate::parse::members::Member;
use crate::parse::uses::ReceiverUse;

pub struct Parent {
    pub syntax: ParentSyntax,
    /// Set when the parent is just a name that this file declares.
    pub declaration: Option<&'static Declaration>,
    /// Set when it is a class defined earlier in this file.
    pub model: Option<&'static ClassModel>,
}

#[derive(Clone, Copy)]
pub struct FieldModel {
    pub owner: &'static ClassModel,
    pub syntax: &'static Member,
}

pub struct MethodModel {
    pub owner: &'static ClassModel,
    pub syntax: &'static Member,
    /// How the first parameter is spelled: "this" or "self". Unset for a static function.
    pub receiver: Option<Text>,
    pub is_abstract: bool,
    pub is_private: bool,
}

/// What a `this.name(…)` or `super.name(…)` calls.
#[derive(Clone, Copy)]
pub enum Call {
    Direct(&'static MethodModel),
    Dispatch,
    /// A function that the value holds as data.
    Field,
    /// Decided when the class is linked, by the table "this", "optional", "super" or "staticSuper".
    Linked(Text),
}

pub type Methods = Map<Text, &'static MethodModel>;

pub struct ClassModel {
    pub syntax: ClassSyntax,
    pub tag: Text,
    pub parents: Vec<Parent>,
    pub own_fields: Late<Vec<FieldModel>>,
    /// With `new` and the private ones, and without the signatures of overloads.
    pub own_methods: Late<Methods>,
    /// With the private ones, in the order in which they are evaluated.
    pub own_constants: Late<Map<Text, FieldModel>>,
    /// What subclasses inherit, as far as the file shows.
    pub constants: Late<Map<Text, FieldModel>>,
    /// Merged with the parents', in key order. Complete only if `is_complete`.
    pub fields: Late<Map<Text, FieldModel>>,
    /// The earlier names of those fields that have any, its own before its parents'.
    pub earlier_names: Late<Map<Text, Set<Text>>>,
    /// What is sure to be inherited, whatever the parents in other files hold.
    pub inherited: Late<Methods>,
    /// What subclasses inherit.
    pub methods: Late<Methods>,
    /// For each method, the class that introduced it. Its subclasses share its dispatcher.
    pub dispatchers: Late<Map<Text, &'static ClassModel>>,
    pub calls: Late<Map<&'static ReceiverUse, Call>>,
    /// Whether all its ancestors are classes of this file.
    pub is_complete: bool,
    /// The length of its longest line of ancestors in this file.
    pub depth: usize,
    /// Whether it or an ancestor is made by `defclass.sealed`, so that the file shows all its descendants.
    pub is_sealed: bool,
    /// For a sealed class: its descendants that are not flat.
    pub linked_heirs: RefCell<Vec<&'static ClassModel>>,
    pub is_abstract: Cell<bool>,
    /// Whether it is merged with its parents now. Otherwise it is linked when the module loads.
    pub is_flat: Cell<bool>,
    /// For a flat class: itself, then its flat descendants.
    pub family: RefCell<Vec<&'static ClassModel>>,
    /// For a flat class: whether code that we cannot see may reach it, so that it must carry its link.
    pub is_open: Cell<bool>,
}

by_identity!(ClassModel, MethodModel);

impl ClassModel {
    pub fn site(&self) -> &'static Site {
        self.syntax.template.site
    }

    /// What the user calls it in code.
    pub fn name(&self) -> Text {
        self.site().variable_name.unwrap_or(self.tag)
    }

    /// The parents that are classes of this file.
    pub fn parent_models(&self) -> impl Iterator<Item = &'static ClassModel> {
        self.parents.iter().filter_map(|parent| parent.model)
    }
}

pub fn is_required(FieldModel { syntax, .. }: &FieldModel) -> bool {
    syntax.value.is_none() && !syntax.is_optional && syntax.annotation.is_some()
}

/// For a flat class: whether a descendant may join it as a module loads, which a `switch` cannot serve.
pub fn has_tables(model: &ClassModel) -> bool {
    model.is_open.get() && (!model.is_sealed || !model.linked_heirs.borrow().is_empty())
}

/// The class and its ancestors in this file, each once.
pub fn lineage_of(model: &'static ClassModel) -> Set<&'static ClassModel> {
    let mut lineage = Set::from_iter([model]);
    let mut index = 0;
    while let Some(&member) = lineage.get_index(index) {
        lineage.extend(member.parent_models());
        index += 1;
    }
    lineage
}
