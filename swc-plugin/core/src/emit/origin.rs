use super::context::Context;
use super::literals::quote;
use crate::diagnostics::range::last_starting_by;
use crate::memory::{Text, concatenate, text};
use crate::module::sites::Site;
use crate::patterns::skip_word;

/// A function that stands for this evaluation of this module, and returns the module's place.
pub fn origin(context: &Context) -> Text {
    let stale_test = context.file.stale_test;
    // A file for each class is common, and there the function is needed once.
    if let [only] = context.module.sites[..]
        && stale_test.is_none()
        && only.macro_name == "defclass"
        && repeatable_site(context, only).is_none()
    {
        return concatenate(&["() => ", quote(&place_of(context))]);
    }
    let name = concatenate(&[context.module.prefix, "origin"]);
    let declaration = || text!("function {name}() {{\n  return {};\n}}", quote(&place_of(context)));
    context.declarations.borrow_mut().entry(name).or_insert_with(declaration);
    if let Some(test) = stale_test {
        context.declarations.borrow_mut().entry(test).or_insert_with(|| text!("{name}.isStale = {test};"));
    }
    name
}

/// The number of a site that one evaluation of its module may run more than once, as in a function or a loop.
pub fn repeatable_site(Context { module, .. }: &Context, site: &Site) -> Option<Text> {
    if site.scope == module.scope && (site.statement.is_some() || site.begins_statement) {
        return None;
    }
    let index = last_starting_by(&module.sites, site.name_range.start, |it| it.name_range.start)?;
    Some(text!("{}", index + 1))
}

/// What tells the file from every other, is the same after an edit, and is never an absolute path.
fn place_of(Context { file, module, .. }: &Context) -> String {
    if file.filename == "unknown" {
        return format!("module {}", checksum(module.source));
    }
    let parts = split(without_query(file.filename));
    if let Some(index) = parts.iter().rposition(|&part| part == "node_modules") {
        let installed = &parts[index + 1..];
        let name_length = if installed.first().is_some_and(|first| first.starts_with('@')) { 2 } else { 1 };
        if installed.len() > name_length {
            return [installed[..name_length].join("/"), installed[name_length..].join("/")].join(":");
        }
    }
    (file.place_in_package)(file).unwrap_or_else(|| path_from_root(file.filename, file.root))
}

/// Begins with `../` for a file outside the root, unless the two have no folder in common.
pub fn path_from_root(filename: Text, root: Option<Text>) -> String {
    let parts = split(without_query(filename));
    let has_drive = !filename.starts_with(':') && skip_word(filename).starts_with(':');
    if !has_drive && !filename.starts_with(['\\', '/']) {
        return parts.join("/");
    }
    let root = split(root.unwrap_or_default());
    match root.iter().zip(&parts).take_while(|(left, right)| left == right).count() {
        // With no folder in common, the way there would spell out the whole path.
        0 => format!("{}/{}", checksum(&parts.join("/")), parts[parts.len().saturating_sub(2)..].join("/")),
        shared => "../".repeat(root.len() - shared) + &parts[shared..].join("/"),
    }
}

fn without_query(filename: Text) -> Text {
    filename.split_once('?').map_or(filename, |(path, _)| path)
}

fn split(path: Text) -> Vec<Text> {
    path.split(['\\', '/']).filter(|&part| !matches!(part, "" | ".")).collect()
}

fn checksum(text: &str) -> u64 {
    text.chars().fold(0, |sum, character| (sum * 31 + u64::from(character)) % 1_000_000_007)
}
