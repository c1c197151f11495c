use super::definitions::{Definitions, check_type_count, use_argument};
use super::models::SummonModel;
use super::types::is_class;
use super::whole_type::{check_holes, describe_whole, is_plain_whole, names_value, parts_of_whole};
use crate::diagnostics::error::{ErrorCode, Result};
use crate::diagnostics::range::Range;
use crate::module::scope::{Declaration, DeclarationKind, resolve};
use crate::module::sites::Site;
use crate::parse::header::split_tokens;
use crate::parse::nesting::check_nesting;
use crate::parse::operand::Operand;
use crate::parse::template::{Template, fail_at, read_template, source_range};
use crate::parse::typeclasses::r#type::tokens_in;

pub fn model_summon(definitions: &mut Definitions, site: &'static Site) -> Result<SummonModel> {
    let module = definitions.module;
    let used = use_argument(definitions, site)?;
    let template = read_template(module, site, &site.templates[0])?;
    check_nesting(template)?;
    let whole = Range::new(0, template.text.len());
    let mut types = Vec::new();
    for body in split_tokens(tokens_in(template, whole).leak(), ",") {
        if body.is_empty() {
            return fail_at(template, ErrorCode::TypeInvalid, whole, &[]);
        }
        types.push(describe_whole(template, "", &[], body)?);
    }
    check_type_count(&used, types.len(), source_range(template, whole))?;
    check_holes(template, &types)?;

    let named: Vec<_> = types.iter().flat_map(parts_of_whole).filter(names_value).collect();
    let is_fixed = |declaration: &Declaration| {
        declaration.scope == module.scope
            && (declaration.kind == DeclarationKind::Import || module.definitions.contains_key(declaration))
    };
    let is_constant = used.declaration.is_some_and(is_fixed)
        && named.iter().all(|part| part.declaration.is_some_and(is_fixed));
    let needs_forms = !types.iter().all(is_plain_whole)
        || named.iter().filter_map(|part| part.operand).any(|operand| may_hold_forms(template, &operand));
    Ok(SummonModel { template, used, types, needs_forms, is_constant })
}

/// Only a file with such a hole pays for instances in holes, so what is plainly a type is left out, as a global like `URL` is.
pub fn may_hold_instance(template: &Template, operand: &Operand) -> bool {
    let module = template.module;
    let (Some(_), Some(root), false) = (operand.hole, operand.root, operand.is_dotted) else {
        return operand.hole.is_some();
    };
    let Some(declaration) = resolve(template.site.scope, root) else {
        return !root.starts_with(|first: char| first.is_ascii_uppercase());
    };
    let is_enum =
        module.types.iter().any(|it| it.kind == "enum" && it.name == root && it.scope == declaration.scope);
    let macro_name = module.definitions.get(declaration).map(|site| site.macro_name);
    !is_enum && !is_class(module, declaration) && !matches!(macro_name, Some("deftypeclass" | "deftype"))
}

/// Whether it may be a `deftype` or a schema. An import outside a hole is most often a class, so it does not count.
fn may_hold_forms(template: &Template, operand: &Operand) -> bool {
    let declaration = operand.root.and_then(|root| resolve(template.site.scope, root));
    match declaration.and_then(|declaration| template.module.definitions.get(declaration)) {
        Some(site) => site.macro_name == "deftype",
        None => may_hold_instance(template, operand),
    }
}
