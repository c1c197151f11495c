use super::fields::{field_variable, link_defaults, read_fields};
use super::names::{ClassContext, method_name, names_of};
use crate::emit::code::{Code, PURE, block_object, code, each, inline_object, join, lines};
use crate::emit::context::Emitted;
use crate::emit::copy::{anchored, copy};
use crate::emit::helpers::{HelperName, helper};
use crate::emit::literals::{property_access, property_key, quote};
use crate::memory::{Map, Set, Text, text};
use crate::model::classes::class_model::{Call, ClassModel, Parent};
use crate::module::scope::DeclarationKind;
use crate::parse::template::{Template, text_of};

/// A class that is merged with its parents as the module loads: its own members, handed to `link`.
pub fn emit_linked_class(context: &ClassContext, model: &ClassModel, link_extras: &[Code]) -> Emitted {
    let template = model.syntax.template;
    let calls = names_of(context, model).calls;
    let visible = || model.own_methods.values().filter(|method| !method.is_private);
    let call_tables = emit_call_tables(model);

    let parents = each(&model.parents, |parent| emit_parent(template, parent));
    let mut definition =
        vec![code!["tag: ", quote(model.tag)], code!["parents: [", join(&parents, ", "), "]"]];
    if !model.own_fields.is_empty() {
        definition.push(code!["defaults: ", link_defaults(context, &model.own_fields)]);
    }
    for (key, has_receiver) in [("methods: ", true), ("statics: ", false)] {
        let table = each(visible().filter(|method| method.receiver.is_some() == has_receiver), |method| {
            code![property_key(method.syntax.name), ": ", method_name(context, method)]
        });
        if !table.is_empty() {
            definition.push(code![key, inline_object(&table)]);
        }
    }
    if model.is_abstract.get() {
        let open = each(visible().filter(|method| method.is_abstract), |method| quote(method.syntax.name));
        definition.push(code!["abstract: [", join(&open, ", "), "]"]);
    }
    if model.parents.len() == 1 && !model.own_fields.is_empty() {
        definition.push(emit_extend(context, model));
    }
    if call_tables.is_some() {
        let bind_calls = helper(context, HelperName::BindCalls);
        definition.push(code!["bind: (...linked) => ", bind_calls, "(", calls, ", ...linked)"]);
    }
    if context.options.freeze {
        definition.push(code!["finish: ", helper(context, HelperName::Freeze)]);
    }
    if !link_extras.is_empty() {
        definition.push(code!["extras: ", inline_object(link_extras)]);
    }

    // Joining a parent's family is a side effect; a plain object has no family to join.
    let is_pure =
        model.parents.iter().all(|it| it.declaration.is_some_and(|it| it.kind == DeclarationKind::Object));
    let offset = model.parents.first().map_or(0, |parent| parent.syntax.operand.range.start);
    let link = anchored(template, helper(context, HelperName::Link), offset);
    Emitted {
        statements: each(call_tables, |tables| code!["const ", calls, " = ", tables, ";"]),
        expression: code![is_pure.then_some(PURE), link, "(", block_object(&definition, 0), ")"],
    }
}

/// A description for errors, and a function, so that `link` can explain a parent that is not initialised yet.
fn emit_parent(template: &Template, Parent { syntax, declaration, .. }: &Parent) -> Code {
    let name = match syntax.operand.hole {
        Some(_) => declaration.map_or("a parent", |declaration| declaration.name),
        None => text_of(template, syntax.operand.range),
    };
    let import = declaration.filter(|declaration| declaration.kind == DeclarationKind::Import);
    let label = import.map_or(name, |import| text!("{name} from '{}'", import.detail));
    code!["[", quote(label), ", () => ", copy(template, syntax.operand.range, Vec::new()), "]"]
}

/// The parent's factory followed by assignments is the fastest way to build a value whose fields we do not all know.
fn emit_extend(context: &ClassContext, ClassModel { own_fields, .. }: &ClassModel) -> Code {
    let mut body = vec![code!["const value = build(fields, tag);"]];
    body.extend(read_fields(context, own_fields, "tag"));
    for (index, field) in own_fields.iter().enumerate() {
        body.push(code![
            "value",
            property_access(field.syntax.name),
            " = ",
            field_variable(field, index),
            ";"
        ]);
    }
    body.push(code!["return value;"]);
    code!["extend: (build) => (fields, tag) => {", lines(&body, 2), "\n  }"]
}

/// `{ this: { sound: null } }`: a slot for each `this.sound(…)`, which `bindCalls` fills.
fn emit_call_tables(model: &ClassModel) -> Option<Code> {
    let mut tables: Map<Text, Set<Text>> = Map::default();
    for (receiver_use, call) in model.calls.iter() {
        if let Call::Linked(table) = call {
            tables.entry(table).or_default().extend(receiver_use.call.map(|call| call.name));
        }
    }
    let slots = |names: Set<Text>| inline_object(&each(names, |name| code![property_key(name), ": null"]));
    (!tables.is_empty())
        .then(|| inline_object(&each(tables, |(table, names)| code![table, ": ", slots(names)])))
}
