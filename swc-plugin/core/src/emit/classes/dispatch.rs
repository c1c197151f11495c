use super::names::{ClassContext, method_name, names_of};
use crate::emit::code::{Code, code, each, lines};
use crate::emit::helpers::{HelperName, helper};
use crate::emit::literals::{property_access, quote};
use crate::memory::{Map, Text, text};
use crate::model::classes::class_model::{ClassModel, MethodModel};

/// A `switch` over the flat family for each method that the class introduces.
pub fn emit_dispatchers(context: &ClassContext, model: &ClassModel) -> Vec<Code> {
    each(&names_of(context, model).dispatchers, |(&method, &name)| {
        let groups = tags_by_implementation(model, method);
        let parameters = parameters_for(groups.keys().copied());
        let cases = each(groups, |(implementation, tags)| {
            let labels = each(tags, |tag| code!["case ", quote(tag), ": "]);
            code![labels, "return ", method_name(context, implementation), "(", parameters, ");"]
        });
        let body = [
            code!["switch (self?.__struct__) {", lines(&cases, 2)],
            code!["}"],
            other_tags(context, model, method),
        ];
        code!["function ", name, "(", parameters, ") {", lines(&body, 1), "\n}"]
    })
}

/// As many as the longest implementation takes. A rest parameter is slower, so it is the last resort.
fn parameters_for(implementations: impl Iterator<Item = &'static MethodModel>) -> Code {
    let mut count = 0;
    for MethodModel { syntax, .. } in implementations {
        let takes_any = syntax.parameters.last().is_some_and(|last| last.is_rest)
            || syntax.uses.name_uses.iter().any(|name_use| name_use.name == Some("arguments"));
        if takes_any {
            return code!["self, ...args"];
        }
        count = count.max(syntax.parameters.len());
    }
    code!["self", each(1..count, |index| text!(", arg{index}"))]
}

fn tags_by_implementation(model: &ClassModel, method: &str) -> Map<&'static MethodModel, Vec<Text>> {
    let mut groups: Map<_, Vec<_>> = Map::default();
    for relative in model.family.borrow().iter() {
        groups.entry(relative.methods[method]).or_default().push(relative.tag);
    }
    groups
}

/// Subclasses that are linked later put their methods in the link's tables. They may take more arguments.
fn other_tags(context: &ClassContext, model: &ClassModel, method: &str) -> Code {
    let unknown =
        code![helper(context, HelperName::UnknownTag), "(", quote(model.tag), ", ", quote(method), ", self)"];
    if !model.is_open.get() {
        return code![unknown, ";"];
    }
    let access = property_access(method).trim_start_matches('.');
    let table = code![names_of(context, model).variable, ".__classy__.tables?.", access];
    code!["return (", table, "[self?.__struct__] ?? ", unknown, ")(...arguments);"]
}
