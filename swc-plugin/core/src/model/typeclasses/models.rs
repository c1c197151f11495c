use super::signature::Signature;
use super::types::TypeModel;
use super::whole_type::WholeType;
use crate::diagnostics::range::Range;
use crate::memory::{Late, Map, Text, by_identity};
use crate::module::scope::Declaration;
use crate::module::sites::{Hole, Site};
use crate::parse::members::Member;
use crate::parse::template::Template;
use crate::parse::typeclasses::clauses::Reference;
use crate::parse::typeclasses::infix::Chain;
use crate::parse::typeclasses::instance::InstanceSyntax;
use crate::parse::typeclasses::type_class::TypeClassSyntax;

/// What the file knows of a type class where it is used.
#[derive(Clone, Copy)]
pub struct TypeClassUse {
    /// As it is written.
    pub name: Text,
    /// A place in the file.
    pub range: Range,
    /// Set when it is just a name that this file declares.
    pub declaration: Option<&'static Declaration>,
    /// Set when this file defines it.
    pub model: Option<&'static TypeClassModel>,
}

pub struct Superclass {
    pub syntax: Reference,
    pub used: TypeClassUse,
    pub args: Vec<TypeModel>,
}

#[derive(Clone, Copy)]
pub struct TypeClassMethod {
    pub signature: &'static Signature,
    pub owner: &'static TypeClassModel,
}

pub struct Law {
    pub syntax: &'static Member,
    pub types: Vec<TypeModel>,
}

pub struct TypeClassModel {
    pub syntax: TypeClassSyntax,
    pub superclasses: Vec<Superclass>,
    /// Inherited ones first. Complete only if `is_complete`.
    pub methods: Late<Map<Text, TypeClassMethod>>,
    /// Its own static functions.
    pub statics: Late<Vec<&'static Member>>,
    pub laws: Late<Vec<Law>>,
    pub hooks: Late<Map<Text, &'static Member>>,
    /// Whether all its ancestors are type classes of this file.
    pub is_complete: bool,
    /// The length of its longest line of ancestors in this file.
    pub depth: usize,
}

by_identity!(TypeClassModel);

pub struct Prerequisite {
    pub syntax: Reference,
    /// The subject, then the type arguments.
    pub types: Vec<TypeModel>,
}

/// One template of an instance.
pub struct InstanceBranch {
    pub syntax: InstanceSyntax,
    pub head: Vec<TypeModel>,
    pub prerequisites: Vec<Prerequisite>,
    /// The variables that the bodies can use as instances.
    pub dictionaries: Vec<Text>,
    pub methods: Vec<&'static Member>,
    pub samples: Option<&'static Member>,
    pub is_derived: bool,
}

pub struct InstanceModel {
    pub site: &'static Site,
    /// Its `string` is set for an optional instance.
    pub argument: &'static Hole,
    pub used: TypeClassUse,
    pub branches: Vec<InstanceBranch>,
    pub is_local: bool,
}

/// One type class of a `deriving` clause.
pub struct Deriving {
    pub syntax: Reference,
    pub used: TypeClassUse,
    pub via: Option<TypeModel>,
}

pub struct SummonModel {
    pub template: &'static Template,
    pub used: TypeClassUse,
    pub types: Vec<WholeType>,
    /// Whether a type has more than the plain syntax, or a hole that may hold one that has.
    pub needs_forms: bool,
    /// Whether its names mean the same at every evaluation, so that the answer can be kept with no check.
    pub is_constant: bool,
}

pub struct DeftypeModel {
    pub template: &'static Template,
    pub whole: WholeType,
}

pub struct InfixModel {
    pub template: &'static Template,
    pub used: TypeClassUse,
    pub chain: Chain,
    /// The method for each operator that the file knows. The others are looked up when they run.
    pub methods: Map<Text, Text>,
    /// The same for prefix operators.
    pub prefixes: Map<Text, Text>,
}
