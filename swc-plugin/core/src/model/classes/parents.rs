use rustc_hash::FxHashSet;

use super::class_model::{ClassModel, Parent};
use crate::diagnostics::error::{ErrorCode, Result};
use crate::model::names::use_operand;
use crate::module::scope::{DeclarationKind, variable_scope};
use crate::module::sites::Site;
use crate::parse::classes::class::{ClassSyntax, ParentSyntax};
use crate::parse::template::{Template, fail_at};

/// Finds what the file knows of each parent. `model_of` gives the class that a site defines, if it can be had yet.
pub fn resolve_parents(
    ClassSyntax { template, tag, parents, .. }: &ClassSyntax,
    model_of: &mut dyn FnMut(&'static Site) -> Result<Option<&'static ClassModel>>,
) -> Result<Vec<Parent>> {
    let Template { module, site, .. } = template;
    let mut seen = FxHashSet::default();
    let resolve_parent = |&syntax: &ParentSyntax| {
        let mut parent = Parent { syntax, declaration: use_operand(template, &syntax.operand)?, model: None };
        let Some(declaration) = parent.declaration else { return Ok(parent) };
        let definition = module.definitions.get(declaration);
        let refuse = |code| {
            let values = [
                ("parent", declaration.name),
                ("class", site.variable_name.unwrap_or(tag)),
                ("macro", definition.map_or("", |definition| definition.macro_name)),
            ];
            fail_at(template, code, syntax.operand.range, &values)
        };
        if !seen.insert(declaration) {
            return refuse(ErrorCode::ParentRepeated);
        }
        if declaration.kind == DeclarationKind::NativeClass {
            return refuse(ErrorCode::ParentNative);
        }

        let Some(definition) = definition else { return Ok(parent) };
        if definition.macro_name != "defclass" {
            return refuse(ErrorCode::ParentNotAClass);
        }
        // A function may run after a parent further down has been defined; other code cannot.
        let runs_in_order = variable_scope(site.scope) == variable_scope(definition.scope);
        if runs_in_order && definition.range.start >= site.range.start {
            return refuse(ErrorCode::ParentDefinedLater);
        }
        parent.model = model_of(definition)?;
        Ok(parent)
    };
    parents.iter().map(resolve_parent).collect()
}
