use super::context::Context;
use super::helper_table::{HELPERS, HelperName};
use super::literals::quote;
use crate::diagnostics::error::{ErrorCode, Result, fail};
use crate::memory::{Text, concatenate};
use crate::module::imports::is_library;
use crate::module::scope::resolve;
use crate::options::Helpers;

/// The number is the version of a public format. `docs/compatibility.md` describes it.
pub const HELPERS_MODULE: &str = "classy.macro/helpers/1";

/// The name by which the output calls a function of `src/library/helpers/`.
pub fn helper(context: &Context, name: HelperName) -> Text {
    context.helpers.borrow_mut().push(name);
    concatenate(&[context.module.prefix, HELPERS[name as usize].name])
}

/// Left to itself, a file shares if it needs the package at run time anyway. A name that only types use does not count.
pub fn shares_helpers(Context { options, module, .. }: &Context) -> bool {
    if let Some(helpers) = options.helpers {
        return helpers == Helpers::Shared;
    }
    module.requires_library
        || module.scope.declarations.borrow().values().any(|declaration| {
            is_library(declaration.detail)
                && declaration.escapes.borrow().len() + declaration.members.borrow().len() > 0
        })
}

/// The statement that loads the helpers in use.
pub fn import_helpers(Context { helpers, module, .. }: &Context) -> String {
    let mut is_used = vec![false; HELPERS.len()];
    helpers.borrow().iter().for_each(|&name| is_used[name as usize] = true);
    let separator = if module.format.is_es_module { " as " } else { ": " };
    let used = HELPERS.iter().zip(is_used).filter(|&(_, is_used)| is_used);
    let names: Vec<_> = used.map(|(it, _)| [it.name, separator, module.prefix, it.name].concat()).collect();
    let (names, from) = (names.join(", "), quote(HELPERS_MODULE));
    match module.format.is_es_module {
        _ if names.is_empty() => names,
        true => format!("import {{ {names} }} from {from};"),
        false => format!("const {{ {names} }} = require({from});"),
    }
}

/// The declarations of the helpers in use and of those that they need, in alphabetical order.
pub fn emit_helpers(context: &Context) -> Result<String> {
    let mut is_needed = vec![false; HELPERS.len()];
    let mut pending = context.helpers.take();
    while let Some(name) = pending.pop() {
        if !std::mem::replace(&mut is_needed[name as usize], true) {
            pending.extend(HELPERS[name as usize].needs);
        }
    }
    let mut output = String::new();
    for (helper, _) in HELPERS.iter().zip(is_needed).filter(|&(_, is_needed)| is_needed) {
        output += if output.is_empty() { "" } else { "\n" };
        add_with_names(context, helper.code, &mut output)?;
    }
    Ok(output)
}

/// Copies the code, with the module's own spelling of each `classy$` and `global$name`.
fn add_with_names(context: &Context, mut code: Text, output: &mut String) -> Result {
    while let Some((before, after)) = code.split_once('$') {
        let name_length =
            after.bytes().take_while(|&byte| byte.is_ascii_alphanumeric() || byte == b'_').count();
        code = after;
        if let Some(before) = before.strip_suffix("classy") {
            output.extend([before, context.module.prefix]);
        } else if let Some(before) = before.strip_suffix("global").filter(|_| name_length > 0) {
            output.extend([before, global_name(context, &after[..name_length])?]);
            code = &after[name_length..];
        } else {
            output.extend([before, "$"]);
        }
    }
    *output += code;
    Ok(())
}

/// Helpers stand at the top level, so only a declaration there can hide a global from them.
fn global_name(Context { module, .. }: &Context, name: Text) -> Result<Text> {
    if resolve(module.scope, name).is_none() {
        return Ok(name);
    }
    if name == "undefined" {
        return Ok("(void 0)");
    }
    match resolve(module.scope, "globalThis") {
        Some(hidden) => fail(ErrorCode::GlobalHidden, hidden.range, &[("name", name)]),
        None => Ok(concatenate(&["globalThis.", name])),
    }
}
