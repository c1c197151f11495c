//! Replaces each site in the host's tree, which it finds by position, with its expansion.

use std::mem::take;

use classy_core::diagnostics::error::{ErrorCode, Result, fail};
use classy_core::expand::{ExpandedSite, Expansion};
use classy_core::module::format::is_directive;
use rustc_hash::{FxHashMap, FxHashSet};
use swc_core::common::{Span, util::take::Take};
use swc_core::ecma::ast::*;
use swc_core::ecma::visit::{VisitMut, VisitMutWith, noop_visit_mut_type};

use crate::generated::{parse_header, parse_helpers, parse_site, unmark_divisor};
use crate::plugin::HostFile;

pub fn splice(program: &mut Program, expansion: &'static Expansion, host: HostFile) -> Result {
    let mut splicer = Splicer {
        prefix: expansion.module.prefix,
        host,
        sites: expansion.sites.iter().map(|expanded| (host.span(expanded.site.range), expanded)).collect(),
        unvisited: expansion.sites.iter().map(|expanded| host.span(expanded.site.range)).collect(),
        requires: expansion.module.imports.iter().map(|import| host.span(import.range)).collect(),
        statements: Vec::new(),
        result: Ok(()),
    };
    program.visit_mut_with(&mut splicer);
    splicer.result?;
    let is_missed = |expanded: &&ExpandedSite| splicer.unvisited.contains(&host.span(expanded.site.range));
    if let Some(missed) = expansion.sites.iter().find(is_missed) {
        return fail(ErrorCode::SwcSiteRewritten, missed.site.name_range, &[]);
    }

    let Some(first) = expansion.sites.first() else { return Ok(()) };
    let helpers = parse_helpers(&expansion.helpers, first.site, host)?;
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
    let is_made_up = matches!(last, Some(Stmt::Decl(Decl::Var(variables))) if variables.span.is_dummy());
    let made_up = items.pop_if(|_| is_made_up);
    items.extend(helpers.into_iter().map(Item::from).chain(made_up));
}

struct Splicer {
    prefix: &'static str,
    host: HostFile,
    sites: FxHashMap<Span, &'static ExpandedSite>,
    unvisited: FxHashSet<Span>,
    /// Among these are the declarators that `require` the macros.
    requires: Vec<Span>,
    /// To go before the statement that is being visited.
    statements: Vec<Stmt>,
    result: Result,
}

impl Splicer {
    fn visit_list<Item: VisitMutWith<Self> + From<Stmt>>(
        &mut self,
        items: &mut Vec<Item>,
        as_statement: AsStatement<Item>,
    ) {
        let outer = take(&mut self.statements);
        for mut item in take(items) {
            item.visit_mut_with(self);
            items.extend(self.statements.drain(..).map(Item::from));
            if !matches!(as_statement(&item), Some(Stmt::Decl(Decl::Var(variables))) if variables.decls.is_empty())
            {
                items.push(item);
            }
        }
        self.statements = outer;
    }

    fn expand(&mut self, expression: &mut Expr, expanded: &ExpandedSite) -> Result {
        let mut holes = Vec::new();
        take_holes(expression, &mut holes);
        if holes.len() != expanded.site.holes.len() {
            return fail(ErrorCode::SwcSiteRewritten, expanded.site.name_range, &[]);
        }
        *expression = parse_site(expanded, &holes, self.prefix, self.host, &mut self.statements)?;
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

    fn visit_mut_bin_expr(&mut self, binary: &mut BinExpr) {
        binary.visit_mut_children_with(self);
        unmark_divisor(binary);
    }

    fn visit_mut_expr(&mut self, expression: &mut Expr) {
        // First, so that the sites in a hole are expanded before the hole is moved.
        expression.visit_mut_children_with(self);
        if let Expr::TaggedTpl(TaggedTpl { span, .. }) = expression
            && let Some(&expanded) = self.sites.get(span)
            && self.result.is_ok()
        {
            self.unvisited.remove(span);
            self.result = self.expand(expression, expanded);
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
