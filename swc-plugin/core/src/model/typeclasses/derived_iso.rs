use super::definitions::{Definitions, class_of};
use super::field_match::{check_same_fields, may_wrap};
use super::models::{InstanceBranch, TypeClassUse};
use super::types::{TypeKind, TypeModel};
use crate::diagnostics::error::{ErrorCode, Result};
use crate::model::classes::class_model::{ClassModel, lineage_of};
use crate::parse::template::{fail_at, text_of};

/// What the file shows of `for A, B; derived`. An `Iso` is known by its methods, here as after `via`.
pub fn check_derived_iso(
    definitions: &mut Definitions,
    used: &TypeClassUse,
    branch: &InstanceBranch,
) -> Result {
    let template = branch.syntax.template;
    let refuse = || fail_at(template, ErrorCode::DerivedTypes, branch.syntax.head_range, &[]);
    let (a, b) = (&branch.head[0], &branch.head[1]);
    let (first, second) = (class_of(definitions, a)?, class_of(definitions, b)?);
    let may_be_iso = used
        .model
        .filter(|model| model.is_complete)
        .is_none_or(|model| model.methods.contains_key("to") && model.methods.contains_key("from"));
    if branch.head.len() > 2 || !may_be_iso {
        return refuse();
    }
    let wraps = |model, owner: Option<&ClassModel>, other, is_class| {
        owner.map_or_else(|| may_be_class(model), |owner| may_wrap(owner, other, is_class))
    };
    if wraps(a, first, b, second.is_some()) || wraps(b, second, a, first.is_some()) {
        return Ok(());
    }

    let not_wrapper = |owner: &ClassModel, other: &TypeModel| {
        let values = [("class", owner.tag), ("other", text_of(template, other.range))];
        fail_at(template, ErrorCode::IsoNotWrapper, other.range, &values)
    };
    match (first, second) {
        (Some(owner), None) => not_wrapper(owner, b),
        (None, Some(owner)) => not_wrapper(owner, a),
        (Some(first), Some(second)) if !first.is_abstract.get() && !second.is_abstract.get() => {
            check_same_fields(template, b, first, second)
        }
        (Some(first), Some(second)) if first.is_sealed && second.is_sealed => Ok(()),
        _ => refuse(),
    }
}

/// Pairs off the cases of two sealed families by the names of their fields, once all classes are known.
pub fn check_paired_families(definitions: &mut Definitions, models: &[&'static ClassModel]) -> Result {
    let branches: Vec<_> = definitions.instances.values().flat_map(|&instance| &instance.branches).collect();
    for InstanceBranch { syntax, head, .. } in
        branches.into_iter().filter(|it| it.is_derived && it.head.len() > 1)
    {
        let roots = class_of(definitions, &head[0])?.zip(class_of(definitions, &head[1])?);
        let Some((first, second)) = roots.filter(|(a, b)| a.is_abstract.get() && b.is_abstract.get()) else {
            continue;
        };
        let cases_of = |root: &'static ClassModel| -> Vec<_> {
            models
                .iter()
                .copied()
                .filter(|&each| !each.is_abstract.get() && lineage_of(each).contains(&root))
                .collect()
        };
        let (left, right) = (cases_of(first), cases_of(second));
        if !left.iter().chain(&right).all(|each| each.is_complete) {
            continue;
        }
        for (own, others, other) in [(&left, &right, second), (&right, &left, first)] {
            if let Some(unpaired) = own.iter().find(|each| count_alike(own, each) > count_alike(others, each))
            {
                let values = [("class", unpaired.tag), ("other", other.tag)];
                return fail_at(syntax.template, ErrorCode::IsoCaseUnpaired, head[1].range, &values);
            }
        }
    }
    Ok(())
}

fn count_alike(cases: &[&ClassModel], ClassModel { fields, .. }: &ClassModel) -> usize {
    cases
        .iter()
        .filter(|each| {
            each.fields.len() == fields.len() && fields.keys().all(|name| each.fields.contains_key(name))
        })
        .count()
}

fn may_be_class(model: &TypeModel) -> bool {
    model.kind == TypeKind::Named && !model.is_native_class()
}
