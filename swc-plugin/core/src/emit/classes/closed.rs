use std::cell::Ref;

use rustc_hash::FxHashSet;

use super::dispatch::emit_switches;
use super::fields::factory_body;
use super::names::{ClassContext, constant_name, dispatcher_name, method_name, names_of};
use crate::emit::code::{Code, block_object, code, each, join};
use crate::emit::context::Emitted;
use crate::emit::helper_table::HelperName;
use crate::emit::helpers::helper;
use crate::emit::literals::{property_key, quote};
use crate::memory::Text;
use crate::model::classes::class_model::ClassModel;
use crate::model::classes::versions::tags_of;

/// A class whose whole family is beside it and stays there: functions and one object literal.
pub fn emit_closed_class(context: &ClassContext, model: &ClassModel) -> Emitted {
    let structure = names_of(context, model).structure;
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
    for (name, constant) in model.constants.iter().filter(|(name, _)| keeps(name)) {
        properties.push(code![
            "get ",
            property_key(name),
            "() { return ",
            constant_name(context, constant),
            "; }"
        ]);
    }
    if keeps("dispatch") || !dispatchers.is_empty() {
        properties.push(code!["dispatch: ", block_object(&dispatchers, 1)]);
    }
    let finish = context.options.freeze.then(|| helper(context, HelperName::Freeze));
    let body = factory_body(context, model, quote(model.tag), 1, finish);
    let factory = code!["function ", structure, "(fields) {", body, "\n}"];
    Emitted::new([vec![factory], emit_switches(context, model)].concat(), block_object(&properties, 0))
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
            || model.constants.contains_key(member)
            || model.own_constants.contains_key(member)
            || member.strip_prefix("dispatch.").is_some_and(|name| model.dispatchers.contains_key(name))
    };
    (!used.is_empty() && used.iter().all(is_known)).then_some(used)
}

fn is_member(context: &ClassContext, model: &ClassModel) -> Code {
    let tag = code![helper(context, HelperName::TagOf), "(value)"];
    let tags = each(model.family.borrow().iter().flat_map(|relative| tags_of(relative)), quote);
    match tags[..] {
        [only] => code![tag, " === ", only],
        _ => code!["[", join(&tags, ", "), "].includes(", tag, ")"],
    }
}
