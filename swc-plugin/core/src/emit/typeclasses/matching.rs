use crate::emit::code::{Code, call, code};
use crate::emit::context::Context;
use crate::emit::helper_table::HelperName;
use crate::emit::helpers::helper;
use crate::memory::Text;
use crate::model::typeclasses::models::{InstanceBranch, SummonModel};
use crate::model::typeclasses::types::{TypeKind, TypeModel, members_of, parts_of};
use crate::model::typeclasses::whole_type::parts_of_whole;

/// The helpers that a global instance needs to tell which types it fits.
pub fn emit_matching(context: &Context, branch: &InstanceBranch) -> Vec<Code> {
    let members: Vec<_> = branch.head.iter().flat_map(members_of).collect();
    let mut properties = Vec::new();
    if members.iter().any(|it| it.kind == TypeKind::Tuple || !it.args.is_empty()) {
        let name = if reads_class_arguments(branch) {
            HelperName::MatchClassArguments
        } else {
            HelperName::MatchArguments
        };
        properties.push(code!["arguments: ", helper(context, name)]);
    }
    if members
        .iter()
        .any(|it| it.kind == TypeKind::Variable || (it.kind == TypeKind::Builtin && it.name == "unknown"))
    {
        properties.push(code!["takesUnion: ", helper(context, HelperName::TakesUnion)]);
    }
    // A native class or a predicate, unlike a classy class, is another type each time that it is made.
    let is_ours =
        |it: &TypeModel| it.declaration.is_some_and(|name| context.module.definitions.contains_key(name));
    if members_of(&branch.head[0]).iter().any(|it| it.kind == TypeKind::Named && !is_ours(it)) {
        properties.push(code!["outruns: ", helper(context, HelperName::Outrun)]);
    }
    properties
}

/// That takes much code, and `for Box<T>` with no prerequisite fits whatever they are.
fn reads_class_arguments(branch: &InstanceBranch) -> bool {
    let named = parts_of(&branch.head).into_iter().filter(|part| part.kind == TypeKind::Named);
    let args: Vec<_> = named.flat_map(|part| part.args).collect();
    args.iter().enumerate().any(|(index, argument)| {
        !branch.prerequisites.is_empty()
            || argument.kind != TypeKind::Variable
            || args[..index].iter().any(|other| other.name == argument.name)
    })
}

/// The type class of a `summon`, made ready for the types that it names.
pub fn emit_asked(context: &Context, model: &SummonModel, site: Text) -> Code {
    let type_class = code![model.template.site.argument];
    if model.needs_forms {
        return call(helper(context, HelperName::WithForms), &[type_class, code![site]]);
    }
    let has_tuple = model.types.iter().flat_map(parts_of_whole).any(|part| part.head == "tuple");
    if has_tuple { call(helper(context, HelperName::WithTuples), &[type_class]) } else { type_class }
}
