use std::ops::Deref;

use rustc_hash::FxHashMap;

use crate::emit::context::{Context, unique_name};
use crate::memory::{Map, Text};
use crate::model::classes::class_model::{ClassModel, FieldModel, MethodModel};
use crate::model::classes::classes::is_hoisted;
use crate::parse::members::FieldValue;

/// The generated names of one class.
pub struct ClassNames {
    /// The class itself.
    pub variable: Text,
    pub structure: Text,
    pub build: Text,
    pub calls: Text,
    pub tables: Text,
    pub methods: Map<Text, Text>,
    pub dispatchers: Map<Text, Text>,
    pub defaults: Map<Text, Text>,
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
        variable: if is_hoisted(model.site()) { model.name() } else { name("class") },
        structure: name("struct"),
        build: name("build"),
        calls: name("calls"),
        tables: name("tables"),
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

pub fn dispatcher_name(context: &ClassContext, model: &ClassModel, method: &str) -> Text {
    names_of(context, model.dispatchers[method]).dispatchers[method]
}
