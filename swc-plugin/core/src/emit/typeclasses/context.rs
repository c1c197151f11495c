use crate::emit::context::{Context, FileInfo};
use crate::emit::literals::quote;
use crate::memory::{Text, concatenate, text};
use crate::patterns::skip_word;

/// The name of a function that stands for this evaluation of this module, and returns the module's path.
pub fn origin(context: &Context) -> Text {
    let name = concatenate(&[context.module.prefix, "origin"]);
    let declaration = || text!("function {name}() {{\n  return {};\n}}", quote(&module_path(context)));
    context.declarations.borrow_mut().entry(name).or_insert_with(declaration);
    name
}

/// The path from the host's working directory, which an edit does not change and which is the same on every
/// machine. A file outside that directory goes by its folder and its name, and a nameless one by its text.
fn module_path(context: &Context) -> String {
    let FileInfo { filename, root } = context.file;
    if filename == "unknown" {
        return format!("module {}", checksum(context.module.source));
    }
    let split =
        |path: Text| path.split(['\\', '/']).filter(|&part| !matches!(part, "" | ".")).collect::<Vec<_>>();
    let parts = split(filename.split_once('?').map_or(filename, |(path, _)| path));
    let root = split(root.unwrap_or_default());
    let has_drive = !filename.starts_with(':') && skip_word(filename).starts_with(':');
    let is_absolute = has_drive || filename.starts_with(['\\', '/']);
    if !is_absolute && !parts.contains(&"..") {
        return parts.join("/");
    }
    let is_inside = is_absolute && !root.is_empty() && parts.starts_with(&root);
    parts[if is_inside { root.len() } else { parts.len().saturating_sub(2) }..].join("/")
}

fn checksum(text: &str) -> u64 {
    text.chars().fold(0, |sum, character| (sum * 31 + u64::from(character)) % 1_000_000_007)
}
