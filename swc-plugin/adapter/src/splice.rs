//! Replaces each site in the host's tree, which it finds by position or else by spelling, with its expansion.

use std::mem::take;

use classy_core::diagnostics::error::{ErrorCode, Result, fail};
use classy_core::expand::{ExpandedSite, Expansion};
use classy_core::module::format::is_directive;
use classy_core::module::sites::check_rebuilt_site;
use rustc_hash::{FxHashMap, FxHashSet};
use swc_core::common::{Span, Spanned, util::take::Take};
use swc_core::ecma::ast::*;
use swc_core::ecma::visit::{VisitMut, VisitMutWith, noop_visit_mut_type};

use crate::generated::{parse_header, parse_helpers, parse_site, unmark_divisor};
use crate::host_file::HostFile;
use crate::rebuilt::{is_copy_of, is_memoised, is_react_name};

pub fn splice(program: &mut Program, expansion: &'static Expansion, host: HostFile) -> Result {
    let mut splicer = Splicer {
        prefix: expansion.module.prefix,
        host,
        sites: expansion.sites.iter().map(|expanded| (host.span(expanded.site.range), expanded)).collect(),
        unvisited: expansion.sites.iter().map(|expanded| host.span(expanded.site.range)).collect(),
        missed: Vec::new(),
        is_in_react_function: false,
        requires: expansion.module.imports.iter().map(|import| host.span(import.range)).collect(),
        statements: Vec::new(),
        following: Vec::new(),
        result: Ok(()),
    };
    program.visit_mut_with(&mut splicer);
    let is_missed = |expanded: &&ExpandedSite| splicer.unvisited.contains(&host.span(expanded.site.range));
    splicer.missed = expansion.sites.iter().filter(is_missed).collect();
    if !splicer.missed.is_empty() {
        program.visit_mut_with(&mut splicer);
    }
    splicer.result?;
    if let Some(missed) = splicer.missed.first() {
        return fail(ErrorCode::SwcSiteRewritten, missed.site.name_range, &[]);
    }

    let Some(first) = expansion.sites.first() else { return Ok(()) };
    let helpers =
        parse_helpers(&expansion.helpers, first.site, expansion.module.imports[0].range.start, host)?;
    let header = parse_header(expansion.header, first.site, host)?;
    if let Program::Module(module) = program {
        prepend(&mut module.body, header, ModuleItem::as_stmt);
        append(&mut module.body, helpers, ModuleItem::as_stmt);
    } else if let Program::Script(script) = program {
        prepend(&mut script.body, header.and_then(ModuleItem::stmt), |statement| Some(statement));
        append(&mut script.body, helpers, |statement| Some(statement));
    }
    Ok(())
}

type AsStatement<Item> = fn(&Item) -> Option<&Stmt>;

fn prepend<Item>(items: &mut Vec<Item>, header: Option<Item>, as_statement: AsStatement<Item>) {
    let Some(header) = header else { return };
    let directives = items.iter().take_while(|item| as_statement(item).is_some_and(is_directive)).count();
    items.insert(directives, header);
}

/// After the user's code, but before the `var` that the TypeScript strip adds for namespaces, as in the text's expansion.
fn append<Item: From<Stmt>>(items: &mut Vec<Item>, helpers: Vec<Stmt>, as_statement: AsStatement<Item>) {
    let last = items.last().and_then(as_statement);
    let is_made_up = matches!(last, Some(Stmt::Decl(Decl::Var(variables))) if variables.span.is_dummy() && variables.kind != VarDeclKind::Const);
    let made_up = items.pop_if(|_| is_made_up);
    items.extend(helpers.into_iter().map(Item::from).chain(made_up));
}

struct Splicer {
    prefix: &'static str,
    host: HostFile,
    sites: FxHashMap<Span, &'static ExpandedSite>,
    unvisited: FxHashSet<Span>,
    /// The sites that the first visit did not find by position, for a second to find by spelling.
    missed: Vec<&'static ExpandedSite>,
    is_in_react_function: bool,
    /// Among these are the declarators that `require` the macros.
    requires: Vec<Span>,
    /// To go before the statement that is being visited.
    statements: Vec<Stmt>,
    /// To go after it.
    following: Vec<Stmt>,
    result: Result,
}

impl Splicer {
    fn visit_list<Item: VisitMutWith<Self> + From<Stmt>>(
        &mut self,
        items: &mut Vec<Item>,
        as_statement: AsStatement<Item>,
    ) {
        let outer = (take(&mut self.statements), take(&mut self.following));
        for mut item in take(items) {
            item.visit_mut_with(self);
            items.extend(self.statements.drain(..).map(Item::from));
            if !matches!(as_statement(&item), Some(Stmt::Decl(Decl::Var(variables))) if variables.decls.is_empty())
            {
                items.push(item);
            }
            items.extend(self.following.drain(..).map(Item::from));
        }
        (self.statements, self.following) = outer;
    }

    fn visit_function(&mut self, node: &mut impl VisitMutWith<Self>, is_react: bool) {
        let outer = self.is_in_react_function;
        self.is_in_react_function |= is_react;
        node.visit_mut_children_with(self);
        self.is_in_react_function = outer;
    }

    fn expand_if_site(&mut self, template: &mut Expr) -> Result {
        if let Some(&expanded) = self.sites.get(&template.span()) {
            self.unvisited.remove(&template.span());
            return self.expand(template, expanded);
        }
        let is_original = |expanded: &&ExpandedSite| is_copy_of(template, expanded.site, self.host.source);
        let Some(index) = self.missed.iter().position(is_original) else { return Ok(()) };
        let expanded = self.missed.remove(index);
        if self.is_in_react_function {
            check_rebuilt_site(expanded.site)?;
        }
        self.expand(template, expanded)
    }

    fn expand(&mut self, expression: &mut Expr, expanded: &ExpandedSite) -> Result {
        let mut holes = Vec::new();
        take_holes(expression, &mut holes);
        if holes.len() != expanded.site.holes.len() {
            return fail(ErrorCode::SwcSiteRewritten, expanded.site.name_range, &[]);
        }
        *expression =
            parse_site(expanded, &holes, self.prefix, self.host, &mut self.statements, &mut self.following)?;
        Ok(())
    }
}

impl VisitMut for Splicer {
    noop_visit_mut_type!();

    fn visit_mut_module_items(&mut self, items: &mut Vec<ModuleItem>) {
        self.visit_list(items, ModuleItem::as_stmt);
    }

    fn visit_mut_stmts(&mut self, statements: &mut Vec<Stmt>) {
        self.visit_list(statements, |statement| Some(statement));
    }

    fn visit_mut_var_declarators(&mut self, declarators: &mut Vec<VarDeclarator>) {
        declarators.retain(|declarator| !self.requires.contains(&declarator.span));
        declarators.visit_mut_children_with(self);
    }

    fn visit_mut_var_declarator(&mut self, declarator: &mut VarDeclarator) {
        let is_function =
            declarator.init.as_ref().is_some_and(|value| value.is_arrow() || value.is_fn_expr());
        let is_react = is_function && declarator.name.as_ident().is_some_and(|name| is_react_name(&name.sym));
        self.visit_function(declarator, is_react);
    }

    fn visit_mut_fn_decl(&mut self, declaration: &mut FnDecl) {
        let is_react = is_react_name(&declaration.ident.sym);
        self.visit_function(declaration, is_react);
    }

    fn visit_mut_function_body(&mut self, body: &mut FunctionBody) {
        let is_react = is_memoised(body);
        self.visit_function(body, is_react);
    }

    fn visit_mut_bin_expr(&mut self, binary: &mut BinExpr) {
        binary.visit_mut_children_with(self);
        unmark_divisor(binary);
    }

    fn visit_mut_expr(&mut self, expression: &mut Expr) {
        // First, so that the sites in a hole are expanded before the hole is moved.
        expression.visit_mut_children_with(self);
        if expression.is_tagged_tpl() && self.result.is_ok() {
            self.result = self.expand_if_site(expression);
        }
    }
}

/// The argument, then the holes of each template in the chain.
fn take_holes(expression: &mut Expr, holes: &mut Vec<Expr>) {
    match expression {
        Expr::TaggedTpl(tagged) => {
            take_holes(&mut tagged.tag, holes);
            holes.extend(tagged.tpl.exprs.iter_mut().map(|hole| hole.unwrap_parens_mut().take()));
        }
        Expr::Member(member) => take_holes(&mut member.obj, holes),
        Expr::Call(call) => {
            holes.extend(call.args.iter_mut().map(|argument| argument.expr.unwrap_parens_mut().take()))
        }
        _ => {}
    }
}
