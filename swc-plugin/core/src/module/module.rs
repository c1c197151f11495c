use memchr::memmem;
use rustc_hash::{FxHashMap, FxHashSet};
use swc_core::ecma::ast::{Expr, Program};

use super::children::Key;
use super::format::{Format, read_format};
use super::holes::{connect_holes, read_context_use};
use super::imports::{MacroImport, is_library, read_macro_import, required_module};
use super::prelude_imports::{PreludeImport, read_prelude_imports};
use super::scope::{Declaration, Scope, new_scope, resolve};
use super::sites::{MACROS, Site, read_site};
use super::tree::{Node, accessed_name, range_of};
use super::type_declarations::{TypeDeclaration, read_type_declarations};
use super::walk::{Path, outermost, walk};
use crate::diagnostics::error::{ErrorCode, Result, fail};
use crate::diagnostics::range::Range;
use crate::memory::{Text, concatenate, keep, text};
use crate::patterns::word_starts;

/// All that the later phases know of a file.
pub struct Module {
    pub source: Text,
    pub scope: &'static Scope,
    pub imports: Vec<MacroImport>,
    pub prelude_imports: Vec<PreludeImport>,
    /// What each name imported from the package was called there.
    pub macros: FxHashMap<&'static Declaration, Text>,
    /// In source order, so a site comes before those in its holes.
    pub sites: Vec<&'static Site>,
    /// The site that each constant holds.
    pub definitions: FxHashMap<&'static Declaration, &'static Site>,
    pub types: Vec<TypeDeclaration>,
    /// Begins the names of helpers and of holes' placeholders. It occurs nowhere in the source.
    pub prefix: Text,
    /// Whether it calls `eval`, which may use any name in ways that we cannot see.
    pub has_eval: bool,
    pub format: Format,
    /// Whether it loads the prelude or `reflect` with `require`.
    pub requires_library: bool,
}

/// What is done with a name where it is used. The default is to use it as a value.
#[derive(Clone, Copy, Default)]
pub struct Usage {
    /// Set for `name.member`, with the range of the whole access.
    pub member: Option<(Text, Range)>,
    /// The `next` of `name.member.next`.
    pub next: Option<Text>,
    pub is_constructed: bool,
}

pub fn read_module(source: Text, program: &'static Program) -> Result<&'static Module> {
    let scope = new_scope(None, true);
    let mut imports = Vec::new();
    let mut context_uses = Vec::new();
    let mut types = Vec::new();
    let mut requires_library = false;
    let references = walk(Node::Program(program), scope, &mut |path| {
        requires_library |= required_module(path.node).is_some_and(is_library);
        imports.extend(read_macro_import(path)?);
        types.extend(read_type_declarations(path));
        context_uses.extend(read_context_use(path));
        Ok(())
    })?;

    let mut macros = FxHashMap::default();
    for MacroImport { scope, names, .. } in &imports {
        macros.extend(names.iter().filter_map(|name| Some((resolve(scope, name.local)?, name.imported))));
    }

    let mut sites = Vec::new();
    for reference in &references {
        let Some(declaration) = resolve(reference.path.scope, reference.name) else { continue };
        let range = range_of(reference.path.node);
        match macros.get(declaration) {
            None => record_usage(declaration, read_usage(reference.path), range),
            Some(name) if MACROS.contains(name) => sites.push(read_site(name, reference)?),
            Some(name) => fail(ErrorCode::MacroUnknown, range, &[("name", name)])?,
        }
    }
    connect_holes(&sites, &references, context_uses)?;

    let constants = sites.iter().filter(|site| site.statement.is_some());
    let definitions = constants.filter_map(|&site| Some((site.variable?, site))).collect();
    let has_eval = word_starts(source, "eval(").next().is_some();
    Ok(keep(Module {
        source,
        scope,
        imports,
        prelude_imports: read_prelude_imports(program),
        macros,
        sites,
        definitions,
        types,
        prefix: unused_prefix(source),
        has_eval,
        format: read_format(program),
        requires_library,
    }))
}

pub fn read_usage(reference: &'static Path) -> Usage {
    let path = outermost(reference);
    let member = member_read_from(reference);
    Usage {
        member: member.map(|(name, access)| (name, range_of(access.node))),
        next: member.and_then(|(_, access)| member_read_from(access)).map(|(name, _)| name),
        is_constructed: path.key == Key::Callee
            && matches!(path.owner(), Some(Node::Expression(Expr::New(_)))),
    }
}

fn member_read_from(object: &'static Path) -> Option<(Text, &'static Path)> {
    let path = outermost(object);
    let access = path.parent.filter(|_| path.key == Key::Object)?;
    Some((accessed_name(access.node)?, access))
}

pub fn record_usage(declaration: &Declaration, usage: Usage, range: Range) {
    match (usage.member, usage.next) {
        (None | Some(("__classy__", _)), _) => declaration.escapes.borrow_mut().insert(range.start),
        (Some(("dispatch", _)), Some(next)) => {
            declaration.members.borrow_mut().insert(concatenate(&["dispatch.", next]))
        }
        (Some((member, _)), _) => declaration.members.borrow_mut().insert(member),
    };
    if usage.is_constructed && declaration.constructed_at.get().is_none() {
        declaration.constructed_at.set(Some(range));
    }
}

fn unused_prefix(source: Text) -> Text {
    let prefix_at = |start: usize| {
        let digits = source[start + "classy".len()..].bytes().take_while(u8::is_ascii_digit).count();
        source.get(start..start + "classy$".len() + digits).filter(|word| word.ends_with('$'))
    };
    let used: FxHashSet<Text> =
        memmem::find_iter(source.as_bytes(), "classy").filter_map(prefix_at).collect();
    let (mut prefix, mut attempt) = ("classy$", 1);
    while used.contains(prefix) {
        attempt += 1;
        prefix = text!("classy{attempt}$");
    }
    prefix
}
