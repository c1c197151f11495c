use std::cell::{Cell, RefCell};
use std::iter::successors;

use swc_core::ecma::ast::{AssignExpr, AssignOp, Expr, ExprOrSpread, Stmt, Tpl, VarDecl, VarDeclKind};

use super::children::Key;
use super::imports::is_in_statement_list;
use super::react_compiler::is_react_compiler_output;
use super::scope::{Declaration, Scope, resolve};
use super::tree::{Node, accessed_name, name_of, range_of, range_of_span, string_of, unwrap};
use super::walk::{Path, Reference, is_in_decorator, outermost};
use crate::diagnostics::error::{ErrorCode, Result, fail};
use crate::diagnostics::range::Range;
use crate::memory::{Text, by_identity, keep};

pub const MACROS: [&str; 6] = ["defclass", "deftype", "deftypeclass", "definst", "summon", "infix"];

/// An expression that stays the host's own: a `${…}`, or the argument in `macro(argument)`.
pub struct Hole {
    /// Its place in `site.holes`.
    pub index: usize,
    pub range: Range,
    /// Set when the expression is just a name.
    pub name: Option<Text>,
    /// Set when the expression is just a string literal.
    pub string: Option<Text>,
    /// The names that it takes from outside itself.
    pub names: RefCell<Vec<(Text, Range)>>,
    /// The scope of the template text around it, once that is parsed.
    pub text_scope: Cell<Option<&'static Scope>>,
}

pub struct TemplateParts {
    /// The text around the holes; there is one more of these than there are holes.
    pub chunks: Vec<Range>,
    pub holes: Vec<&'static Hole>,
}

/// One use of a macro.
pub struct Site {
    pub macro_name: Text,
    pub range: Range,
    /// The macro's own name, where errors about the whole site point.
    pub name_range: Range,
    pub scope: &'static Scope,
    /// `defclass.sealed`.
    pub is_sealed: bool,
    pub argument: Option<&'static Hole>,
    /// The `<Db.Address>` of ``deftype<Db.Address>`…` ``.
    pub type_argument: Option<Range>,
    /// More than one in a chain of `.else`.
    pub templates: Vec<TemplateParts>,
    /// The argument, then the holes of each template.
    pub holes: Vec<&'static Hole>,
    /// The name of the variable that the site is assigned to, and its declaration.
    pub variable_name: Option<Text>,
    pub variable: Option<&'static Declaration>,
    /// For `const name = site` in a list of statements: that statement, with its `export`. Code can go before it.
    pub statement: Option<Range>,
    /// Whether that statement goes on to declare another name, as in `const name = site, other = 1`.
    pub has_later_declarator: bool,
    /// Whether a statement in a list begins with the site, so that a leading `(` could join the line above.
    pub begins_statement: bool,
    pub is_in_decorator: bool,
    pub is_react_compiler_output: bool,
    /// A name in its text that is declared below the top level, once that is modelled.
    pub local_name: Cell<Option<(Text, Range)>>,
    /// The hole of another site that this one stands in.
    pub enclosing: Cell<Option<Place>>,
}

#[derive(Clone, Copy)]
pub struct Place {
    pub site: &'static Site,
    pub hole: &'static Hole,
}

by_identity!(Hole, Site);

/// Reads the use of a macro that begins at `reference`.
pub fn read_site(macro_name: Text, reference: &Reference) -> Result<&'static Site> {
    let name_range = range_of(reference.path.node);
    let mut holes = Vec::new();
    let mut path = outermost(reference.path);

    let access = path.parent.filter(|access| {
        macro_name == "defclass" && path.key == Key::Object && accessed_name(access.node) == Some("sealed")
    });
    path = access.map_or(path, outermost);

    if let Some(parent @ Path { node: Node::Call(call), key: Key::Tag, .. }) = path.parent
        && path.key == Key::Callee
    {
        let [ExprOrSpread { spread: None, expr }] = &call.args[..] else {
            return fail(ErrorCode::MacroArguments, range_of(parent.node), &[("name", macro_name)]);
        };
        add_hole(expr, &mut holes);
        path = parent;
    }
    let argument = holes.first().copied();

    let mut templates = Vec::new();
    let mut type_argument = None;
    let mut tag = Some(path);
    while let Some(&Path { key: Key::Tag, parent: Some(parent), .. }) = tag
        && let Node::Expression(Expr::TaggedTpl(tagged)) = parent.node
    {
        templates.push(read_parts(&tagged.tpl, &mut holes));
        type_argument = tagged.type_params.as_ref().map(|it| range_of_span(it.span)).or(type_argument);
        path = parent;
        tag = path.parent.filter(|next| macro_name == "definst" && accessed_name(next.node) == Some("else"));
    }
    // React Compiler may memoise a tag apart from its template, and a definition apart from the name that it takes.
    let is_compiled = is_react_compiler_output(path);
    if is_compiled && (templates.is_empty() || (is_named(macro_name) && argument.is_none())) {
        return fail(ErrorCode::SiteRewritten, name_range, &[]);
    }
    if templates.is_empty() {
        return fail(ErrorCode::MacroAsValue, name_range, &[("name", macro_name)]);
    }

    let mut site = Site {
        macro_name,
        range: range_of(path.node),
        name_range,
        scope: path.scope,
        is_sealed: access.is_some(),
        argument,
        type_argument,
        templates,
        holes,
        variable_name: None,
        variable: None,
        statement: None,
        has_later_declarator: false,
        begins_statement: is_statement_start(path),
        is_in_decorator: is_in_decorator(path),
        is_react_compiler_output: is_compiled,
        local_name: Cell::new(None),
        enclosing: Cell::new(None),
    };
    read_variable(path, &mut site);
    Ok(keep(site))
}

/// For a site that the host's tree holds only as a copy. Whatever rebuilt the function around it did not know what
/// the text names. Decorators are just moved.
pub fn check_rebuilt_site(site: &Site) -> Result {
    if site.is_in_decorator || site.scope.parent.is_none() {
        return Ok(());
    }
    if is_named(site.macro_name) {
        return fail(ErrorCode::SiteRewritten, site.name_range, &[]);
    }
    site.local_name
        .get()
        .map_or(Ok(()), |(name, range)| fail(ErrorCode::NameUnseen, range, &[("name", name)]))
}

fn is_named(macro_name: &str) -> bool {
    matches!(macro_name, "defclass" | "deftypeclass")
}

fn add_hole(expression: &'static Expr, holes: &mut Vec<&'static Hole>) -> &'static Hole {
    let value = unwrap(expression.into());
    let hole = keep(Hole {
        index: holes.len(),
        range: range_of(value),
        name: name_of(value),
        string: string_of(value),
        names: RefCell::default(),
        text_scope: Cell::new(None),
    });
    holes.push(hole);
    hole
}

fn read_parts(literal: &'static Tpl, holes: &mut Vec<&'static Hole>) -> TemplateParts {
    TemplateParts {
        chunks: literal.quasis.iter().map(|chunk| range_of_span(chunk.span)).collect(),
        holes: literal.exprs.iter().map(|expression| add_hole(expression, holes)).collect(),
    }
}

fn is_statement_start(site: &'static Path) -> bool {
    let start = range_of(site.node).start;
    successors(Some(site), |path| path.parent)
        .take_while(|path| range_of(path.node).start == start)
        .find(|path| matches!(path.node, Node::Statement(Stmt::Expr(_))))
        .is_some_and(is_in_statement_list)
}

fn read_variable(path: &'static Path, site: &mut Site) {
    let &Path { parent: Some(owner), key, .. } = outermost(path) else { return };
    let target: Node = match owner.node {
        Node::Expression(Expr::Assign(AssignExpr { op: AssignOp::Assign, left, .. }))
            if key == Key::Right =>
        {
            left.into()
        }
        Node::Declarator(declarator) => (&declarator.name).into(),
        _ => return,
    };
    site.variable_name = name_of(target);
    let Some(name) = site.variable_name else { return };
    site.variable = resolve(path.scope, name);

    let Some(declaration) = owner.parent else { return };
    let Node::Variables(VarDecl { kind: VarDeclKind::Const, decls, .. }) = declaration.node else { return };
    let export = declaration.parent.filter(|parent| matches!(parent.node, Node::ModuleDeclaration(_)));
    if let (Some(_), Some(variable)) = (export, site.variable) {
        variable.escapes.borrow_mut().insert(range_of(target).start);
    }
    let statement = export.unwrap_or(declaration);
    site.statement = is_in_statement_list(statement).then(|| range_of(statement.node));
    site.has_later_declarator =
        decls.last().is_some_and(|last| range_of_span(last.span).start > site.range.start);
}
