use super::definitions::{Definitions, class_of};
use super::models::{InstanceBranch, TypeClassModel};
use super::type_class::own_methods_of;
use super::types::{TypeKind, members_of};
use crate::diagnostics::error::{ErrorCode, Result};
use crate::parse::members::Member;
use crate::parse::template::fail_at;
use crate::parse::tokens::Token;

/// What the file shows of missing and unknown methods. `checkMethods` does the rest as the module loads.
pub fn check_instance_methods(
    definitions: &mut Definitions,
    model: &TypeClassModel,
    InstanceBranch { syntax, head, methods, .. }: &InstanceBranch,
    is_local: bool,
) -> Result {
    let (template, typeclass) = (syntax.template, ("typeclass", model.syntax.name));
    for &&Member { name, name_range, .. } in methods {
        match model.methods.get(name).map(|method| method.owner) {
            None if model.is_complete => {
                let known = model.methods.keys().copied().collect::<Vec<_>>().join(", ");
                let values = [("name", name), typeclass, ("methods", &known)];
                return fail_at(template, ErrorCode::InstanceMethodUnknown, name_range, &values);
            }
            Some(owner) if owner != model && !is_local => {
                let values = [("name", name), typeclass, ("owner", owner.syntax.name)];
                return fail_at(template, ErrorCode::InstanceMethodInherited, name_range, &values);
            }
            _ => {}
        }
    }

    for member in members_of(&head[0]) {
        let owner = class_of(definitions, member)?;
        let may_have_methods = member.kind == TypeKind::Named
            && !owner.is_some_and(|it| it.is_complete)
            && !member.is_native_class();
        if may_have_methods {
            continue;
        }
        let refuse =
            |code, names: &str| fail_at(template, code, member.range, &[typeclass, ("names", names)]);
        let is_given = |name: &str| {
            methods.iter().any(|method| method.name == name)
                || owner.is_some_and(|owner| name == "new" || owner.methods.contains_key(name))
        };
        let needed =
            own_methods_of(model).filter(|method| method.is_abstract).map(|method| method.syntax.name);
        let open: Vec<_> = needed.filter(|name| !is_given(name)).collect();
        if !open.is_empty() {
            return refuse(ErrorCode::InstanceMethodMissing, &open.join(", "));
        }
        let alternatives = &model.syntax.minimal;
        if !alternatives.is_empty()
            && !alternatives.iter().any(|names| names.iter().all(|name| is_given(name.text)))
        {
            let write =
                |names: &Vec<Token>| names.iter().map(|name| name.text).collect::<Vec<_>>().join(" and ");
            return refuse(
                ErrorCode::InstanceMinimal,
                &alternatives.iter().map(write).collect::<Vec<_>>().join(" or "),
            );
        }
    }
    Ok(())
}
