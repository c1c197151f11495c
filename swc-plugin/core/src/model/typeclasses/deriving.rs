use super::definitions::{Definitions, check_type_count, class_of, use_reference};
use super::derived_iso::check_derived_iso;
use super::field_match::check_via_field;
use super::models::{Deriving, InstanceBranch, TypeClassUse};
use super::skips::check_skips;
use super::type_class::{ancestry_of, is_combination};
use super::types::{TypeKind, members_of, model_type};
use crate::diagnostics::error::{ErrorCode, Result, fail};
use crate::diagnostics::range::Range;
use crate::memory::Text;
use crate::model::classes::class_model::ClassModel;
use crate::parse::template::{fail_at, source_range};
use crate::parse::typeclasses::clauses::{DerivingItem, parse_deriving};

pub fn model_deriving(definitions: &mut Definitions, model: &ClassModel) -> Result<Vec<Deriving>> {
    let template = model.syntax.template;
    let mut items = Vec::new();
    for DerivingItem { reference, via } in parse_deriving(template, model.syntax.header.clause("deriving"))? {
        items.push(Deriving {
            syntax: reference,
            used: use_reference(definitions, template, &reference)?,
            via: via.map(|via| model_type(template, &via, &[])).transpose()?,
        });
    }
    for (index, Deriving { used, via, .. }) in items.iter().enumerate() {
        check_type_count(used, 1, used.range)?;
        // A name or a hole may be an Iso, which works for any number of fields.
        if let Some(via) =
            via.filter(|via| via.kind != TypeKind::Named && model.is_complete && model.fields.len() != 1)
        {
            let count = model.fields.len().to_string();
            return fail_at(
                template,
                ErrorCode::ViaFields,
                via.range,
                &[("class", model.tag), ("count", &count)],
            );
        }
        if let Some(via) = via {
            check_via_field(model, via)?;
        }
        let may_share_via = items[index..].iter().filter(|later| later.via.is_some()).any(|later| {
            let complete = later.used.model.filter(|later| later.is_complete);
            complete.is_none_or(|later| used.model.is_some_and(|own| ancestry_of(later).contains(own)))
        });
        if !may_share_via {
            check_hook(used, hook_for(model), used.range)?;
        }
        model.is_open.set(true);
    }
    check_skips(definitions, model)?;
    Ok(items)
}

/// Checks an instance with the clause `derived`.
pub fn check_derived(definitions: &mut Definitions, used: &TypeClassUse, branch: &InstanceBranch) -> Result {
    let (template, head_range, model) = (branch.syntax.template, branch.syntax.head_range, &branch.head[0]);
    if let Some(method) = branch.methods.first() {
        return fail_at(template, ErrorCode::DerivedWithMethods, method.name_range, &[]);
    }
    if branch.head.len() > 1 {
        return check_derived_iso(definitions, used, branch);
    }
    let is_derivable = matches!(model.kind, TypeKind::Named | TypeKind::Union | TypeKind::Literal);
    if !is_derivable || model.is_native_class() {
        return fail_at(template, ErrorCode::DerivedType, head_range, &[]);
    }
    let range = source_range(template, head_range);
    if let Some(owner) = class_of(definitions, model)? {
        return check_hook(used, hook_for(owner), range);
    }
    if members_of(model).iter().all(|member| member.kind == TypeKind::Literal || member.is_nothing()) {
        return check_hook(used, "enumeration", range);
    }
    for member in members_of(model) {
        if class_of(definitions, member)?.is_none() {
            return Ok(());
        }
    }
    check_hook(used, "sum", range)
}

fn hook_for(class: &ClassModel) -> Text {
    if class.is_abstract.get() { "sum" } else { "product" }
}

fn check_hook(used: &TypeClassUse, hook: Text, range: Range) -> Result {
    if used.model.is_some_and(|model| !is_combination(model) && !model.hooks.contains_key(hook)) {
        return fail(ErrorCode::HookMissing, range, &[("typeclass", used.name), ("hook", hook)]);
    }
    Ok(())
}
