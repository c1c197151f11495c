use super::definition::{READ_TAG, describe_members};
use super::fields::read_fields;
use super::names::{ClassContext, names_of};
use crate::emit::code::{Code, PURE, block_object, call, code, each, inline_object, join, lines};
use crate::emit::context::Emitted;
use crate::emit::copy::{anchored, copy};
use crate::emit::helper_table::HelperName;
use crate::emit::helpers::helper;
use crate::emit::literals::{property_access, property_key, quote};
use crate::emit::origin::origin;
use crate::memory::{Map, Set, Text, text};
use crate::model::classes::class_model::{Call, ClassModel, FieldModel, Parent};
use crate::model::typeclasses::field_types::FieldTypes;
use crate::module::scope::DeclarationKind;
use crate::parse::template::{Template, text_of};

/// A class that is merged with its parents as the module loads: its own members, handed to `linkClass`.
pub fn emit_linked_class(
    context: &ClassContext,
    model: &'static ClassModel,
    tag: Code,
    field_types: &FieldTypes,
) -> Emitted {
    let template = model.syntax.template;
    let calls = names_of(context, model).calls;
    let call_tables = emit_call_tables(model);

    let parents = each(&model.parents, |parent| emit_parent(template, parent));
    let mut definition = vec![code!["tag: ", tag], code!["parents: [", join(&parents, ", "), "]"]];
    if model.parents.len() == 1 && !model.own_fields.is_empty() {
        definition.push(emit_extend(context, model));
    }
    definition.extend(describe_members(context, model, field_types));
    if call_tables.is_some() {
        definition.extend([code!["calls: ", calls], code!["bind: ", helper(context, HelperName::BindCalls)]]);
    }
    if model.is_abstract.get() || is_pure(model) {
        definition.push(code![READ_TAG]);
    }

    let offset = model.parents.first().map_or(0, |parent| parent.syntax.operand.range.start);
    let link = anchored(template, helper(context, HelperName::LinkClass), offset);
    let linked = call(link, &[code![origin(context)], block_object(&definition, 0)]);
    let statements = each(call_tables, |tables| code!["const ", calls, " = ", tables, ";"]);
    Emitted::new(statements, code![is_pure(model).then_some(PURE), linked])
}

/// Joining a parent's family is a side effect; a plain object has no family to join.
pub fn is_pure(model: &ClassModel) -> bool {
    model.parents.iter().all(|it| it.declaration.is_some_and(|it| it.kind == DeclarationKind::Object))
}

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
    let target_of = |field: &FieldModel, _| {
        code![property_key(field.syntax.name), ": value", property_access(field.syntax.name)]
    };
    let pattern = read_fields(context, own_fields, "tag", target_of, None);
    let body =
        [code!["const value = build(fields, tag);"], code!["(", pattern, ");"], code!["return value;"]];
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
