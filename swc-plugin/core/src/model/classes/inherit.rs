use super::class_model::{ClassModel, MethodModel, Methods, Parent};
use super::constants::inherit_constants;
use crate::diagnostics::error::{ErrorCode, Result};
use crate::memory::Map;
use crate::parse::template::fail_at;

/// Merges the class with those of its parents that are in this file. `link` does the same at load.
pub fn inherit(model: &'static ClassModel) -> Result {
    let (mut fields, mut inherited, mut dispatchers) = (Map::default(), Methods::default(), Map::default());
    for parent in model.parent_models() {
        parent.fields.iter().for_each(|(&name, &field)| _ = fields.entry(name).or_insert(field));
        parent.dispatchers.iter().for_each(|(&name, &owner)| _ = dispatchers.entry(name).or_insert(owner));
        for &name in parent.methods.keys() {
            if !inherited.contains_key(name) {
                inherited.extend(winning_method(&model.parents, name).map(|method| (name, method)));
            }
        }
    }
    fields.extend(model.own_fields.iter().map(|&field| (field.syntax.name, field)));
    let mut methods = inherited.clone();
    for (&name, &method) in model.own_methods.iter() {
        if name == "new" || method.is_private {
            continue;
        }
        methods.insert(name, method);
        if method.receiver.is_some() {
            dispatchers.entry(name).or_insert(model);
        }
        if method.is_abstract {
            model.is_abstract.set(true);
        }
    }
    inherit_constants(model, &mut methods)?;
    model.fields.set(fields);
    model.inherited.set(inherited);
    model.methods.set(methods);
    model.dispatchers.set(dispatchers);
    model.methods.values().try_for_each(|method| check_method(model, method))
}

/// The first implementation, else the first abstract declaration, unless a parent that we cannot see may win.
fn winning_method(parents: &[Parent], name: &str) -> Option<&'static MethodModel> {
    let mut declared = None;
    for parent in parents {
        let model = parent.model?;
        match model.methods.get(name).copied() {
            None if !model.is_complete => return None,
            Some(method) if !method.is_abstract => return Some(method),
            method => declared = declared.or(method),
        }
    }
    declared
}

fn check_method(
    model: &ClassModel,
    &MethodModel { owner, syntax, receiver, is_abstract, .. }: &MethodModel,
) -> Result {
    let (name, template) = (syntax.name, model.syntax.template);
    let find_parent = |is_wanted: &dyn Fn(&ClassModel) -> bool| {
        let mut parents = model.parents.iter();
        parents
            .find_map(|parent| Some((parent.model.filter(|it| is_wanted(it))?, parent.syntax.operand.range)))
    };
    if is_abstract
        && !model.is_abstract.get()
        && let Some((_, range)) =
            find_parent(&|parent| parent.methods.get(name).is_some_and(|it| it.owner == owner))
    {
        let values = [("class", model.tag), ("name", name), ("ancestor", owner.tag)];
        return fail_at(template, ErrorCode::AbstractMethodMissing, range, &values);
    }
    // The parent's dispatcher would hand the value to a function that does not expect it.
    if receiver.is_none()
        && let Some((parent, range)) = find_parent(&|parent| parent.dispatchers.contains_key(name))
    {
        let range = if owner == model { syntax.name_range } else { range };
        let values = [("class", model.tag), ("name", name), ("parent", parent.tag)];
        return fail_at(template, ErrorCode::StaticOverridesMethod, range, &values);
    }
    Ok(())
}
