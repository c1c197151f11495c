use super::checks::add_check;
use super::class_model::{ClassModel, MethodModel, lineage_of};
use crate::diagnostics::error::{ErrorCode, Result};
use crate::memory::{Map, Set, Text};
use crate::module::scope::{Declaration, DeclarationKind};
use crate::parse::classes::constants::is_constant;
use crate::parse::classes::versions::{EarlierTag, decorators_named, earlier_names_of};
use crate::parse::members::{Decorator, Member};
use crate::parse::template::fail_at;

const RESERVED_NAMES: [&str; 3] = ["", "__struct__", "__proto__"];

/// The functions of the class itself that are marked `@upgrade`, `@fallback` or `@check`.
pub fn hooks_of(model: &ClassModel, decorator: Text) -> Vec<&'static MethodModel> {
    let methods = model.own_methods.values().copied();
    methods.filter(|method| decorators_named(method.syntax, decorator).next().is_some()).collect()
}

/// The tags that its values may carry.
pub fn tags_of(model: &ClassModel) -> Vec<Text> {
    [model.tag].into_iter().chain(model.syntax.earlier_tags.iter().map(|earlier| earlier.tag)).collect()
}

pub fn check_decorators(model: &ClassModel) -> Result {
    let template = model.syntax.template;
    for member in model.syntax.members {
        for decorator in &member.decorators {
            let strings = decorator.strings.as_deref().unwrap_or_default();
            let code = if matches!(decorator.name, "upgrade" | "fallback") {
                check_hook(model, member, decorator)?;
                continue;
            } else if decorator.name == "check" {
                add_check(model, member, decorator)?;
                continue;
            } else if decorator.name == "skip" {
                // What it names is checked with the type classes.
                continue;
            } else if decorator.name != "was" {
                ErrorCode::ClassDecorator
            } else if member.is_method() || is_constant(member) {
                ErrorCode::EarlierNameMisplaced
            } else if strings.is_empty()
                || strings.iter().any(|it| RESERVED_NAMES.contains(&it.unwrap_or("")))
            {
                ErrorCode::EarlierNameInvalid
            } else {
                continue;
            };
            return fail_at(template, code, decorator.range, &[("name", member.name)]);
        }
    }
    if let [first, second, ..] = hooks_of(model, "fallback")[..] {
        let values = [("class", model.tag), ("name", first.syntax.name)];
        return fail_at(template, ErrorCode::FallbackRepeated, second.syntax.decorators[0].range, &values);
    }
    Ok(())
}

fn check_hook(model: &ClassModel, member: &Member, decorator: &Decorator) -> Result {
    let reason = if decorator.strings.is_some() {
        "takes no parentheses"
    } else if !member.is_method()
        || model.own_methods.get(member.name).is_some_and(|it| it.receiver.is_some())
    {
        "marks a static function, since there is no value yet"
    } else if member.body.is_none() {
        "marks a function with a body"
    } else if member.is_async || member.is_generator {
        "cannot mark an async function or a generator, since decode does not wait"
    } else if member.decorators.len() > 1 {
        "must be the only decorator of its function"
    } else {
        return Ok(());
    };
    let values = [("decorator", decorator.name), ("reason", reason)];
    fail_at(model.syntax.template, ErrorCode::HookInvalid, decorator.range, &values)
}

/// A field keeps its earlier names in a subclass, even one that declares it again.
pub fn inherit_earlier_names(model: &ClassModel) -> Result {
    let mut listed: Vec<(Text, Vec<Text>)> =
        model.own_fields.iter().map(|field| (field.syntax.name, earlier_names_of(field.syntax))).collect();
    for parent in model.parent_models() {
        listed.extend(
            parent.earlier_names.iter().map(|(&field, names)| (field, names.iter().copied().collect())),
        );
    }
    let mut earlier_names: Map<Text, Set<Text>> = Map::default();
    for (field, names) in listed {
        for name in names {
            if model.fields.contains_key(name) {
                let range = match model.own_fields.iter().find(|it| [name, field].contains(&it.syntax.name)) {
                    Some(culprit) => culprit.syntax.name_range,
                    None => model.parents[model.parents.len() - 1].syntax.operand.range,
                };
                let values = [("name", name), ("field", field), ("class", model.tag)];
                return fail_at(model.syntax.template, ErrorCode::EarlierNameTaken, range, &values);
            }
            earlier_names.entry(field).or_default().insert(name);
        }
    }
    model.earlier_names.set(earlier_names);
    Ok(())
}

/// Refuses an earlier tag that the class itself, or another with an ancestor in common, has or had.
pub fn check_earlier_tags(models: &[&'static ClassModel]) -> Result {
    for &model in models.iter().filter(|model| !model.syntax.earlier_tags.is_empty()) {
        let roots = ancestry_of(model);
        for &EarlierTag { tag, range } in &model.syntax.earlier_tags {
            let rival = models.iter().copied().find(|&other| {
                let known = tags_of(other).into_iter().skip(usize::from(other.syntax.has_computed_tag));
                known.filter(|&each| each == tag).count() > usize::from(other == model)
                    && ancestry_of(other).iter().any(|each| roots.contains(each))
            });
            if let Some(rival) = rival {
                let values = [("tag", tag), ("class", rival.tag)];
                return fail_at(model.syntax.template, ErrorCode::EarlierTagTaken, range, &values);
            }
        }
    }
    Ok(())
}

#[derive(PartialEq)]
enum Ancestor {
    Class(&'static ClassModel),
    Import(&'static Declaration),
}

/// The class, its ancestors in this file, and the imports that they extend.
fn ancestry_of(model: &'static ClassModel) -> Vec<Ancestor> {
    let mut ancestry = Vec::new();
    for ancestor in lineage_of(model) {
        ancestry.push(Ancestor::Class(ancestor));
        let declarations = ancestor.parents.iter().filter_map(|parent| parent.declaration);
        ancestry.extend(declarations.filter(|it| it.kind == DeclarationKind::Import).map(Ancestor::Import));
    }
    ancestry
}
