use super::methods::{emit_factory, emit_method, self_name};
use super::types::{emit_type, emit_types, list, quoted_list};
use crate::emit::code::{Code, PURE, block_object, call, code, each, inline_object, lines};
use crate::emit::context::Context;
use crate::emit::copy::copy;
use crate::emit::helper_table::HelperName;
use crate::emit::helpers::helper;
use crate::emit::literals::{property_access, property_key, quote};
use crate::memory::{Text, text};
use crate::model::typeclasses::higher_kinds::reads_declared_types;
use crate::model::typeclasses::models::{Law, Superclass, TypeClassModel};
use crate::model::typeclasses::signature::{Signature, Source};
use crate::model::typeclasses::type_class::{is_combination, makes_values, own_methods_of};
use crate::parse::members::Member;
use crate::parse::template::Template;
use crate::parse::typeclasses::type_class::TypeClassSyntax;

pub fn emit_type_class(context: &Context, model: &TypeClassModel) -> Code {
    let TypeClassSyntax { template, header, name, public_name, parameters, minimal, .. } = &model.syntax;
    let receiver = self_name(context, template);
    let emit = |method: &Member| emit_method(template, method, receiver, method.name);
    let defaults =
        each(own_methods_of(model).filter(|method| !method.is_abstract), |method| emit(method.syntax));
    let features = [
        header.clause("structural").map(|_| HelperName::Structural),
        is_combination(model).then_some(HelperName::Combination),
        model.hooks.get("proof").map(|_| HelperName::Provable),
        makes_values(model).then_some(HelperName::Narrowing),
        (model.hooks.get("object").or(model.hooks.get("schema")).map(|_| HelperName::Following))
            .or(model.hooks.get("tuple").map(|_| HelperName::ItemByItem)),
        reads_declared_types(model).then_some(HelperName::Declaring),
    ];
    let features = each(features.into_iter().flatten(), |feature| helper(context, feature));

    let mut properties = vec![code!["name: ", quote(name)]];
    if header.clause("<").is_some() {
        properties.push(code!["parameters: ", quoted_list(parameters)]);
    }
    if !model.superclasses.is_empty() {
        let superclasses =
            each(&model.superclasses, |superclass| emit_superclass(context, template, superclass));
        properties.push(code!["extends: ", list(&superclasses)]);
    }
    let signatures = each(own_methods_of(model), |method| emit_signature(context, template, method));
    properties.push(code!["methods: ", block_object(&signatures, 1)]);
    if !defaults.is_empty() {
        properties.push(code!["defaults: ", emit_factory(&[receiver], &defaults)]);
    }
    if !minimal.is_empty() {
        properties.push(code![
            "minimal: ",
            list(&each(minimal, |names| list(&each(names, |name| quote(name.text)))))
        ]);
    }
    if !features.is_empty() {
        properties.push(code!["features: ", list(&features)]);
    }
    if !model.hooks.is_empty() {
        properties
            .push(code!["derive: ", emit_factory(&[receiver], &each(model.hooks.values().copied(), emit))]);
    }
    if !model.laws.is_empty() && context.options.laws {
        let laws = each(model.laws.iter(), |law| code![emit_law(template, law, receiver), ","]);
        properties.push(code!["laws: (", receiver, ") => [", lines(&laws, 2), "\n  ]"]);
    }

    let mut type_class =
        code![PURE, call(helper(context, HelperName::TypeClass), &[block_object(&properties, 0)])];
    if !model.statics.is_empty() {
        let statics = block_object(&each(model.statics.iter().copied(), emit), 0);
        type_class = code![PURE, call(helper(context, HelperName::WithStatics), &[type_class, statics])];
    }
    let Some(public_name) = public_name else { return type_class };
    code![PURE, call(helper(context, HelperName::NamedTypeClass), &[code![quote(public_name)], type_class])]
}

fn emit_superclass(
    context: &Context,
    template: &Template,
    Superclass { syntax, args, .. }: &Superclass,
) -> Code {
    let superclass = copy(template, syntax.operand.range, Vec::new());
    if args.is_empty() {
        return superclass;
    }
    code![
        PURE,
        call(
            helper(context, HelperName::AppliedSuperclass),
            &[superclass, list(&emit_types(template, args))]
        )
    ]
}

fn emit_signature(
    context: &Context,
    template: &Template,
    Signature { syntax, is_abstract, picks, sources, operator, is_prefix, takes, gives }: &Signature,
) -> Code {
    let mut properties = Vec::new();
    if *is_abstract {
        properties.push(code!["abstract: true"]);
    }
    if let Some(picks) = picks {
        properties.push(code!["picks: ", list(&each(picks, |index| text!("{index}")))]);
    }
    if let Some(sources) = sources {
        properties.push(code!["gathers: ", PURE, emit_gathering(context, sources)]);
    }
    if let Some(operator) = operator {
        properties.push(code![if *is_prefix { "prefix: " } else { "operator: " }, quote(operator)]);
    }
    // Only `via` and `narrowing` read these, and they can do nothing without the return type.
    if let Some(gives) = gives {
        let takes = each(takes, |model| model.map_or(code!["null"], |model| emit_type(template, &model)));
        properties.extend([code!["takes: ", list(&takes)], code!["gives: ", emit_type(template, gives)]]);
    }
    let Some([pick]) = picks.as_deref().filter(|_| sources.is_none()) else {
        return code![property_key(syntax.name), ": ", inline_object(&properties)];
    };
    let value = text!("args[{pick}]");
    let method = property_access(syntax.name);
    let body = [
        code!["const tag = ", value, "?.__struct__;"],
        code![
            "if (typeof tag === \"string\") return (byTag[tag] ?? find(",
            value,
            ", tag)",
            method,
            ")(...args);"
        ],
        code!["return find(", value, ")", method, "(...args);"],
    ];
    properties.push(code![
        "dispatch: (byTag, find) => (...args) => {",
        lines(&body, 4),
        lines(&[code!["}"]], 3)
    ]);
    code![property_key(syntax.name), ": ", block_object(&properties, 2)]
}

fn emit_gathering(context: &Context, lists: &[Vec<Source>]) -> Code {
    if lists.len() == 1 && lists[0].iter().all(|source| source.form == "one") {
        let places = each(&lists[0], |source| text!("{}", source.place));
        return call(helper(context, HelperName::SeveralArguments), &places);
    }
    let item = |source: &Source| text!("[{}, \"{}\"]", source.place, source.form);
    call(helper(context, HelperName::GatheredArguments), &each(lists, |sources| list(&each(sources, item))))
}

fn emit_law(template: &Template, Law { syntax, types }: &Law, receiver: Text) -> Code {
    let parameters = each(types.iter().enumerate(), |(index, model)| {
        let name = syntax.parameters[index].name.unwrap_or_else(|| text!("argument {}", index + 1));
        list(&[code![quote(name)], emit_type(template, model)])
    });
    let check = emit_method(template, syntax, receiver, "check");
    block_object(&[code!["name: ", quote(syntax.name)], code!["parameters: ", list(&parameters)], check], 2)
}
