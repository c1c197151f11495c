use super::definitions::{
    Definitions, argument_of, check_defined_before, check_type_count, use_argument, use_reference,
};
use super::deriving::check_derived;
use super::instance_methods::check_instance_methods;
use super::members::{decorator_of, read_methods};
use super::models::{InstanceBranch, InstanceModel, Prerequisite};
use super::orphan::check_orphan;
use super::types::{TypeModel, is_undeclared, looks_like_variable, model_types, parts_of, word_of};
use crate::diagnostics::error::{ErrorCode, Result};
use crate::memory::{Set, Text};
use crate::module::sites::Site;
use crate::parse::template::{fail_at, source_range};
use crate::parse::typeclasses::clauses::Constraint;
use crate::parse::typeclasses::instance::{InstanceSyntax, parse_instance};
use crate::parse::typeclasses::r#type::TypeExpression;

pub fn model_instance(definitions: &mut Definitions, site: &'static Site) -> Result<InstanceModel> {
    let argument = argument_of(site)?;
    let used = use_argument(definitions, site)?;
    let mut branches = Vec::new();
    for parts in &site.templates {
        branches.push(model_branch(definitions, parse_instance(definitions.module, site, parts)?)?);
    }
    let is_local = branches.iter().any(|branch| branch.syntax.header.clause("local").is_some());
    for branch in &branches {
        let InstanceSyntax { template, header, head_range, .. } = &branch.syntax;
        if let Some(local) =
            header.clause("local").filter(|_| branches.len() > 1 || argument.string.is_some())
        {
            return fail_at(template, ErrorCode::LocalImpossible, local.range, &[]);
        }
        check_type_count(&used, branch.head.len(), source_range(template, *head_range))?;
        if branch.is_derived {
            check_derived(definitions, &used, branch)?;
        } else if let Some(type_class) = used.model {
            check_instance_methods(definitions, type_class, branch, is_local)?;
        }
    }
    let model = InstanceModel { site, argument, used, branches, is_local };
    if !is_local {
        check_orphan(&model)?;
    }
    Ok(model)
}

fn model_branch(definitions: &mut Definitions, syntax: InstanceSyntax) -> Result<InstanceBranch> {
    let template = syntax.template;
    let variables = variables_of(&syntax);
    let head = model_types(template, &syntax.head, &variables)?;
    for &TypeModel { declaration, range, name, .. } in parts_of(&head) {
        if let Some(definition) =
            declaration.and_then(|declaration| definitions.module.definitions.get(declaration))
        {
            let range = source_range(template, range);
            check_defined_before(template.site, definition, ErrorCode::TypeDefinedLater, range, name)?;
        }
    }
    let bound: Vec<Text> = parts_of(&head).into_iter().filter_map(TypeModel::variable).collect();

    let mut prerequisites = Vec::new();
    for &Constraint { subject, reference } in &syntax.constraints {
        let used = use_reference(definitions, template, &reference)?;
        let types = model_types(template, &[subject.as_slice(), reference.args].concat(), &variables)?;
        if let Some(free) =
            parts_of(&types).iter().find(|it| it.variable().is_some_and(|name| !bound.contains(&name)))
        {
            return fail_at(template, ErrorCode::WhereUnbound, free.range, &[("name", free.name)]);
        }
        // `T: Subtype<T, Animal>` says the same as `T: Subtype<Animal>`.
        let is_spelled_out = subject.is_some()
            && used.model.is_some_and(|model| model.syntax.parameters.len() == reference.args.len());
        check_type_count(
            &used,
            types.len() - usize::from(is_spelled_out),
            source_range(template, reference.range),
        )?;
        prerequisites.push(Prerequisite { syntax: reference, types });
    }
    let subjects: Set<Text> = prerequisites.iter().filter_map(|it| it.types.first()?.variable()).collect();
    let dictionaries: Vec<Text> = subjects.into_iter().collect();

    let all = read_methods(template, syntax.members, &["samples"], &dictionaries)?;
    if let Some(open) = all.iter().find(|method| method.body.is_none()) {
        return fail_at(template, ErrorCode::InstanceAbstract, open.name_range, &[("name", open.name)]);
    }
    let (samples, methods): (Vec<_>, _) =
        all.into_iter().partition(|method| decorator_of(method) == Some("samples"));
    if let Some(repeated) = samples.get(1) {
        return fail_at(template, ErrorCode::SamplesRepeated, repeated.name_range, &[]);
    }
    let (samples, is_derived) = (samples.first().copied(), syntax.header.clause("derived").is_some());
    Ok(InstanceBranch { syntax, head, prerequisites, dictionaries, methods, samples, is_derived })
}

/// The declared parameters, and the names that mean nothing else and either look like one or have prerequisites.
fn variables_of(
    InstanceSyntax { template, parameters, head, constraints, .. }: &InstanceSyntax,
) -> Vec<Text> {
    fn words_in(types: &[TypeExpression]) -> Vec<Text> {
        types.iter().flat_map(|it| word_of(it).into_iter().chain(words_in(it.args))).collect()
    }
    let subjects: Vec<Text> =
        constraints.iter().filter_map(|constraint| word_of(&constraint.subject?)).collect();
    let found =
        words_in(head).into_iter().filter(|word| looks_like_variable(word)).chain(subjects.iter().copied());
    // `where B: Show` is about a variable even in a file that has a class called B.
    let is_variable =
        |name: &Text| is_undeclared(template, name) || (looks_like_variable(name) && subjects.contains(name));
    parameters.iter().copied().chain(found.filter(is_variable)).collect()
}
