use super::definitions::{Definitions, argument_of, use_argument};
use super::models::InfixModel;
use crate::diagnostics::error::{ErrorCode, Result, fail};
use crate::memory::Map;
use crate::model::names::use_operand;
use crate::module::sites::Site;
use crate::parse::template::{fail_at, read_template};
use crate::parse::tokens::is_word_byte;
use crate::parse::typeclasses::infix::{Chain, InfixOperand, parse_infix};

pub fn model_infix(definitions: &mut Definitions, site: &'static Site) -> Result<InfixModel> {
    let used = use_argument(definitions, site)?;
    let template = read_template(definitions.module, site, &site.templates[0])?;
    let mut model = InfixModel {
        template,
        used,
        chain: parse_infix(template)?,
        methods: Map::default(),
        prefixes: Map::default(),
    };
    for (name, method) in used.model.iter().flat_map(|type_class| type_class.methods.iter()) {
        if let Some(operator) = method.signature.operator {
            let known = if method.signature.is_prefix { &mut model.prefixes } else { &mut model.methods };
            known.entry(operator).or_insert(name);
        }
    }

    let operators = check(&model, &model.chain)?;
    // The output repeats the argument for each operator.
    let is_path = used.name.bytes().all(|byte| byte == b'.' || is_word_byte(byte));
    if operators > 1 && argument_of(site)?.name.is_none() && !is_path {
        return fail(ErrorCode::InfixArgument, used.range, &[]);
    }
    Ok(model)
}

/// Returns how many operators the chain holds.
fn check(model: &InfixModel, Chain { first, rest }: &Chain) -> Result<usize> {
    let InfixModel { template, used, methods, .. } = model;
    if used.model.is_some_and(|type_class| type_class.is_complete)
        && let Some(step) = rest.iter().find(|step| !methods.contains_key(step.symbol))
    {
        let values = [("operator", step.symbol), ("typeclass", used.name)];
        return fail_at(template, ErrorCode::OperatorUnknown, step.range, &values);
    }
    let mut operators = rest.len();
    for item in std::iter::once(first).chain(rest.iter().map(|step| &step.operand)) {
        operators += check_item(model, item)?;
    }
    Ok(operators)
}

fn check_item(model: &InfixModel, item: &InfixOperand) -> Result<usize> {
    let InfixModel { template, used, prefixes, .. } = model;
    match item {
        InfixOperand::Group(chain) => check(model, chain),
        InfixOperand::Name(operand) => use_operand(template, operand).map(|_| 0),
        InfixOperand::Literal(_) => Ok(0),
        InfixOperand::Prefix(step) => {
            if used.model.is_some_and(|it| it.is_complete) && !prefixes.contains_key(step.symbol) {
                let values = [("operator", step.symbol), ("typeclass", used.name)];
                return fail_at(template, ErrorCode::PrefixUnknown, step.range, &values);
            }
            Ok(check_item(model, &step.operand)? + 1)
        }
    }
}
