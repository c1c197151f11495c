use std::cell::Ref;

use rustc_hash::FxHashSet;

use super::dispatch::{emit_dispatchers, has_tables};
use super::fields::{field_property, link_defaults, read_fields};
use super::names::{ClassContext, ClassNames, dispatcher_name, method_name, names_of};
use crate::emit::code::{Code, block_object, code, each, inline_object, join, lines};
use crate::emit::context::Emitted;
use crate::emit::helpers::{HelperName, helper};
use crate::emit::literals::{property_key, quote};
use crate::memory::Text;
use crate::model::classes::class_model::{ClassModel, FieldModel};

const LINK_VERSION: &str = "1";

/// A class whose ancestors are all beside it: functions and one object literal, none with a side effect.
pub fn emit_flat_class(context: &ClassContext, model: &ClassModel, link_extras: &[Code]) -> Emitted {
    let structure = names_of(context, model).structure;
    let fields: Vec<FieldModel> = model.fields.values().copied().collect();
    let constructor = model.own_methods.get("new").filter(|constructor| !constructor.is_private);
    let used = used_members(model);
    let keeps = |member: &str| used.as_ref().is_none_or(|used| used.contains(member));
    let dispatched =
        model.dispatchers.keys().filter(|name| keeps("dispatch") || keeps(&["dispatch.", name].concat()));
    let dispatchers =
        each(dispatched, |name| code![property_key(name), ": ", dispatcher_name(context, model, name)]);

    let mut properties = Vec::new();
    if keeps("struct") {
        properties.push(code!["struct: ", structure]);
    }
    if keeps("new") {
        properties.push(code!["new: ", constructor.map_or(structure, |method| method_name(context, method))]);
    }
    if keeps("is") {
        properties.push(code!["is: (value) => ", is_member(context, model)]);
    }
    for (name, method) in model.methods.iter().filter(|(name, _)| keeps(name)) {
        properties.push(code![property_key(name), ": ", method_name(context, method)]);
    }
    if keeps("dispatch") || !dispatchers.is_empty() {
        properties.push(code!["dispatch: ", block_object(&dispatchers, 1)]);
    }
    if model.is_open.get() {
        let link = [&link(context, model, &fields), link_extras].concat();
        properties.push(code!["__classy__: ", block_object(&link, 1)]);
    }
    Emitted {
        statements: [emit_factory(context, model, &fields), emit_dispatchers(context, model)].concat(),
        expression: block_object(&properties, 0),
    }
}

/// Bundlers remove unused functions, but not unused properties. So a class that is used, and only by naming its
/// members, lists just those. Gives nothing for a class that must list them all.
fn used_members(model: &ClassModel) -> Option<Ref<'static, FxHashSet<Text>>> {
    let used = model.site().variable?.members.borrow();
    // Anything else, such as `Dog.hasOwnProperty`, may look at the whole class.
    let is_known = |&member: &Text| {
        matches!(member, "struct" | "new" | "is" | "dispatch")
            || model.methods.contains_key(member)
            || model.own_methods.contains_key(member)
            || member.strip_prefix("dispatch.").is_some_and(|name| model.dispatchers.contains_key(name))
    };
    (!model.is_open.get() && !used.is_empty() && used.iter().all(is_known)).then_some(used)
}

fn emit_factory(context: &ClassContext, model: &ClassModel, fields: &[FieldModel]) -> Vec<Code> {
    let ClassNames { structure, build, .. } = *names_of(context, model);
    let tag = if model.is_open.get() { "tag" } else { quote(model.tag) };
    let mut properties = vec![code!["__struct__: ", tag]];
    properties.extend(fields.iter().enumerate().map(|(index, field)| field_property(field, index)));
    let literal = inline_object(&properties);
    let finish = |value: Code| match context.options.freeze {
        true => code![helper(context, HelperName::Freeze), "(", value, ")"],
        false => value,
    };
    let body = |value: Code| {
        code![lines(read_fields(context, fields, tag).as_slice(), 1), "\n  return ", value, ";\n}"]
    };
    if !model.is_open.get() {
        return vec![code!["function ", structure, "(fields) {", body(finish(literal))]];
    }
    // A subclass in another file calls `build` with its own tag, and adds its fields to the result.
    let built = finish(code![build, "(fields, ", quote(model.tag), ")"]);
    vec![
        code!["function ", build, "(fields, tag) {", body(literal)],
        code!["function ", structure, "(fields) { return ", built, "; }"],
    ]
}

fn is_member(context: &ClassContext, model: &ClassModel) -> Code {
    let tag = code![helper(context, HelperName::TagOf), "(value)"];
    match &model.family.borrow()[..] {
        _ if model.is_open.get() => {
            code![tag, " in ", names_of(context, model).variable, ".__classy__.family"]
        }
        [_] => code![tag, " === ", quote(model.tag)],
        family => code!["[", join(&each(family, |it| quote(it.tag)), ", "), "].includes(", tag, ")"],
    }
}

fn link(context: &ClassContext, model: &ClassModel, fields: &[FieldModel]) -> Vec<Code> {
    let variable_of = |relative: &ClassModel| names_of(context, relative).variable;
    let mut family = vec![code!["__proto__: null"]];
    for relative in model.family.borrow().iter() {
        // Functions, because the descendants are not defined yet.
        family.push(code![property_key(relative.tag), ": () => ", variable_of(relative)]);
    }
    let mut link = vec![
        code!["version: ", LINK_VERSION],
        code!["tag: ", quote(model.tag)],
        code!["parents: [", join(&each(model.parent_models(), variable_of), ", "), "]"],
        code!["defaults: ", link_defaults(context, fields)],
        code!["build: ", names_of(context, model).build],
        code!["family: ", inline_object(&family)],
    ];
    if has_tables(context, model) {
        link.push(code!["tables: ", names_of(context, model).tables]);
    }
    if model.is_abstract.get() {
        let open = model.methods.iter().filter(|(_, method)| method.is_abstract);
        let open = each(open, |(name, method)| code![property_key(name), ": ", quote(method.owner.tag)]);
        link.push(code!["abstract: ", inline_object(&open)]);
    }
    link
}
