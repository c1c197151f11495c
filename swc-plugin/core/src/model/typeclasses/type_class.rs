use super::definitions::{Definitions, check_type_count, use_reference};
use super::higher_kinds::model_law_parameter;
use super::members::{decorator_of, read_methods};
use super::models::{Law, Superclass, TypeClassMethod, TypeClassModel};
use super::signature::{Signature, model_signature};
use super::types::{TypeKind, TypeModel, model_types, parts_of};
use crate::diagnostics::error::{ErrorCode, Result};
use crate::memory::{Map, Set, Text, keep};
use crate::model::generations::check_generations;
use crate::model::names::use_operand;
use crate::module::sites::Site;
use crate::parse::members::{Member, Parameter};
use crate::parse::template::{fail_at, source_range};
use crate::parse::typeclasses::clauses::Reference;
use crate::parse::typeclasses::r#type::parse_annotation;
use crate::parse::typeclasses::type_class::{TypeClassSyntax, parse_type_class};

const HOOKS: [&str; 9] =
    ["product", "sum", "enumeration", "union", "object", "tuple", "schema", "dynamic", "proof"];

/// Models the type class of a `deftypeclass` site, once.
pub fn model_type_class(
    definitions: &mut Definitions,
    site: &'static Site,
) -> Result<Option<&'static TypeClassModel>> {
    if let Some(&model) = definitions.type_classes.get(site) {
        return Ok(model);
    }
    check_generations(site, definitions.waiting)?;
    definitions.waiting += 1;
    definitions.type_classes.insert(site, None);
    let syntax = parse_type_class(definitions.module, site)?;
    let mut superclasses = Vec::new();
    for &reference in &syntax.superclasses {
        superclasses.push(model_superclass(definitions, &syntax, reference)?);
    }
    let is_complete = superclasses.iter().all(|it| it.used.model.is_some_and(|model| model.is_complete));
    let depth =
        superclasses.iter().map(|it| it.used.model.map_or(0, |model| model.depth) + 1).max().unwrap_or(0);
    check_generations(site, depth)?;
    let (methods, statics, laws, hooks) = Default::default();
    let model =
        keep(TypeClassModel { syntax, superclasses, methods, statics, laws, hooks, is_complete, depth });
    add_members(model, inherit_methods(model)?)?;
    check_clauses(model)?;
    definitions.waiting -= 1;
    definitions.type_classes.insert(site, Some(model));
    Ok(Some(model))
}

pub fn own_methods_of(model: &TypeClassModel) -> impl Iterator<Item = &'static Signature> {
    model.methods.values().filter(move |method| method.owner == model).map(|method| method.signature)
}

pub fn is_combination(model: &TypeClassModel) -> bool {
    let needs_instances =
        !model.syntax.minimal.is_empty() || own_methods_of(model).any(|method| method.is_abstract);
    !model.superclasses.is_empty() && !needs_instances && !model.hooks.contains_key("proof")
}

/// Whether an instance has to write a method that returns a value of its type.
pub fn makes_values(model: &TypeClassModel) -> bool {
    own_methods_of(model).any(|method| {
        (method.is_abstract || !model.syntax.minimal.is_empty())
            && parts_of(method.gives.as_slice()).iter().any(|part| part.variable().is_some())
    })
}

/// The type class and its ancestors in this file, each once.
pub fn ancestry_of(model: &'static TypeClassModel) -> Set<&'static TypeClassModel> {
    let mut ancestry = Set::from_iter([model]);
    let mut index = 0;
    while let Some(&member) = ancestry.get_index(index) {
        ancestry.extend(member.superclasses.iter().filter_map(|superclass| superclass.used.model));
        index += 1;
    }
    ancestry
}

fn model_superclass(
    definitions: &mut Definitions,
    TypeClassSyntax { template, parameters, .. }: &TypeClassSyntax,
    syntax: Reference,
) -> Result<Superclass> {
    let used = use_reference(definitions, template, &syntax)?;
    let args = model_types(template, syntax.args, parameters)?;
    let implied = parameters.len().min(used.model.map_or(0, |model| model.syntax.parameters.len()));
    check_type_count(
        &used,
        if args.is_empty() { implied } else { args.len() },
        source_range(template, syntax.range),
    )?;
    Ok(Superclass { syntax, used, args })
}

fn inherit_methods(model: &TypeClassModel) -> Result<Map<Text, TypeClassMethod>> {
    let mut methods: Map<Text, TypeClassMethod> = Map::default();
    for Superclass { syntax, used, .. } in &model.superclasses {
        for (&name, &method) in used.model.iter().flat_map(|superclass| superclass.methods.iter()) {
            match methods.get(name).map(|rival| rival.owner) {
                Some(rival) if ancestry_of(rival).contains(method.owner) => {}
                Some(rival) if !ancestry_of(method.owner).contains(rival) => {
                    let (first, second) = (rival.syntax.name, method.owner.syntax.name);
                    let values = [
                        ("typeclass", model.syntax.name),
                        ("name", name),
                        ("first", first),
                        ("second", second),
                    ];
                    return fail_at(
                        model.syntax.template,
                        ErrorCode::SuperclassConflict,
                        syntax.range,
                        &values,
                    );
                }
                _ => _ = methods.insert(name, method),
            }
        }
    }
    Ok(methods)
}

fn check_static(model: &TypeClassModel, methods: &Map<Text, TypeClassMethod>, method: &Member) -> Result {
    let (template, typeclass, name) = (model.syntax.template, model.syntax.name, method.name);
    if let Some(decorator) = method.decorators.first() {
        return fail_at(template, ErrorCode::StaticDecorated, decorator.range, &[("name", name)]);
    }
    if let Some(receiver) = method.uses.receiver_uses.iter().find(|it| it.keyword == "this") {
        return fail_at(
            template,
            ErrorCode::StaticWithoutInstance,
            receiver.range,
            &[("name", name), ("typeclass", typeclass)],
        );
    }
    let Some(hidden) = methods.get(name) else { return Ok(()) };
    let values = [("name", name), ("typeclass", typeclass), ("owner", hidden.owner.syntax.name)];
    fail_at(template, ErrorCode::StaticHidesMethod, method.name_range, &values)
}

fn add_members(model: &'static TypeClassModel, mut methods: Map<Text, TypeClassMethod>) -> Result {
    let TypeClassSyntax { template, parameters, members, .. } = &model.syntax;
    let (mut statics, mut laws, mut hooks) = (Vec::new(), Vec::new(), Map::default());
    for method @ &Member { name, name_range, .. } in
        read_methods(template, members, &["operator", "law", "derive"], &[])?
    {
        match decorator_of(method) {
            _ if method.has("static") => {
                check_static(model, &methods, method)?;
                statics.push(method);
            }
            Some(decorator @ ("law" | "derive")) if method.body.is_none() => {
                let values = [("decorator", decorator), ("name", name)];
                return fail_at(template, ErrorCode::DecoratedWithoutBody, name_range, &values);
            }
            Some("law") => laws.push(model_law(&model.syntax, method)?),
            Some("derive") if HOOKS.contains(&name) => _ = hooks.insert(name, method),
            Some("derive") => {
                return fail_at(
                    template,
                    ErrorCode::HookUnknown,
                    name_range,
                    &[("name", name), ("hooks", &HOOKS.join(", "))],
                );
            }
            _ if methods.get(name).is_some_and(|earlier| earlier.owner == model) => {}
            _ => {
                let signature = keep(model_signature(template, method, parameters)?);
                if let Some(operator) = signature.operator
                    && let Some((other, _)) = methods.iter().find(|&(&other, rival)| {
                        other != name
                            && rival.signature.operator == Some(operator)
                            && rival.signature.is_prefix == signature.is_prefix
                    })
                {
                    let values = [("operator", operator), ("name", other)];
                    return fail_at(
                        template,
                        ErrorCode::OperatorRepeated,
                        method.decorators[0].range,
                        &values,
                    );
                }
                methods.insert(name, TypeClassMethod { signature, owner: model });
            }
        }
    }
    model.methods.set(methods);
    model.statics.set(statics);
    model.laws.set(laws);
    model.hooks.set(hooks);
    Ok(())
}

/// A parameter with no annotation has the type parameter in the same place, or else the first.
fn model_law(
    TypeClassSyntax { template, parameters, .. }: &TypeClassSyntax,
    syntax: &'static Member,
) -> Result<Law> {
    let mut types = Vec::new();
    for (index, &Parameter { annotation, range, is_rest, .. }) in syntax.parameters.iter().enumerate() {
        types.push(match annotation {
            _ if is_rest => return fail_at(template, ErrorCode::LawRest, range, &[]),
            Some(annotation) => {
                model_law_parameter(template, syntax, &parse_annotation(template, annotation), parameters)?
            }
            None => {
                TypeModel::new(TypeKind::Variable, parameters.get(index).unwrap_or(&parameters[0]), range)
            }
        });
    }
    for operand in parts_of(&types).iter().filter_map(|part| part.operand) {
        use_operand(template, &operand)?;
    }
    Ok(Law { syntax, types })
}

fn check_clauses(model: &TypeClassModel) -> Result {
    let TypeClassSyntax { template, header, minimal, parameters, name, .. } = &model.syntax;
    for token in minimal.iter().flatten() {
        if model.methods.get(token.text).is_none_or(|method| method.owner != model) {
            return fail_at(
                template,
                ErrorCode::MinimalUnknown,
                token.range,
                &[("name", token.text), ("typeclass", name)],
            );
        }
    }
    let Some(structural) = header.clause("structural") else { return Ok(()) };
    let needed: Vec<_> = own_methods_of(model).filter(|method| method.is_abstract).collect();
    let has_nothing_to_find = needed.is_empty() && minimal.is_empty() && model.superclasses.is_empty();
    if parameters.len() > 1 || has_nothing_to_find || needed.iter().any(|method| method.picks.is_none()) {
        return fail_at(template, ErrorCode::StructuralImpossible, structural.range, &[("typeclass", name)]);
    }
    Ok(())
}
