use super::names::{ClassContext, ClassNames, method_name, names_of};
use crate::emit::code::{Code, PURE, code, each, join, lines};
use crate::emit::helpers::{HelperName, helper};
use crate::emit::literals::{property_access, quote};
use crate::memory::{Map, Text, text};
use crate::model::classes::class_model::{ClassModel, MethodModel};

/// A `switch` over the flat family for each method that the class introduces.
pub fn emit_dispatchers(context: &ClassContext, model: &ClassModel) -> Vec<Code> {
    let ClassNames { ref dispatchers, tables, .. } = *names_of(context, model);
    let mut functions = each(dispatchers, |(&method, &name)| {
        let groups = tags_by_implementation(model, method);
        let parameters = parameters_for(groups.keys().copied());
        let cases = each(groups, |(implementation, tags)| {
            let labels = each(tags, |tag| code!["case ", quote(tag), ": "]);
            code![labels, "return ", method_name(context, implementation), "(", parameters, ");"]
        });
        let unknown = code![
            helper(context, HelperName::UnknownTag),
            "(",
            quote(model.tag),
            ", ",
            quote(method),
            ", self)"
        ];
        let body: &[Code] = match model.is_open.get() {
            true => &[
                code!["const tag = self?.__struct__;"],
                code!["switch (tag) {", lines(&cases, 2)],
                code!["}"],
                // Subclasses that are linked later may take more arguments.
                code!["return (", tables, property_access(method), "[tag] ?? ", unknown, ")(...arguments);"],
            ],
            false => {
                &[code!["switch (self?.__struct__) {", lines(&cases, 2)], code!["}"], code![unknown, ";"]]
            }
        };
        code!["function ", name, "(", parameters, ") {", lines(body, 1), "\n}"]
    });
    if has_tables(context, model) {
        let methods = join(&each(dispatchers.keys(), |method| quote(method)), ", ");
        functions.insert(
            0,
            code!["const ", tables, " = ", PURE, helper(context, HelperName::NewTables), "(", methods, ");"],
        );
    }
    functions
}

/// Subclasses that are linked later put their methods in these. Being a `const` lets V8 fold the way there.
pub fn has_tables(context: &ClassContext, model: &ClassModel) -> bool {
    model.is_open.get() && !names_of(context, model).dispatchers.is_empty()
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

/// A `switch` tries its cases in turn, so abstract classes, which seldom have values, come last.
fn tags_by_implementation(model: &ClassModel, method: &str) -> Map<&'static MethodModel, Vec<Text>> {
    let mut groups: Map<_, Vec<_>> = Map::default();
    let family = model.family.borrow();
    let relatives = |is_abstract| family.iter().filter(move |it| it.is_abstract.get() == is_abstract);
    for relative in relatives(false).chain(relatives(true)) {
        groups.entry(relative.methods[method]).or_default().push(relative.tag);
    }
    groups
}
