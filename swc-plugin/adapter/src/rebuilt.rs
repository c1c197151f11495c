//! Recognises a site by its spelling, where a pass that runs before any plugin has lost its position: the one for
//! legacy decorators, and SWC's own React Compiler.

use classy_core::diagnostics::range::Range;
use classy_core::module::react_compiler::first_callee;
use classy_core::module::sites::{Hole, Site};
use swc_core::ecma::ast::{Expr, FunctionBody, Lit};

pub fn is_copy_of(expression: &Expr, site: &Site, source: &str) -> bool {
    let text = |Range { start, end }| &source[start..end];
    let mut copy = Spelling::default();
    copy.read(expression);
    let chunks = site.templates.iter().flat_map(|template| &template.chunks).map(|&chunk| text(chunk));
    copy.macro_name == text(site.name_range)
        && copy.chunks.into_iter().eq(chunks)
        && copy.holes.len() == site.holes.len()
        && copy.holes.iter().zip(&site.holes).all(|(expression, hole)| fits(expression, hole))
}

/// React Compiler loses the positions of a whole file, but rewrites only the functions that these two find.
pub fn is_memoised(body: &FunctionBody) -> bool {
    first_callee(body).is_some_and(|callee| callee.sym.starts_with("_c"))
}

/// The name of a component, a hook, or a callback that was moved out of one.
pub fn is_react_name(name: &str) -> bool {
    name.starts_with("_temp")
        || name
            .trim_start_matches('_')
            .trim_start_matches("use")
            .starts_with(|first: char| first.is_ascii_uppercase())
}

/// The expansion depends on a hole only if that is a name or a string.
fn fits(expression: &Expr, hole: &Hole) -> bool {
    match (expression.unwrap_parens(), hole.name.or(hole.string)) {
        (_, None) => true,
        (Expr::Ident(name), _) => hole.name == Some(&name.sym),
        (Expr::Lit(Lit::Str(string)), _) => hole.string == string.value.as_str(),
        _ => false,
    }
}

#[derive(Default)]
struct Spelling<'a> {
    macro_name: &'a str,
    chunks: Vec<&'a str>,
    holes: Vec<&'a Expr>,
}

impl<'a> Spelling<'a> {
    fn read(&mut self, expression: &'a Expr) {
        match expression {
            Expr::Ident(name) => self.macro_name = &name.sym,
            Expr::Member(member) => self.read(&member.obj),
            Expr::Call(call) => {
                call.callee.as_expr().into_iter().for_each(|callee| self.read(callee));
                self.holes.extend(call.args.iter().map(|argument| &*argument.expr));
            }
            Expr::TaggedTpl(tagged) => {
                self.read(&tagged.tag);
                self.chunks.extend(tagged.tpl.quasis.iter().map(|chunk| &*chunk.raw));
                self.holes.extend(tagged.tpl.exprs.iter().map(|hole| &**hole));
            }
            _ => {}
        }
    }
}
