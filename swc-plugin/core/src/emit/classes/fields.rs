use super::methods::private_edits;
use super::names::{ClassContext, default_name};
use crate::emit::code::{Code, call, code, each, inline_object, lines};
use crate::emit::copy::{anchored, copy_member};
use crate::emit::helper_table::HelperName;
use crate::emit::helpers::helper;
use crate::emit::literals::{is_plain_name, property_key, quote};
use crate::memory::{Map, Set, Text, text};
use crate::model::classes::class_model::{ClassModel, FieldModel, is_required};
use crate::parse::members::FieldValue;
use crate::parse::operand::is_reserved_word;
use crate::parse::template::text_of;

/// The variables of a factory, which its fields must not hide.
const FACTORY_VARIABLES: [&str; 3] = ["fields", "tag", "undefined"];

/// Every object seems to have these, so `fields.toString` does not show that the field was given.
const OBJECT_MEMBERS: [&str; 11] = [
    "constructor",
    "toString",
    "toLocaleString",
    "valueOf",
    "hasOwnProperty",
    "isPrototypeOf",
    "propertyIsEnumerable",
    "__defineGetter__",
    "__defineSetter__",
    "__lookupGetter__",
    "__lookupSetter__",
];

/// A default with code in it is a function of its own: names resolve where it was written, and heirs share it.
pub fn emit_defaults(context: &ClassContext, fields: &[FieldModel]) -> Vec<Code> {
    let emit_default = |field @ &FieldModel { owner, syntax }: &FieldModel| {
        let Some(FieldValue::Computed(range)) = syntax.value else { return None };
        let value = copy_member(owner.syntax.template, syntax, range, private_edits(context, owner, syntax));
        Some(code!["function ", default_name(context, field), "() { return ", value, "; }"])
    };
    fields.iter().filter_map(emit_default).collect()
}

/// The variable that holds the field at `index` in a factory. Only generated names hold a `$`.
fn field_variable(field: &FieldModel, index: usize) -> Text {
    let name = field.syntax.name;
    let is_usable = is_plain_name(name)
        && !name.contains('$')
        && !is_reserved_word(name)
        && !FACTORY_VARIABLES.contains(&name);
    if is_usable { name } else { text!("${index}") }
}

/// `legs`, or `for: $0`: a property of a pattern or a literal.
fn field_property(field: &FieldModel, index: usize) -> Code {
    let (name, variable) = (field.syntax.name, field_variable(field, index));
    if variable == name { code![variable] } else { code![property_key(name), ": ", variable] }
}

/// The statements that make a value of a flat class, `depth` levels in. `finish` names a function to pass it through.
pub fn factory_body(
    context: &ClassContext,
    model: &ClassModel,
    tag: Text,
    depth: usize,
    finish: Option<Text>,
) -> Code {
    let fields: Vec<FieldModel> = model.fields.values().copied().collect();
    let mut properties = vec![code!["__struct__: ", tag]];
    properties.extend(fields.iter().enumerate().map(|(index, field)| field_property(field, index)));
    let literal = inline_object(&properties);
    let pattern = read_fields(context, &fields, tag, field_property, Some(&*model.earlier_names));
    let reading = (!fields.is_empty()).then(|| code!["const ", pattern, ";"]);
    let result = code!["return ", finish.map_or(literal, |finish| call(finish, &[literal])), ";"];
    lines(&[reading.as_slice(), &[result]].concat(), depth)
}

/// `{ legs = 4 } = fields ?? {}`, which evaluates a default in key order, and only when it is needed. A field with an
/// earlier name is `feet: $0_0, legs = $0_0 !== void 0 ? $0_0 : 4`.
pub fn read_fields(
    context: &ClassContext,
    fields: &[FieldModel],
    tag: Text,
    target_of: fn(&FieldModel, usize) -> Code,
    earlier_names: Option<&Map<Text, Set<Text>>>,
) -> Code {
    let earlier_of = |field: &FieldModel| -> Vec<Text> {
        earlier_names.and_then(|names| names.get(field.syntax.name)).into_iter().flatten().copied().collect()
    };
    let pattern = each(fields.iter().enumerate(), |(index, field)| {
        let earlier = earlier_of(field);
        let reads = each(earlier.iter().enumerate(), |(at, &name)| {
            code![property_key(name), text!(": ${index}_{at}, ")]
        });
        let tests = each(0..earlier.len(), |at| text!("${index}_{at} !== void 0 ? ${index}_{at} : "));
        code![reads, target_of(field, index), " = ", tests, default_value(context, field, tag)]
    });
    let mut names = fields.iter().flat_map(|field| earlier_of(field).into_iter().chain([field.syntax.name]));
    let is_any_inherited = names.any(|name| OBJECT_MEMBERS.contains(&name));
    let given = if is_any_inherited { "{ __proto__: null, ...fields }" } else { "fields ?? {}" };
    code![inline_object(&pattern), " = ", given]
}

fn default_value(context: &ClassContext, field: &FieldModel, tag: Text) -> Code {
    let (syntax, template) = (field.syntax, field.owner.syntax.template);
    match syntax.value {
        None if is_required(field) => {
            let missing =
                anchored(template, helper(context, HelperName::MissingField), syntax.name_range.start);
            code![missing, "(", tag, ", ", quote(syntax.name), ")"]
        }
        None => code!["null"],
        Some(FieldValue::Computed(_)) => code![default_name(context, field), "()"],
        Some(FieldValue::Constant(range) | FieldValue::Empty(range)) => text_of(template, range).into(),
    }
}

/// The `defaults` of a link: a function makes the default, `undefined` marks a required field.
pub fn link_defaults(context: &ClassContext, fields: &[FieldModel]) -> Code {
    let entry = |field: &FieldModel| match field.syntax.value {
        None if is_required(field) => code!["void 0"],
        Some(FieldValue::Computed(_)) => code![default_name(context, field)],
        Some(FieldValue::Empty(range)) => {
            code![if text_of(field.owner.syntax.template, range).starts_with('[') {
                "() => []"
            } else {
                "() => ({})"
            }]
        }
        _ => default_value(context, field, ""),
    };
    inline_object(&each(fields, |field| code![property_key(field.syntax.name), ": ", entry(field)]))
}
