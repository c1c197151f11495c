use std::iter::successors;

use crate::diagnostics::error::{ErrorCode, Result, fail};
use crate::diagnostics::range::{Range, contains};
use crate::module::module::{Usage, record_usage};
use crate::module::scope::{Declaration, DeclarationKind, resolve};
use crate::module::sites::{Hole, Place};
use crate::parse::members::Member;
use crate::parse::operand::Operand;
use crate::parse::template::{Template, fail_at, source_range};
use crate::parse::uses::NameUse;

/// Looks up a name of the text in the scope around the template, and records how it is used.
fn use_name(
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
    if site.is_react_compiler_output && !declaration.is_some_and(is_like_definition) {
        return fail(ErrorCode::NameUnseen, range, &[("name", name)]);
    }
    let Some(declaration) = declaration else { return Ok(None) };
    if declaration.scope.parent.is_some() && site.local_name.get().is_none() {
        site.local_name.set(Some((declaration.name, range)));
    }
    if module.macros.contains_key(declaration) {
        return fail(ErrorCode::MacroInText, range, &[("name", name)]);
    }
    if declaration.kind == DeclarationKind::Erased {
        return fail(ErrorCode::NameErased, range, &[("name", name), ("what", declaration.detail)]);
    }
    record_usage(declaration, usage, range);
    Ok(Some(declaration))
}

/// A top-level name with a capital. Any other may have meant a variable that React Compiler deleted.
fn is_like_definition(declaration: &Declaration) -> bool {
    declaration.scope.parent.is_none()
        && declaration.name.starts_with(|first: char| first.is_ascii_uppercase())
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
    for name_use @ &NameUse { name, hole, .. } in &member.uses.name_uses {
        if let Some(hole) = hole {
            for &(name, range) in hole.names.borrow().iter() {
                if provided.contains(&name) || is_declared_around(hole, name) {
                    return fail(ErrorCode::HoleCaptures, range, &[("name", name)]);
                }
            }
        } else if let Some(name) = name.filter(|name| !provided.contains(name)) {
            use_text_name(template, name, name_use)?;
        }
    }
    Ok(())
}

fn use_text_name(
    template: &Template,
    name: &str,
    &NameUse { range, usage, is_assigned, .. }: &NameUse,
) -> Result {
    let declaration = use_name(template, name, range, usage)?;
    let Some(constant) = declaration.filter(|it| is_assigned && it.is_constant) else { return Ok(()) };
    let is_import = constant.kind == DeclarationKind::Import;
    let code = if is_import { ErrorCode::ImportAssigned } else { ErrorCode::ConstantAssigned };
    fail_at(template, code, range, &[("name", name)])
}
