use super::names::{ClassContext, ClassNames, method_name, names_of};
use crate::emit::code::{Code, call, code, each, lines};
use crate::emit::helper_table::HelperName;
use crate::emit::helpers::helper;
use crate::emit::literals::{property_access, quote};
use crate::memory::{Map, Text, text};
use crate::model::classes::class_model::{ClassModel, MethodModel, has_tables};
use crate::model::classes::versions::tags_of;

/// A `switch` over the flat family for each method that the class introduces.
pub fn emit_switches(context: &ClassContext, model: &ClassModel) -> Vec<Code> {
    let ClassNames { ref dispatchers, table, has_switches, .. } = *names_of(context, model);
    each(dispatchers.iter().filter(|_| has_switches), |(&method, &name)| {
        let groups = tags_by_implementation(model, method);
        let parameters = parameters_for(groups.keys().copied());
        let cases = each(groups, |(implementation, tags)| {
            let labels = each(tags, |tag| code!["case ", quote(tag), ": "]);
            code![labels, "return ", method_name(context, implementation), "(", parameters, ");"]
        });
        let otherwise = match has_tables(model) {
            // Subclasses that are linked later may take more arguments.
            true => code!["return ", table, property_access(method), "(...arguments)"],
            false => {
                let arguments = [quote(model.tag), quote(method), "self"].map(Code::from);
                call(helper(context, HelperName::UnknownTag), &arguments)
            }
        };
        let body =
            [code!["switch (self?.__struct__) {", lines(&cases, 2)], code!["}"], code![otherwise, ";"]];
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

/// A `switch` tries its cases in turn, so abstract classes, which seldom have values, come last.
fn tags_by_implementation(model: &ClassModel, method: &str) -> Map<&'static MethodModel, Vec<Text>> {
    let mut groups: Map<_, Vec<_>> = Map::default();
    let family = model.family.borrow();
    let relatives = |is_abstract| family.iter().filter(move |it| it.is_abstract.get() == is_abstract);
    for relative in relatives(false).chain(relatives(true)) {
        groups.entry(relative.methods[method]).or_default().extend(tags_of(relative));
    }
    groups
}
