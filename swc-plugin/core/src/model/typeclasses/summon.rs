use super::definitions::{Definitions, check_type_count, use_argument};
use super::models::SummonModel;
use super::types::{TypeKind, is_class, model_types, parts_of};
use crate::diagnostics::error::{ErrorCode, Result, fail};
use crate::diagnostics::range::Range;
use crate::module::scope::{Declaration, DeclarationKind, resolve};
use crate::module::sites::Site;
use crate::parse::nesting::check_nesting;
use crate::parse::operand::Operand;
use crate::parse::template::{Template, read_template, source_range};
use crate::parse::typeclasses::r#type::{parse_types, tokens_in};

pub fn model_summon(definitions: &mut Definitions, site: &'static Site) -> Result<SummonModel> {
    let module = definitions.module;
    let used = use_argument(definitions, site)?;
    let template = read_template(module, site, &site.templates[0])?;
    check_nesting(template)?;
    let whole = Range::new(0, template.text.len());
    let types = model_types(template, &parse_types(template, &tokens_in(template, whole), whole, 0), &[])?;
    check_type_count(&used, types.len(), source_range(template, whole))?;

    let mut named = parts_of(&types);
    named.retain(|part| part.kind == TypeKind::Named);
    let is_placed =
        |hole| named.iter().any(|part| part.operand.is_some_and(|operand| operand.hole == Some(hole)));
    if let Some(misplaced) = template.segments.iter().find(|segment| !segment.hole.is_none_or(is_placed)) {
        return fail(ErrorCode::HoleMisplaced, misplaced.source, &[]);
    }
    let is_fixed = |declaration: &Declaration| {
        declaration.scope == module.scope
            && (declaration.kind == DeclarationKind::Import || module.definitions.contains_key(declaration))
    };
    let is_constant = used.declaration.is_some_and(is_fixed)
        && named.iter().all(|part| part.declaration.is_some_and(is_fixed));
    Ok(SummonModel { template, used, types, is_constant })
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
    let is_type_class =
        module.definitions.get(declaration).is_some_and(|site| site.macro_name == "deftypeclass");
    !is_enum && !is_class(module, declaration) && !is_type_class
}
