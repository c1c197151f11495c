//! Gives each generated identifier the context of the binding that its name reaches lexically.
//!
//! SWC's own resolver cannot do this: it ignores bindings that already have a context, and the host's
//! contexts cannot be cleared and recomputed, because earlier passes rely on them to keep equal names apart.

use rustc_hash::{FxHashMap, FxHashSet};
use swc_core::common::{DUMMY_SP, Mark, Span, SyntaxContext};
use swc_core::ecma::ast::*;
use swc_core::ecma::atoms::Atom;
use swc_core::ecma::visit::{VisitMut, VisitMutWith, noop_visit_mut_type};

use crate::declarations::{
    Declare, declare_block, declare_function_body, declare_item, declare_pattern, declare_program,
    loop_variables,
};
use crate::namespaces::Namespace;

/// Stands on generated identifiers until they are resolved. The host never hands out this number.
pub fn generated() -> SyntaxContext {
    SyntaxContext::from_u32(u32::MAX)
}

pub struct Resolved {
    /// The imports that generated code names and that nothing declares any more, each with the context that its
    /// binding must have.
    pub stripped: FxHashMap<Atom, SyntaxContext>,
    /// The names in template text that no function or block around them declares in the host's tree.
    pub outer_names: Vec<(Atom, Span)>,
}

pub fn resolve(
    program: &mut Program,
    unresolved_mark: Mark,
    module: &Namespace,
    imports: FxHashSet<Atom>,
) -> Resolved {
    let mut top_level = TopLevelContext::default();
    declare_program(program, &mut top_level);
    let top_level = if top_level.0 == SyntaxContext::empty() { fresh_context() } else { top_level.0 };
    let mut resolver = Resolver {
        unresolved: SyntaxContext::empty().apply_mark(unresolved_mark),
        top_level,
        imports,
        stripped: FxHashMap::default(),
        outer_names: Vec::new(),
        depth: 0,
        has_namespaces: !module.children.is_empty(),
        namespace: module,
        opening_namespace: None,
        bindings: FxHashMap::default(),
        shadowed: Vec::new(),
        scope: top_level,
    };
    declare_program(program, &mut resolver);
    program.visit_mut_with(&mut resolver);
    Resolved { stripped: resolver.stripped, outer_names: resolver.outer_names }
}

fn fresh_context() -> SyntaxContext {
    SyntaxContext::empty().apply_mark(Mark::new())
}

#[derive(Clone)]
enum Binding {
    Variable {
        context: SyntaxContext,
        is_local: bool,
    },
    /// Exported from a namespace, so that the TypeScript strip made it a property of this object.
    PropertyOf(Ident),
}

struct Resolver<'a> {
    unresolved: SyntaxContext,
    top_level: SyntaxContext,
    imports: FxHashSet<Atom>,
    stripped: FxHashMap<Atom, SyntaxContext>,
    outer_names: Vec<(Atom, Span)>,
    /// The number of open scopes below the top level.
    depth: usize,
    has_namespaces: bool,
    namespace: &'a Namespace,
    /// The parameter of the function that comes next, if that function is a compiled namespace.
    opening_namespace: Option<Ident>,
    bindings: FxHashMap<Atom, Binding>,
    /// What each declaration of the open scopes replaced, to put back when its scope ends.
    shadowed: Vec<(Atom, Option<Binding>)>,
    /// The innermost scope's context; empty until something needs one.
    scope: SyntaxContext,
}

impl Declare for Resolver<'_> {
    fn declare(&mut self, name: &Ident) {
        let is_local = self.depth > 0;
        if name.ctxt == generated() {
            let context = self.scope_context();
            self.bind(&name.sym, Binding::Variable { context, is_local });
        } else if !(is_made_up(name) && self.bindings.contains_key(&name.sym)) {
            self.bind(&name.sym, Binding::Variable { context: name.ctxt, is_local });
        }
    }
}

/// Such as another pass's `_ref`, which must not capture a `_ref` that the user wrote.
fn is_made_up(name: &Ident) -> bool {
    name.span.is_dummy() && name.sym.starts_with('_')
}

impl Resolver<'_> {
    fn bind(&mut self, name: &Atom, binding: Binding) {
        let previous = self.bindings.insert(name.clone(), binding);
        self.shadowed.push((name.clone(), previous));
    }

    fn scope_context(&mut self) -> SyntaxContext {
        if self.scope == SyntaxContext::empty() {
            self.scope = fresh_context();
        }
        self.scope
    }

    /// Opens the scope of a node that has `context`, and returns the context that the node should have.
    fn within(&mut self, context: SyntaxContext, visit: impl FnOnce(&mut Self)) -> SyntaxContext {
        let outer = self.enter(context);
        visit(self);
        self.leave(outer)
    }

    fn enter(&mut self, context: SyntaxContext) -> (SyntaxContext, usize) {
        let outer = (self.scope, self.shadowed.len());
        self.scope = context;
        self.depth += 1;
        if context == generated() {
            // The minifier tells scopes apart by context, so even one that declares nothing needs its own.
            self.scope = fresh_context();
        }
        outer
    }

    fn leave(&mut self, (outer, declared): (SyntaxContext, usize)) -> SyntaxContext {
        for (name, previous) in self.shadowed.drain(declared..).rev() {
            match previous {
                Some(binding) => self.bindings.insert(name, binding),
                None => self.bindings.remove(&name),
            };
        }
        self.depth -= 1;
        std::mem::replace(&mut self.scope, outer)
    }

    fn within_unnamed_scope(&mut self, visit: impl FnOnce(&mut Self)) {
        self.within(SyntaxContext::empty(), visit);
    }

    fn bind_members(&mut self, object: &Ident) {
        for member in &self.namespace.exports {
            self.bind(member, Binding::PropertyOf(object.clone()));
        }
    }

    /// A namespace that is still TypeScript, as it is under `runPluginFirst`.
    fn visit_namespace(&mut self, name: &Ident, body: &mut TsNamespaceBody) {
        let outer = self.namespace;
        let Some(namespace) = outer.children.get(&name.sym) else { return };
        self.namespace = namespace;
        self.within_unnamed_scope(|resolver| {
            resolver.bind_members(name);
            if let TsNamespaceBody::TsModuleBlock(block) = body {
                block.body.iter().for_each(|item| declare_item(item, resolver));
                block.body.visit_mut_with(resolver);
            } else if let TsNamespaceBody::TsNamespaceDecl(dotted) = body {
                resolver.visit_namespace(&dotted.id, &mut dotted.body);
            }
        });
        self.namespace = outer;
    }

    fn as_namespace_member(&self, name: &Ident) -> Option<MemberExpr> {
        if !self.has_namespaces || name.ctxt != generated() {
            return None;
        }
        let Binding::PropertyOf(object) = self.bindings.get(&name.sym)? else { return None };
        Some(MemberExpr {
            span: name.span,
            obj: Box::new(Expr::Ident(Ident { span: DUMMY_SP, ..object.clone() })),
            prop: MemberProp::Ident(IdentName::new(name.sym.clone(), name.span)),
        })
    }
}

/// The host's top-level context, which it does not pass to plugins, read off one of the user's bindings.
#[derive(Default)]
struct TopLevelContext(SyntaxContext);

impl Declare for TopLevelContext {
    fn declare(&mut self, name: &Ident) {
        if self.0 == SyntaxContext::empty() && name.ctxt != generated() && !name.span.is_dummy() {
            self.0 = name.ctxt;
        }
    }
}

impl VisitMut for Resolver<'_> {
    noop_visit_mut_type!();

    fn visit_mut_function(&mut self, function: &mut Function) {
        function.decorators.visit_mut_with(self);
        function.ctxt = self.within(function.ctxt, |resolver| {
            function.params.iter().for_each(|parameter| declare_pattern(&parameter.pat, resolver));
            function.params.visit_mut_with(resolver);
            if let Some(object) = resolver.opening_namespace.take() {
                resolver.bind_members(&object);
            }
            function.body.visit_mut_with(resolver);
        });
    }

    fn visit_mut_call_expr(&mut self, call: &mut CallExpr) {
        let outer = self.namespace;
        if let Some((object, namespace)) = outer.compiled_as(call) {
            self.opening_namespace = Some(object.clone());
            self.namespace = namespace;
        }
        call.visit_mut_children_with(self);
        self.namespace = outer;
    }

    fn visit_mut_ts_module_decl(&mut self, namespace: &mut TsModuleDecl) {
        if let (TsModuleName::Ident(name), Some(body)) = (&namespace.id, &mut namespace.body) {
            self.visit_namespace(name, body);
        }
    }

    fn visit_mut_arrow_expr(&mut self, arrow: &mut ArrowExpr) {
        arrow.ctxt = self.within(arrow.ctxt, |resolver| {
            arrow.params.iter().for_each(|parameter| declare_pattern(parameter, resolver));
            arrow.visit_mut_children_with(resolver);
        });
    }

    fn visit_mut_constructor(&mut self, constructor: &mut Constructor) {
        constructor.ctxt = self.within(constructor.ctxt, |resolver| {
            for parameter in constructor.params.iter().filter_map(ParamOrTsParamProp::as_param) {
                declare_pattern(&parameter.pat, resolver);
            }
            constructor.visit_mut_children_with(resolver);
        });
    }

    fn visit_mut_function_body(&mut self, body: &mut FunctionBody) {
        declare_function_body(&body.stmts, self);
        body.visit_mut_children_with(self);
    }

    fn visit_mut_static_block(&mut self, block: &mut StaticBlock) {
        block.body.ctxt = self.within(block.body.ctxt, |resolver| {
            declare_function_body(&block.body.stmts, resolver);
            block.body.stmts.visit_mut_with(resolver);
        });
    }

    fn visit_mut_block_stmt(&mut self, block: &mut BlockStmt) {
        block.ctxt = self.within(block.ctxt, |resolver| {
            declare_block(&block.stmts, resolver);
            block.stmts.visit_mut_with(resolver);
        });
    }

    fn visit_mut_switch_stmt(&mut self, switch: &mut SwitchStmt) {
        switch.discriminant.visit_mut_with(self);
        switch.body_ctxt = self.within(switch.body_ctxt, |resolver| {
            switch.cases.iter().for_each(|case| declare_block(&case.cons, resolver));
            switch.cases.visit_mut_with(resolver);
        });
    }

    fn visit_mut_catch_clause(&mut self, clause: &mut CatchClause) {
        clause.body.ctxt = self.within(clause.body.ctxt, |resolver| {
            clause.param.iter().for_each(|parameter| declare_pattern(parameter, resolver));
            clause.param.visit_mut_with(resolver);
            declare_block(&clause.body.stmts, resolver);
            clause.body.stmts.visit_mut_with(resolver);
        });
    }

    fn visit_mut_stmt(&mut self, statement: &mut Stmt) {
        match loop_variables(statement) {
            [] => statement.visit_mut_children_with(self),
            variables => {
                let outer = self.enter(SyntaxContext::empty());
                variables.iter().for_each(|variable| declare_pattern(&variable.name, self));
                statement.visit_mut_children_with(self);
                self.leave(outer);
            }
        }
    }

    fn visit_mut_fn_expr(&mut self, function: &mut FnExpr) {
        self.within_unnamed_scope(|resolver| {
            function.ident.iter().for_each(|name| resolver.declare(name));
            function.visit_mut_children_with(resolver);
        });
    }

    fn visit_mut_class_expr(&mut self, class: &mut ClassExpr) {
        self.within_unnamed_scope(|resolver| {
            class.ident.iter().for_each(|name| resolver.declare(name));
            class.visit_mut_children_with(resolver);
        });
    }

    fn visit_mut_expr(&mut self, expression: &mut Expr) {
        match expression.as_ident().and_then(|name| self.as_namespace_member(name)) {
            Some(member) => *expression = Expr::Member(member),
            None => expression.visit_mut_children_with(self),
        }
    }

    fn visit_mut_simple_assign_target(&mut self, target: &mut SimpleAssignTarget) {
        match target.as_ident().and_then(|name| self.as_namespace_member(name)) {
            Some(member) => *target = SimpleAssignTarget::Member(member),
            None => target.visit_mut_children_with(self),
        }
    }

    fn visit_mut_pat(&mut self, pattern: &mut Pat) {
        match pattern.as_ident().and_then(|name| self.as_namespace_member(name)) {
            Some(member) => *pattern = Pat::Expr(member.into()),
            None => pattern.visit_mut_children_with(self),
        }
    }

    fn visit_mut_prop(&mut self, property: &mut Prop) {
        if let Prop::Shorthand(name) = property
            && let Some(member) = self.as_namespace_member(name)
        {
            *property = Prop::KeyValue(KeyValueProp { key: name.clone().into(), value: member.into() });
        }
        property.visit_mut_children_with(self);
    }

    fn visit_mut_object_pat_prop(&mut self, property: &mut ObjectPatProp) {
        if let ObjectPatProp::Assign(AssignPatProp { span, key, value }) = property
            && let Some(member) = self.as_namespace_member(key)
        {
            let left = Box::new(Pat::Expr(member.into()));
            let value = match value.take() {
                Some(right) => Box::new(Pat::Assign(AssignPat { span: *span, left, right })),
                None => left,
            };
            *property = ObjectPatProp::KeyValue(KeyValuePatProp { key: key.id.clone().into(), value });
        }
        property.visit_mut_children_with(self);
    }

    fn visit_mut_ident(&mut self, name: &mut Ident) {
        if name.ctxt == generated() {
            let binding = self.bindings.get(&name.sym);
            if !name.span.is_dummy()
                && matches!(binding, None | Some(Binding::Variable { is_local: false, .. }))
            {
                self.outer_names.push((name.sym.clone(), name.span));
            }
            name.ctxt = match binding {
                Some(Binding::Variable { context, .. }) => *context,
                _ if self.imports.contains(&name.sym) => {
                    *self.stripped.entry(name.sym.clone()).or_insert(self.top_level)
                }
                _ => self.unresolved,
            };
        }
    }
}
