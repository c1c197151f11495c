//! Five type classes of the prelude need no resolver for their usual uses. Where a file has no other, it imports a
//! light form of the type class, so that a bundle holds only what those uses need.

use super::definitions::Definitions;
use super::models::{Deriving, InstanceBranch, InstanceModel, TypeClassUse};
use crate::diagnostics::error::Result;
use crate::memory::{Map, Text, text};
use crate::module::module::Module;
use crate::module::prelude_imports::PreludeImport;
use crate::module::scope::{Declaration, DeclarationKind, resolve};
use crate::parse::typeclasses::skips::skips_of;

#[derive(Clone, Copy)]
pub struct LightImport {
    pub import: PreludeImport,
    /// What to import in its place, such as `Eq$byValue`.
    pub light: Text,
}

type Names = &'static [&'static str];

/// The methods that an instance must give, and those that it may.
fn methods_of(name: &str) -> Option<(Names, Names)> {
    match name {
        "Eq" => Some((&["equal"], &["notEqual"])),
        "Ord" => Some((&["compare"], &["min", "max"])),
        "Hash" => Some((&["hash"], &[])),
        "Show" => Some((&["show"], &[])),
        "Json" => Some((&["encode", "decode"], &[])),
        _ => None,
    }
}

pub type LightImports = Map<&'static Declaration, LightImport>;

pub fn is_light(lights: &LightImports, used: &TypeClassUse) -> bool {
    used.declaration.is_some_and(|declaration| lights.get(declaration).is_some())
}

pub fn model_light_imports(definitions: &Definitions) -> Result<LightImports> {
    let module = definitions.module;
    let mut lights = Map::default();
    for &import in module.prelude_imports.iter().filter(|_| !module.has_eval) {
        let declaration = resolve(module.scope, import.local).filter(|it| it.kind == DeclarationKind::Import);
        let Some(declaration) = declaration else { continue };
        if let Some(form) = light_form_of(definitions, declaration, import.imported)? {
            lights.insert(declaration, LightImport { import, light: text!("{}${form}", import.imported) });
        }
    }
    Ok(lights)
}

/// Nothing, unless every use of the name is one that is counted here.
fn light_form_of(
    definitions: &Definitions,
    declaration: &'static Declaration,
    name: Text,
) -> Result<Option<Text>> {
    let Definitions { module, classes, derivings, summons, instances, .. } = definitions;
    let Some((needed, optional)) = methods_of(name) else { return Ok(None) };
    let is_it = |used: &TypeClassUse| used.declaration == Some(declaration);
    let clauses = derivings.values().filter(|items| only_marks(module, items));
    let marks = clauses.flat_map(|items| items.iter()).filter(|item| is_it(&item.used)).count();
    let mut skips = 0;
    for model in classes.models.values() {
        let template = model.syntax.template;
        for member in model.syntax.members {
            for reference in skips_of(template, member)? {
                let root = reference.operand.root.filter(|_| !reference.operand.is_dotted);
                skips += usize::from(
                    root.and_then(|root| resolve(template.site.scope, root)) == Some(declaration),
                );
            }
        }
    }
    let asked = summons.values().filter(|summon| is_it(&summon.used) && summon.types.len() == 1).count();
    let written = instances
        .values()
        .filter(|it| is_it(&it.used) && is_for_one_class(module, it, needed, optional))
        .count();

    let inherited: Names = if matches!(name, "Ord" | "Hash") { &["equal", "notEqual"] } else { &[] };
    let is_method = |member: &Text| [needed, optional, inherited].iter().any(|names| names.contains(member));
    let (escapes, members) = (declaration.escapes.borrow().len(), declaration.members.borrow());
    if escapes != marks + skips + asked + written || !members.iter().all(is_method) {
        return Ok(None);
    }
    let forms =
        [(written, "withInstances"), (asked, "byType"), (members.len(), "byValue"), (escapes, "mark")];
    Ok(forms.into_iter().find(|&(count, _)| count > 0).map(|(_, form)| form))
}

/// Whether a `deriving` clause names only those five, and so has nothing to do but mark its class.
pub fn only_marks(module: &Module, items: &[Deriving]) -> bool {
    items.iter().all(|Deriving { used, via, .. }| {
        let is_named = |import: &PreludeImport| {
            methods_of(import.imported).is_some() && resolve(module.scope, import.local) == used.declaration
        };
        via.is_none() && module.prelude_imports.iter().any(is_named)
    })
}

/// An instance for a class of this file that has the right methods, and no clause that the resolver would read.
fn is_for_one_class(module: &Module, model: &InstanceModel, needed: Names, optional: Names) -> bool {
    let [InstanceBranch { syntax, head, prerequisites, methods, samples, .. }] = &model.branches[..] else {
        return false;
    };
    let [class] = &head[..] else { return false };
    let site = class.declaration.and_then(|declaration| module.definitions.get(declaration));
    !model.is_local
        && site.is_some_and(|site| site.macro_name == "defclass")
        && class.args.len() + prerequisites.len() == 0
        && samples.is_none()
        && syntax.header.clause("lawless").is_none()
        && needed.iter().all(|name| methods.iter().any(|method| method.name == *name))
        && methods.iter().all(|method| needed.contains(&method.name) || optional.contains(&method.name))
}
