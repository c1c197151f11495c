//! Parses the core's output, and makes the nodes look like the host's own.

use classy_core::diagnostics::error::{ErrorCode, Result, fail};
use classy_core::diagnostics::range::{Range, last_starting_by};
use classy_core::emit::code::{Code, Mapping, Printed, lines, print, sequence};
use classy_core::expand::ExpandedSite;
use classy_core::module::parse_source::{new_parser, parser_error};
use classy_core::module::sites::Site;
use classy_core::module::tree::{ORIGIN, offset_of, range_of_span};
use classy_core::parse::template::placeholder_of;
use swc_core::common::comments::{Comment, CommentKind, Comments};
use swc_core::common::source_map::PURE_SP;
use swc_core::common::{BytePos, DUMMY_SP, Span, Spanned, SyntaxContext};
use swc_core::ecma::ast::*;
use swc_core::ecma::parser::Syntax;
use swc_core::ecma::visit::{VisitMut, VisitMutWith, noop_visit_mut_type};

use crate::host_file::HostFile;
use crate::hygiene::generated;
use crate::turbopack::{check_comment, check_directive};

/// Returns the site's expression, and adds what must stand before it to `statements` and after it to `following`.
pub fn parse_site(
    ExpandedSite { site, emitted }: &ExpandedSite,
    holes: &[Expr],
    prefix: &str,
    host: HostFile,
    statements: &mut Vec<Stmt>,
    following: &mut Vec<Stmt>,
) -> Result<Expr> {
    let code = sequence(&[lines(&emitted.statements, 0), "\n;(".into(), emitted.expression, ")".into()]);
    let parse_code = |code| {
        let printed = print(code, &|hole| Code::Text(placeholder_of(prefix, hole).leak()));
        parse(&printed, site, site.name_range.start, host, holes, &[prefix, "hole"].concat())
    };
    let mut parsed = parse_code(code)?;
    if !emitted.following.is_empty() {
        following.extend(parse_code(lines(&emitted.following, 0))?);
    }
    let Some(Expr::Paren(wrapper)) = parsed.pop().and_then(Stmt::expr).map(|statement| *statement.expr)
    else {
        unreachable!("the text ends with the expression")
    };
    statements.extend(parsed.into_iter().filter(|statement| !statement.is_empty()));
    Ok(*wrapper.expr)
}

pub fn parse_helpers(text: &str, first_site: &Site, origin: usize, host: HostFile) -> Result<Vec<Stmt>> {
    parse(&Printed { text: text.to_owned(), mappings: Vec::new() }, first_site, origin, host, &[], "")
}

/// The import or the `require` of shared helpers, if there is one.
pub fn parse_header(text: &str, first_site: &Site, host: HostFile) -> Result<Option<ModuleItem>> {
    let printed = Printed { text: text.to_owned(), mappings: Vec::new() };
    let mut adopter = Adopter::new(&printed, host, &[], "");
    let mut header = parse_items(text, first_site)?.pop();
    match &mut header {
        Some(ModuleItem::Stmt(statement)) => statement.visit_mut_with(&mut adopter),
        Some(ModuleItem::ModuleDecl(ModuleDecl::Import(import))) => {
            (import.span, import.src.span) = (DUMMY_SP, DUMMY_SP);
            for specifier in import.specifiers.iter_mut().filter_map(ImportSpecifier::as_mut_named) {
                specifier.span = DUMMY_SP;
                adopter.visit_mut_ident(&mut specifier.local);
                if let Some(ModuleExportName::Ident(imported)) = &mut specifier.imported {
                    imported.span = DUMMY_SP;
                }
            }
        }
        _ => {}
    }
    Ok(header)
}

fn parse_items(text: &str, site: &Site) -> Result<Vec<ModuleItem>> {
    match new_parser(text, ORIGIN, Syntax::default()).parse_module() {
        Ok(module) => Ok(module.body),
        Err(error) => fail(ErrorCode::Syntax, site.name_range, &[("reason", &parser_error(error).reason)]),
    }
}

fn parse(
    printed: &Printed,
    site: &Site,
    origin: usize,
    host: HostFile,
    holes: &[Expr],
    placeholder: &str,
) -> Result<Vec<Stmt>> {
    let mut statements: Vec<Stmt> =
        parse_items(&printed.text, site)?.into_iter().filter_map(ModuleItem::stmt).collect();
    let mut adopter = Adopter { origin, ..Adopter::new(printed, host, holes, placeholder) };
    statements.visit_mut_with(&mut adopter);
    adopter.result?;
    // Otherwise a stack trace would blame a generated function on whatever happens to be printed before it.
    for function in statements.iter_mut().filter_map(|statement| statement.as_mut_decl()?.as_mut_fn_decl()) {
        if function.ident.span.is_dummy() {
            function.ident.span = host.span(Range::at(site.name_range.end));
        }
    }
    Ok(statements)
}

/// SWC's minifier prints `a / /*#__PURE__*/ b()` with no space, which starts a line comment.
pub fn unmark_divisor(binary: &mut BinExpr) {
    struct Unmarker;
    impl VisitMut for Unmarker {
        fn visit_mut_span(&mut self, span: &mut Span) {
            if span.is_pure() {
                *span = DUMMY_SP;
            }
        }
    }
    if binary.op == BinaryOp::Div {
        binary.right.visit_mut_with(&mut Unmarker);
    }
}

/// Points each node at its place in the user's file, or nowhere, marks its names as ours, and puts the holes in.
struct Adopter<'a> {
    printed: &'a Printed,
    host: HostFile,
    placeholder: &'a str,
    holes: &'a [Expr],
    /// Where the last pure call began: in `/*#__PURE__*/ a.b().c()` the comment is about the outer call alone.
    marked_pure: BytePos,
    /// The span of a node that has no place of its own.
    unplaced: Span,
    /// An offset on the line that generated functions point to under a test runner.
    origin: usize,
    result: Result,
}

impl<'a> Adopter<'a> {
    fn new(printed: &'a Printed, host: HostFile, holes: &'a [Expr], placeholder: &'a str) -> Self {
        Adopter {
            printed,
            host,
            placeholder,
            holes,
            marked_pure: BytePos::DUMMY,
            unplaced: DUMMY_SP,
            origin: 0,
            result: Ok(()),
        }
    }

    /// A method has a name in the template, and a function with no parameters may hold a default.
    fn is_generated_declaration(&self, FnDecl { ident, function, .. }: &FnDecl) -> bool {
        self.source_span(ident.span).is_none()
            && (!function.params.is_empty() || self.is_wholly_generated(function.span))
    }

    fn is_wholly_generated(&self, span: Span) -> bool {
        let Range { start, end } = range_of_span(span);
        let mappings = &self.printed.mappings;
        let next = mappings.partition_point(|mapping| mapping.generated + mapping.length <= start);
        mappings.get(next).is_none_or(|mapping| mapping.generated >= end)
            && (self.holes.is_empty() || !self.printed.text[start..end].contains(self.placeholder))
    }

    fn needs_test_marks(&self) -> bool {
        self.host.is_under_test && self.unplaced.is_dummy()
    }

    /// Jest shows an unmapped frame as a line of the user's file, often past its end. So all of a generated function
    /// is mapped to the end of a line, where V8's coverage counts nothing, and a comment tells Istanbul to skip it.
    /// Returns the span that the function must take.
    fn mark_for_tests(&mut self, visit: impl FnOnce(&mut Self)) -> Span {
        self.unplaced = self.host.end_of_line(self.origin);
        visit(self);
        self.unplaced = DUMMY_SP;
        let span = Span::dummy_with_cmt();
        self.add_comment(span.lo, " istanbul ignore next ");
        span
    }

    /// SWC maps a closing brace to the column before the span's end, which V8's coverage would count.
    fn unplace_braces(&self, span: &mut Span) {
        if *span == self.unplaced {
            *span = DUMMY_SP;
        }
    }

    fn add_comment(&self, position: BytePos, text: &str) {
        let comment = Comment { kind: CommentKind::Block, span: DUMMY_SP, text: text.into() };
        self.host.comments.add_leading(position, comment);
    }

    fn mapping_at(&self, offset: usize) -> Option<&Mapping> {
        let mappings = &self.printed.mappings;
        let mapping = &mappings[last_starting_by(mappings, offset, |mapping| mapping.generated)?];
        (offset < mapping.generated + mapping.length).then_some(mapping)
    }

    fn source_span(&self, span: Span) -> Option<Span> {
        let Range { start, end } = range_of_span(span);
        let source = |mapping: &Mapping, offset| {
            mapping.source + if mapping.is_copy { offset - mapping.generated } else { 0 }
        };
        let source_start = source(self.mapping_at(start)?, start);
        let source_end = self.mapping_at(end.saturating_sub(1)).map_or(0, |mapping| source(mapping, end));
        Some(self.host.span(Range::new(source_start, source_end.max(source_start))))
    }

    fn hole(&self, expression: &Expr) -> Option<Expr> {
        let index: usize = expression.as_ident()?.sym.strip_prefix(self.placeholder)?.parse().ok()?;
        let hole = self.holes.get(index)?.clone();
        // Not every host repairs precedence after a plugin, and none would keep `${a?.b}.c` out of the chain.
        Some(if hole.is_ident() {
            hole
        } else {
            Expr::Paren(ParenExpr { span: DUMMY_SP, expr: Box::new(hole) })
        })
    }

    /// Other comments are dropped, but bundlers take orders from these: `import(/* webpackIgnore: true */ url)`.
    fn keep_orders(&mut self, callee: Span, argument: Option<&ExprOrSpread>) {
        let name = range_of_span(callee).of(&self.printed.text);
        let takes_orders =
            matches!(name, "import" | "require" | "require.resolve" | "Worker" | "SharedWorker" | "URL");
        let Some(argument) = argument.filter(|_| takes_orders) else { return };
        let Some(place) = self.source_span(argument.span()) else { return };
        let between = &self.printed.text[offset_of(callee.hi)..offset_of(argument.span_lo())];
        for (text, _) in between.split("/*").skip(1).filter_map(|rest| rest.split_once("*/")) {
            self.add_comment(place.lo, text);
            self.check_for_turbopack(argument.span(), |range| check_comment(text, &argument.expr, range));
        }
    }

    fn check_for_turbopack(&mut self, span: Span, check: impl FnOnce(Range) -> Result) {
        if self.host.is_turbopack
            && self.result.is_ok()
            && let Some(range) = self.source_span(span).and_then(|span| self.host.range(span))
        {
            self.result = check(range);
        }
    }

    fn is_pure(&mut self, span: Span) -> bool {
        let before = self.printed.text[..offset_of(span.lo)].trim_ascii_end();
        let comment =
            before.strip_suffix("*/").map(str::trim_ascii_end).and_then(|it| it.strip_suffix("__PURE__"));
        comment.is_some_and(|it| it.ends_with(['#', '@']))
            && std::mem::replace(&mut self.marked_pure, span.lo) != span.lo
    }
}

impl VisitMut for Adopter<'_> {
    noop_visit_mut_type!();

    fn visit_mut_span(&mut self, span: &mut Span) {
        *span = self.source_span(*span).unwrap_or(self.unplaced);
    }

    fn visit_mut_expr(&mut self, expression: &mut Expr) {
        if let Some(hole) = self.hole(expression) {
            return *expression = hole;
        }
        // Turbopack loses the comments that a plugin adds, but every host understands this span.
        let is_pure = matches!(expression, Expr::Call(CallExpr { span, .. }) | Expr::New(NewExpr { span, .. }) if self.is_pure(*span));
        expression.visit_mut_children_with(self);
        if let Expr::Call(CallExpr { span, .. }) | Expr::New(NewExpr { span, .. }) = expression
            && is_pure
        {
            *span = PURE_SP;
        }
    }

    fn visit_mut_bin_expr(&mut self, binary: &mut BinExpr) {
        binary.visit_mut_children_with(self);
        unmark_divisor(binary);
    }

    fn visit_mut_call_expr(&mut self, call: &mut CallExpr) {
        self.keep_orders(call.callee.span(), call.args.first());
        call.visit_mut_children_with(self);
    }

    fn visit_mut_new_expr(&mut self, new: &mut NewExpr) {
        self.keep_orders(new.callee.span(), new.args.iter().flatten().next());
        new.visit_mut_children_with(self);
    }

    fn visit_mut_ident(&mut self, name: &mut Ident) {
        self.visit_mut_span(&mut name.span);
        name.ctxt = generated();
    }

    fn visit_mut_stmt(&mut self, statement: &mut Stmt) {
        statement.visit_mut_children_with(self);
        match statement {
            Stmt::Labeled(LabeledStmt { label, .. })
            | Stmt::Break(BreakStmt { label: Some(label), .. })
            | Stmt::Continue(ContinueStmt { label: Some(label), .. }) => label.ctxt = SyntaxContext::empty(),
            Stmt::Switch(switch) => {
                switch.body_ctxt = generated();
                self.unplace_braces(&mut switch.span);
            }
            _ => {}
        }
    }

    fn visit_mut_function(&mut self, function: &mut Function) {
        function.ctxt = generated();
        function.visit_mut_children_with(self);
    }

    fn visit_mut_arrow_expr(&mut self, arrow: &mut ArrowExpr) {
        arrow.ctxt = generated();
        if self.needs_test_marks() && self.is_wholly_generated(arrow.span) {
            arrow.span = self.mark_for_tests(|adopter| arrow.visit_mut_children_with(adopter));
        } else {
            arrow.visit_mut_children_with(self);
        }
    }

    fn visit_mut_fn_decl(&mut self, declaration: &mut FnDecl) {
        if self.needs_test_marks() && self.is_generated_declaration(declaration) {
            declaration.function.span =
                self.mark_for_tests(|adopter| declaration.visit_mut_children_with(adopter));
        } else {
            declaration.visit_mut_children_with(self);
        }
    }

    fn visit_mut_constructor(&mut self, constructor: &mut Constructor) {
        constructor.ctxt = generated();
        constructor.visit_mut_children_with(self);
    }

    fn visit_mut_function_body(&mut self, body: &mut FunctionBody) {
        for directive in body.stmts.iter().map_while(|it| it.as_expr()?.expr.as_lit()?.as_str()) {
            let text = directive.value.as_str().unwrap_or_default();
            self.check_for_turbopack(directive.span, |range| check_directive(text, range));
        }
        body.visit_mut_children_with(self);
        self.unplace_braces(&mut body.span);
    }

    fn visit_mut_object_lit(&mut self, object: &mut ObjectLit) {
        object.visit_mut_children_with(self);
        self.unplace_braces(&mut object.span);
    }

    fn visit_mut_block_stmt(&mut self, block: &mut BlockStmt) {
        block.ctxt = generated();
        block.visit_mut_children_with(self);
        self.unplace_braces(&mut block.span);
    }
}
