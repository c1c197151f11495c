use std::cell::{Cell, RefCell};

use rustc_hash::FxHashSet;

use super::calls::{calls_undeclared_method, resolve_calls};
use super::class_model::{ClassModel, Parent};
use super::constants::check_constant_order;
use super::inherit::inherit;
use super::own_members::add_own_members;
use super::parents::resolve_parents;
use super::versions::{check_decorators, inherit_earlier_names};
use crate::diagnostics::error::{ErrorCode, Result, fail};
use crate::memory::{Late, Map, keep};
use crate::model::generations::check_generations;
use crate::module::module::Module;
use crate::module::sites::Site;
use crate::parse::classes::class::{ClassSyntax, parse_class};
use crate::parse::classes::constants::is_constant;

/// Flattening repeats what is inherited, so the output would grow with the square of a family's depth.
const MAXIMUM_FLAT_DEPTH: usize = 12;

#[derive(Default)]
pub struct Classes {
    /// The classes of a module by site, parents before their children.
    pub models: Map<&'static Site, &'static ClassModel>,
    /// Those too that are still being modelled.
    begun: FxHashSet<&'static Site>,
}

/// Models the class of a `defclass` site, once. A parent further down the file is modelled first.
pub fn model_class(
    module: &'static Module,
    site: &'static Site,
    classes: &mut Classes,
) -> Result<Option<&'static ClassModel>> {
    if !classes.begun.insert(site) {
        return Ok(classes.models.get(site).copied());
    }
    // The others that are begun and not finished are its heirs.
    check_generations(site, classes.begun.len() - classes.models.len() - 1)?;
    let syntax = parse_class(module, site)?;
    let parents = resolve_parents(&syntax, &mut |definition| model_class(module, definition, classes))?;
    let model = build_model(syntax, parents)?;
    check_generations(site, model.depth)?;
    classes.models.insert(site, model);
    Ok(Some(model))
}

/// Whether its functions can stand before its statement, and its constants after it with nothing in between.
pub fn is_hoisted(ClassSyntax { template, members, .. }: &ClassSyntax) -> bool {
    let site = template.site;
    site.statement.is_some() && !(site.has_later_declarator && members.iter().any(is_constant))
}

fn build_model(syntax: ClassSyntax, parents: Vec<Parent>) -> Result<&'static ClassModel> {
    let model = keep(ClassModel {
        tag: syntax.tag,
        own_fields: Late::default(),
        own_methods: Late::default(),
        own_constants: Late::default(),
        constants: Late::default(),
        fields: Late::default(),
        earlier_names: Late::default(),
        inherited: Late::default(),
        methods: Late::default(),
        dispatchers: Late::default(),
        calls: Late::default(),
        is_complete: parents.iter().all(|parent| parent.model.is_some_and(|model| model.is_complete)),
        depth: parents
            .iter()
            .map(|parent| parent.model.map_or(0, |model| model.depth) + 1)
            .max()
            .unwrap_or(0),
        is_sealed: syntax.template.site.is_sealed
            || parents.iter().any(|parent| parent.model.is_some_and(|model| model.is_sealed)),
        linked_heirs: RefCell::default(),
        is_abstract: Cell::new(syntax.header.clause("abstract").is_some()),
        is_flat: Cell::new(false),
        family: RefCell::default(),
        is_open: Cell::new(false),
        syntax,
        parents,
    });
    if let Some(argument) = model.site().argument.filter(|_| model.is_sealed && model.syntax.has_computed_tag)
    {
        return fail(ErrorCode::SealedTagComputed, argument.range, &[]);
    }
    add_own_members(model)?;
    check_constant_order(model)?;
    check_decorators(model)?;
    inherit(model)?;
    inherit_earlier_names(model)?;
    model.is_flat.set(can_flatten(model));
    resolve_calls(model)?;
    Ok(model)
}

/// A flat family's functions call one another by name, so they must all stand in one block.
fn can_flatten(model: &ClassModel) -> bool {
    let is_beside = |parent: &ClassModel| {
        is_hoisted(&model.syntax) && is_hoisted(&parent.syntax) && parent.site().scope == model.site().scope
    };
    !model.syntax.has_computed_tag
        && model.parents.iter().all(|parent| parent.model.is_some_and(|it| it.is_flat.get() && is_beside(it)))
        && model.depth <= MAXIMUM_FLAT_DEPTH
        && !calls_undeclared_method(model)
}
