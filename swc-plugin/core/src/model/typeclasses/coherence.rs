use super::definitions::{Definitions, class_of};
use super::models::{TypeClassModel, TypeClassUse};
use super::type_class::{ancestry_of, is_combination};
use super::types::{TypeKind, TypeModel, members_of, parts_of};
use crate::diagnostics::error::{ErrorCode, Result, fail};
use crate::diagnostics::range::{Range, contains};
use crate::memory::{Map, Text, concatenate};
use crate::model::classes::class_model::lineage_of;
use crate::module::scope::{DeclarationKind, variable_scope};
use crate::module::sites::Site;
use crate::parse::template::source_range;

/// A global instance for one list of types.
struct Registration {
    site: &'static Site,
    used: TypeClassUse,
    head: Vec<TypeModel>,
    /// The variables that have prerequisites.
    constrained: &'static [Text],
    is_derived: bool,
    range: Range,
}

/// Built-in types that no other built-in type extends, and that extend only `Object`.
const UNRELATED: [&str; 11] =
    ["number", "string", "boolean", "bigint", "symbol", "null", "undefined", "Array", "Map", "Set", "Date"];

/// Refuses the duplicates and the missing superclass instances that one file shows.
pub fn check_coherence(definitions: &mut Definitions) -> Result {
    let module = definitions.module;
    let registrations: Vec<_> =
        module.sites.iter().flat_map(|site| registrations_of(definitions, site)).collect();
    let mut seen: Map<String, Vec<&Site>> = Map::default();
    for registration @ &Registration { site, used, range, .. } in &registrations {
        if !runs_with_its_block(site) {
            continue;
        }
        let earlier = seen.entry(key_of(registration)).or_default();
        // The branches of one chain may repeat a type, but one `deriving` clause may not.
        let is_rival =
            |&other: &&Site| other.scope == site.scope && (other != site || site.macro_name == "defclass");
        if earlier.iter().any(is_rival) && is_comparable(registration) {
            return fail(ErrorCode::InstanceDuplicate, range, &[("typeclass", used.name)]);
        }
        earlier.push(site);
        if registration.is_derived || registration.head.len() > 1 {
            continue;
        }
        for above in used.model.iter().flat_map(|model| &model.superclasses).filter(|it| it.args.is_empty()) {
            if let Some(superclass) = above.used.model
                && lacks_instance(definitions, superclass, registration, &registrations)?
            {
                let values = [
                    ("typeclass", used.name),
                    ("superclass", above.used.name),
                    ("type", range.of(module.source)),
                ];
                return fail(ErrorCode::SuperclassInstanceMissing, range, &values);
            }
        }
    }
    Ok(())
}

fn runs_with_its_block(site: &Site) -> bool {
    site.begins_statement || site.statement.is_some()
}

fn registrations_of(definitions: &Definitions, site: &'static Site) -> Vec<Registration> {
    let mut registrations = Vec::new();
    for deriving in definitions.derivings.get(site).copied().unwrap_or_default() {
        let (used, range) = (deriving.used, deriving.used.range);
        let own = TypeModel::new(TypeKind::Named, site.variable_name.unwrap_or_default(), range);
        let head = vec![TypeModel { declaration: site.variable, ..own }];
        registrations.push(Registration { site, used, head, constrained: &[], is_derived: true, range });
    }
    let Some(&instance) = definitions.instances.get(site).filter(|it| !it.is_local) else {
        return registrations;
    };
    for branch in &instance.branches {
        let (first, others) = branch.head.split_at(1);
        for &member in if branch.is_derived { first } else { members_of(&first[0]) } {
            let range = if others.is_empty() { member.range } else { branch.syntax.head_range };
            registrations.push(Registration {
                site,
                used: instance.used,
                head: [&[member], others].concat(),
                constrained: &branch.dictionaries,
                is_derived: branch.is_derived,
                range: source_range(branch.syntax.template, range),
            });
        }
    }
    registrations
}

/// The same text may mean two things where it is an expression.
fn is_comparable(Registration { site, used, head, .. }: &Registration) -> bool {
    let is_name =
        used.declaration.is_some() || site.argument.is_some_and(|argument| argument.string.is_some());
    is_name && parts_of(head).iter().all(|part| part.kind != TypeKind::Named || part.declaration.is_some())
}

fn key_of(Registration { used, head, constrained, .. }: &Registration) -> String {
    let parts = parts_of(head);
    let variables: Vec<_> = parts.iter().filter_map(|part| part.variable()).collect();
    let mut key = used.name.to_owned();
    for part in parts {
        let place = variables.iter().position(|&variable| part.variable() == Some(variable));
        let name = place.map_or(part.name.to_owned(), |place| place.to_string());
        key += &format!(" {} {name}({})", part.kind as usize, part.args.len());
    }
    let is_constrained = |model: &TypeModel| model.variable().is_some_and(|name| constrained.contains(&name));
    key.extend(head.iter().map(|model| if is_constrained(model) { '+' } else { '-' }));
    key
}

/// True only when nothing can have given the superclass an instance for the type by then.
fn lacks_instance(
    definitions: &mut Definitions,
    superclass: &'static TypeClassModel,
    Registration { site, head, .. }: &Registration,
    registrations: &[Registration],
) -> Result<bool> {
    let syntax = &superclass.syntax;
    let has_other_sources = syntax.public_name.is_some()
        || syntax.header.clause("structural").is_some()
        || superclass.hooks.contains_key("proof")
        || is_combination(superclass);
    let (Some(names), Some(variable)) = (names_of(definitions, &head[0])?, syntax.template.site.variable)
    else {
        return Ok(false);
    };
    if has_other_sources || variable_scope(syntax.template.site.scope) != variable_scope(site.scope) {
        return Ok(false);
    }
    for other in registrations {
        let is_superclass = match other.used.model {
            Some(model) => {
                model == superclass || (other.is_derived && ancestry_of(model).contains(superclass))
            }
            None => {
                other.used.declaration.is_none_or(|declaration| declaration.kind != DeclarationKind::Import)
            }
        };
        let may_run_earlier = other.site.range.start < site.range.start
            || variable_scope(other.site.scope) != variable_scope(site.scope);
        if is_superclass
            && may_run_earlier
            && names_of(definitions, &other.head[0])?.is_none_or(|provided| names.contains(&provided[0]))
        {
            return Ok(false);
        }
    }
    let is_handed_on = variable.escapes.borrow().iter().any(|&start| {
        start != variable.range.start
            && start < site.range.start
            && !definitions.module.sites.iter().any(|other| contains(other.range, Range::at(start)))
    });
    Ok(!is_handed_on)
}

/// The type and its ancestors, when the file knows them all.
fn names_of(definitions: &mut Definitions, model: &TypeModel) -> Result<Option<Vec<Text>>> {
    if model.kind == TypeKind::Builtin {
        return Ok(UNRELATED.contains(&model.name).then(|| vec![model.name]));
    }
    let class = class_of(definitions, model)?.filter(|class| class.is_complete);
    Ok(class.map(|class| lineage_of(class).iter().map(|it| concatenate(&["class ", it.tag])).collect()))
}
