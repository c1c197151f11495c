use super::matching::emit_matching;
use super::methods::{emit_factory, emit_method, self_name};
use super::types::{emit_types, list, quoted_list};
use crate::emit::code::{Code, PURE, block_object, call, code, each};
use crate::emit::context::Context;
use crate::emit::copy::{anchored, copy};
use crate::emit::helper_table::HelperName;
use crate::emit::helpers::helper;
use crate::emit::literals::quote;
use crate::emit::origin::{origin, repeatable_site};
use crate::memory::Text;
use crate::model::typeclasses::light::{LightImports, is_light};
use crate::model::typeclasses::models::{InstanceBranch, InstanceModel, Prerequisite};
use crate::model::typeclasses::types::{TypeKind, TypeModel, members_of};

pub fn emit_instance(context: &Context, model: &InstanceModel, lights: &LightImports) -> Code {
    let InstanceModel { site, argument, ref branches, is_local, .. } = *model;
    let syntax = &branches[0].syntax;
    let receiver = self_name(context, syntax.template);
    let mut arguments = vec![code![argument], code![origin(context)]];
    arguments.extend(branches.iter().map(|branch| emit_branch(context, branch, receiver, is_local)));
    if is_light(lights, &model.used) {
        let write = anchored(syntax.template, ".__classy__.write", syntax.head_range.start);
        return call(code![argument, write], &arguments[1..]);
    }
    let call_of =
        |name| call(anchored(syntax.template, helper(context, name), syntax.head_range.start), &arguments);
    if !is_local {
        return call_of(if argument.string.is_none() {
            HelperName::Instance
        } else {
            HelperName::OptionalInstance
        });
    }
    let instance = code![PURE, call_of(HelperName::LocalInstance)];
    if !context.options.laws {
        return instance;
    }
    let label = quote(site.variable_name.unwrap_or_default());
    code![
        PURE,
        call(helper(context, HelperName::ListLocal), &[instance, code![origin(context)], code![label]])
    ]
}

fn emit_branch(context: &Context, branch: &InstanceBranch, receiver: Text, is_local: bool) -> Code {
    let InstanceBranch { syntax, head, prerequisites, dictionaries, methods, samples, is_derived } = branch;
    let template = syntax.template;
    let mut properties = vec![code!["for: ", list(&emit_types(template, head))]];
    if !is_local {
        properties.extend(emit_matching(context, branch));
    }
    if !prerequisites.is_empty() {
        let mut arguments = vec![quoted_list(dictionaries)];
        for Prerequisite { syntax, types } in prerequisites {
            let type_class = copy(template, syntax.operand.range, Vec::new());
            arguments.push(list(&[vec![type_class], emit_types(template, types)].concat()));
        }
        properties.push(code!["where: ", call(helper(context, HelperName::Where), &arguments)]);
    }
    if let Some(site) = repeatable_site(context, template.site).filter(|_| !is_local) {
        properties.push(code!["variant: \"", site, "\""]);
    }
    if *is_derived {
        properties.push(code!["derive: ", helper(context, deriver_for(head))]);
    }
    let factory = |members: &[Code]| emit_factory(&[&[receiver], &dictionaries[..]].concat(), members);
    if !methods.is_empty() {
        let methods = each(methods, |method| emit_method(template, method, receiver, method.name));
        properties.push(code!["methods: ", factory(&methods)]);
    }
    let mut extras = Vec::new();
    extras.extend(syntax.header.clause("lawless").map(|_| code!["lawless: true"]));
    extras.extend(samples.map(|samples| emit_method(template, samples, receiver, "samples")));
    if !extras.is_empty() && context.options.laws {
        properties.push(code!["extras: ", factory(&extras)]);
    }
    block_object(&properties, 0)
}

fn deriver_for(head: &[TypeModel]) -> HelperName {
    if head.len() > 1 {
        HelperName::DerivedIso
    } else if head.iter().flat_map(members_of).any(|member| member.kind == TypeKind::Named) {
        HelperName::DerivedDescribed
    } else {
        HelperName::Derived
    }
}
