use super::models::{InstanceBranch, InstanceModel};
use super::types::{TypeKind, TypeModel, members_of, parts_of};
use crate::diagnostics::error::{ErrorCode, Result};
use crate::module::module::Module;
use crate::module::scope::{DeclarationKind, resolve};
use crate::module::sites::{Hole, Site};
use crate::parse::operand::Operand;
use crate::parse::template::fail_at;
use crate::parse::tokens::tokenize;
use crate::patterns::skip_word;

/// An instance belongs beside its type class or one of its types, where anyone who has both must have loaded it.
pub fn check_orphan(InstanceModel { site, argument, used, branches, .. }: &InstanceModel) -> Result {
    let module = branches[0].syntax.template.module;
    let names_it = |other: &&Site| {
        other.macro_name == "deftypeclass" && other.argument.is_some_and(|it| it.string == argument.string)
    };
    let is_defined_here = match argument.string {
        Some(_) => module.sites.iter().any(names_it),
        None => is_own_hole(module, site, argument),
    };
    if is_defined_here || branches.iter().any(|branch| branch.syntax.header.clause("orphan").is_some()) {
        return Ok(());
    }

    let is_own = |part: &TypeModel| match part.operand {
        Some(Operand { hole: Some(hole), .. }) => is_own_hole(module, site, hole),
        Some(Operand { root: Some(root), .. }) => is_own_name(module, site, root),
        _ => false,
    };
    let holds_own = |member| parts_of(std::slice::from_ref(member)).into_iter().any(is_own);
    for InstanceBranch { syntax, head, is_derived, .. } in branches {
        // A derived union is one type, and is made where it is written.
        let is_made_here = *is_derived && matches!(head[0].kind, TypeKind::Union | TypeKind::Literal);
        if !is_made_here && !head.iter().any(|model| members_of(model).iter().all(holds_own)) {
            return fail_at(
                syntax.template,
                ErrorCode::Orphan,
                syntax.head_range,
                &[("typeclass", used.name)],
            );
        }
    }
    Ok(())
}

fn is_own_hole(module: &Module, site: &Site, hole: &Hole) -> bool {
    let text = hole.range.of(module.source);
    text.contains("=>")
        || matches!(&text[..text.len() - skip_word(text).len()], "function" | "class")
        || hole.names.borrow().iter().any(|(name, _)| is_own_name(module, site, name))
}

fn is_own_name(module: &Module, site: &Site, name: &str) -> bool {
    let Some(declaration) = resolve(site.scope, name).filter(|it| it.kind != DeclarationKind::Import) else {
        return false;
    };
    // `const { Show } = require(…)` and `= await import(…)` are imports too.
    let mut words = tokenize(module.source, declaration.range.end).map(|token| token.text);
    words.find(|&word| matches!(word, ";" | "(" | ")" | "{" | "=")) != Some("=")
        || !matches!(words.find(|&word| !matches!(word, "(" | "await")), Some("require" | "import"))
}
