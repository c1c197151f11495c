use std::ops::Deref;

use rustc_hash::FxHashMap;

use crate::emit::context::{Context, unique_name};
use crate::emit::literals::property_access;
use crate::memory::{Map, Text, concatenate};
use crate::model::classes::class_model::{Call, ClassModel, FieldModel, MethodModel, has_tables};
use crate::parse::members::FieldValue;

/// The generated names of one class.
pub struct ClassNames {
    pub structure: Text,
    pub tag: Text,
    pub calls: Text,
    /// The object that receives the dispatchers that an open class gets as it loads.
    pub table: Text,
    /// Whether `dispatchers` are functions of the module.
    pub has_switches: bool,
    pub methods: Map<Text, Text>,
    pub dispatchers: Map<Text, Text>,
    pub defaults: Map<Text, Text>,
    pub constants: Map<Text, Text>,
}

pub struct ClassContext {
    context: Context,
    class_names: FxHashMap<&'static ClassModel, ClassNames>,
}

impl Deref for ClassContext {
    type Target = Context;

    fn deref(&self) -> &Context {
        &self.context
    }
}

/// Names everything before any code is written, since a parent's dispatchers mention its children's methods.
pub fn name_classes(context: Context, models: &[&'static ClassModel]) -> ClassContext {
    let class_names = models.iter().map(|&model| (model, name_class(&context, model))).collect();
    ClassContext { context, class_names }
}

fn name_class(context: &Context, model: &ClassModel) -> ClassNames {
    let name = |member: Text| unique_name(context, &[model.name(), member]);
    let with_suffix = |member: Text, suffix| (member, unique_name(context, &[model.name(), member, suffix]));
    let methods = || model.own_methods.keys().copied();
    let introduced = methods().filter(|method| model.dispatchers.get(method) == Some(&model));
    let computed =
        model.own_fields.iter().filter(|it| matches!(it.syntax.value, Some(FieldValue::Computed(_))));
    ClassNames {
        methods: methods().map(|method| (method, name(method))).collect(),
        dispatchers: introduced.map(|method| with_suffix(method, "dispatch")).collect(),
        defaults: computed.map(|field| with_suffix(field.syntax.name, "default")).collect(),
        constants: model.own_constants.keys().map(|&constant| (constant, name(constant))).collect(),
        structure: name("struct"),
        tag: name("tag"),
        calls: name("calls"),
        table: name("dispatchers"),
        // An ancestor's `switch` may call a method before the class is defined, and so before it has its table.
        has_switches: !has_tables(model)
            || model.family.borrow().len() > 1
            || (!model.parents.is_empty() && calls_own_dispatcher(model)),
    }
}

pub fn names_of<'a>(context: &'a ClassContext, model: &ClassModel) -> &'a ClassNames {
    &context.class_names[model]
}

pub fn method_name(context: &ClassContext, method: &MethodModel) -> Text {
    names_of(context, method.owner).methods[method.syntax.name]
}

pub fn default_name(context: &ClassContext, field: &FieldModel) -> Text {
    names_of(context, field.owner).defaults[field.syntax.name]
}

pub fn constant_name(context: &ClassContext, constant: &FieldModel) -> Text {
    names_of(context, constant.owner).constants[constant.syntax.name]
}

pub fn dispatcher_name(context: &ClassContext, model: &ClassModel, method: &str) -> Text {
    let ClassNames { dispatchers, table, has_switches, .. } = names_of(context, model.dispatchers[method]);
    if *has_switches { dispatchers[method] } else { concatenate(&[table, property_access(method)]) }
}

/// Whether its methods call one that it introduces.
pub fn calls_own_dispatcher(model: &ClassModel) -> bool {
    let dispatched = model.calls.iter().filter(|(_, call)| matches!(call, Call::Dispatch));
    dispatched.filter_map(|(it, _)| it.call).any(|call| model.dispatchers.get(call.name) == Some(&model))
}
