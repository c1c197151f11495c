use std::iter::successors;

use crate::diagnostics::error::{ErrorCode, Result, fail};
use crate::diagnostics::range::{Range, contains};
use crate::module::module::{Usage, record_usage};
use crate::module::scope::{Declaration, DeclarationKind, resolve};
use crate::module::sites::{Hole, Place};
use crate::parse::members::Member;
use crate::parse::operand::Operand;
use crate::parse::template::{Template, source_range};
use crate::parse::uses::NameUse;

/// Looks up a name of the text in the scope around the template, and records how it is used.
pub fn use_name(
    template: &Template,
    name: &str,
    text_range: Range,
    usage: Usage,
) -> Result<Option<&'static Declaration>> {
    let Template { module, site, .. } = template;
    let range = source_range(template, text_range);
    let declaration = resolve(site.scope, name);
    for Place { hole, .. } in successors(site.enclosing.get(), |place| place.site.enclosing.get()) {
        let is_own = declaration.is_some_and(|declaration| contains(hole.range, declaration.range));
        if !is_own && is_declared_around(hole, name) {
            return fail(ErrorCode::HoleCaptures, range, &[("name", name)]);
        }
    }
    let Some(declaration) = declaration else { return Ok(None) };
    if module.macros.contains_key(declaration) {
        return fail(ErrorCode::MacroInText, range, &[("name", name)]);
    }
    if declaration.kind == DeclarationKind::Erased {
        return fail(ErrorCode::NameErased, range, &[("name", name), ("what", declaration.detail)]);
    }
    record_usage(declaration, usage, range);
    Ok(Some(declaration))
}

fn is_declared_around(hole: &Hole, name: &str) -> bool {
    hole.text_scope.get().is_some_and(|scope| resolve(scope, name).is_some())
}

/// Uses the operand as a value. Returns its declaration when it is just a name.
pub fn use_operand(template: &Template, operand: &Operand) -> Result<Option<&'static Declaration>> {
    let Some(root) = operand.root else { return Ok(None) };
    let declaration = match operand.hole {
        Some(_) => resolve(template.site.scope, root),
        None => use_name(template, root, operand.root_range, Usage::default())?,
    };
    Ok(declaration.filter(|_| !operand.is_dotted))
}

/// Uses all the outside names of a member. `provided` are names that the definition itself gives to its text.
pub fn use_member_names(template: &Template, member: &Member, provided: &[&str]) -> Result {
    for &NameUse { name, range, hole, usage } in &member.uses.name_uses {
        if let Some(hole) = hole {
            for &(name, range) in hole.names.borrow().iter() {
                if provided.contains(&name) || is_declared_around(hole, name) {
                    return fail(ErrorCode::HoleCaptures, range, &[("name", name)]);
                }
            }
        } else if let Some(name) = name.filter(|name| !provided.contains(name)) {
            use_name(template, name, range, usage)?;
        }
    }
    Ok(())
}
