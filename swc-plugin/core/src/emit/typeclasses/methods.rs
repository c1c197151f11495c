use crate::emit::code::{Code, block_object, code, each, join};
use crate::emit::context::{Context, unique_name};
use crate::emit::copy::copy_method;
use crate::memory::Text;
use crate::parse::erase::Edit;
use crate::parse::members::Member;
use crate::parse::template::Template;
use crate::patterns::may_name_self;

/// What `this` is called in a template's bodies. Looks at the source, so that holes count too.
pub fn self_name(context: &Context, Template { site, module, .. }: &Template) -> Text {
    if may_name_self(site.range.of(module.source)) {
        unique_name(context, &["self", "instance"])
    } else {
        "self"
    }
}

/// A method for an object literal. `this` becomes a variable, so that the method works detached.
pub fn emit_method(template: &Template, method: &Member, receiver: Text, name: Text) -> Code {
    let uses = method.uses.receiver_uses.iter().filter(|it| it.keyword == "this");
    let edits = uses.map(|it| Edit { range: it.range, text: receiver }).collect();
    copy_method(template, method, name, edits)
}

/// `(self, T) => ({ show(items) { … } })`
pub fn emit_factory(parameters: &[Text], methods: &[Code]) -> Code {
    code!["(", join(&each(parameters, |&name| name), ", "), ") => (", block_object(methods, 1), ")"]
}
