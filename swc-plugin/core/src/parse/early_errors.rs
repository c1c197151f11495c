//! The mistakes that Babel's parser refuses and SWC's lets through. The reference's file does the reverse.

use swc_core::common::Spanned;
use swc_core::ecma::ast::*;

use super::modifier_lines::{check_modifier_lines, modifiers_start};
use super::tokens::{TokenKind, tokenize};
use crate::memory::{Map, Text};
use crate::module::children::{Key, for_each_child, for_each_parameter};
use crate::module::declarations::for_each_bound_name;
use crate::module::parse_source::ParserError;
use crate::module::tree::{Node, function_of, is_type_only, name_of, offset_of, range_of, unwrap};

pub fn check_early_errors(text: Text, root: Node) -> Result<(), ParserError> {
    let mut checker = Checker { text, ..Checker::default() };
    checker.check_spaces();
    checker.check(root, Key::Other, Super::Refused);
    checker.first_error.map_or(Ok(()), Err)
}

/// What may be done with `super` at some place.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Super {
    Refused,
    Accessed,
    Called,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Binding {
    /// `let`, `const`, `class`, or a function in a block: it shares its name with nothing.
    Lexical,
    /// `var`, a parameter, or a function at the top of another.
    Shared,
}

#[derive(Default)]
struct Scope {
    names: Map<Text, Binding>,
    holds_variables: bool,
}

#[derive(Default)]
struct Checker {
    text: Text,
    scopes: Vec<Scope>,
    private_names: Vec<Text>,
    is_in_subclass: bool,
    is_in_async: bool,
    first_error: Option<ParserError>,
}

fn is_named(key: &PropName, name: &str) -> bool {
    key.as_ident().is_some_and(|key| key.sym == name) || key.as_str().is_some_and(|key| key.value == name)
}

impl Checker {
    fn refuse(&mut self, offset: usize, reason: &[&str]) {
        self.first_error.get_or_insert_with(|| ParserError { reason: reason.concat(), offset });
    }

    /// SWC's lexer takes U+0085 for white space, which JavaScript does not.
    fn check_spaces(&mut self) {
        if !self.text.contains('\u{85}') {
            return;
        }
        for token in tokenize(self.text, 0).filter(|token| token.kind == TokenKind::Word) {
            if let Some(index) = token.text.find('\u{85}') {
                self.refuse(token.range.start + index, &["Unexpected character U+0085"]);
            }
        }
    }

    fn check(&mut self, node: Node, key: Key, allowed: Super) {
        if matches!(node, Node::Identifier(..)) || is_type_only(node) {
            return;
        }
        self.check_node(node, key, allowed);
        let (scopes, private_names) = (self.scopes.len(), self.private_names.len());
        let outside = (self.is_in_subclass, self.is_in_async);
        self.open(node, key);
        let inside = match node {
            Node::FunctionDeclaration(..) | Node::FunctionExpression(..) => Super::Refused,
            Node::ClassMember(ClassMember::Constructor(_)) if self.is_in_subclass => Super::Called,
            Node::ClassMember(_) | Node::ObjectMethod(..) => Super::Accessed,
            _ => allowed,
        };
        for_each_child(node, &mut |child, key| {
            let key = if matches!(node, Node::CatchClause(_)) { Key::Id } else { key };
            self.check(child, key, if key == Key::Name { allowed } else { inside });
        });
        (self.is_in_subclass, self.is_in_async) = outside;
        self.scopes.truncate(scopes);
        self.private_names.truncate(private_names);
    }

    fn check_node(&mut self, node: Node, key: Key, allowed: Super) {
        match node {
            Node::Super(span) if key == Key::Callee && allowed < Super::Called => {
                self.refuse(
                    offset_of(span.lo),
                    &["`super()` is only valid in the constructor of a subclass"],
                );
            }
            Node::Super(span) if allowed < Super::Accessed => {
                self.refuse(offset_of(span.lo), &["`super` is only valid in a method"]);
            }
            Node::Member(MemberExpr { prop: MemberProp::PrivateName(private), .. })
            | Node::Expression(Expr::PrivateName(private))
                if !self.private_names.contains(&&*private.name) =>
            {
                self.refuse(
                    offset_of(private.span.lo),
                    &["Private name #", &private.name, " is not defined"],
                );
            }
            Node::Expression(Expr::Unary(UnaryExpr { op: UnaryOp::Delete, arg, span }))
                if name_of(unwrap(arg.into())).is_some() =>
            {
                self.refuse(offset_of(span.lo), &["Only a property can be deleted"]);
            }
            Node::Expression(Expr::New(NewExpr { callee, span, .. }))
                if callee.as_call().is_some_and(|it| it.callee.is_import()) =>
            {
                self.refuse(offset_of(span.lo), &["`import(…)` is not a constructor"]);
            }
            Node::ClassMember(
                ClassMember::Method(ClassMethod { is_static: true, key, .. })
                | ClassMember::ClassProp(ClassProp { is_static: true, key, .. }),
            ) if is_named(key, "prototype") => {
                self.refuse(offset_of(key.span_lo()), &["A static member cannot be named `prototype`"]);
            }
            Node::ClassMember(member @ ClassMember::Method(method)) => {
                self.check_modifiers(member, &method.key)
            }
            Node::Statement(Stmt::ForOf(ForOfStmt { is_await: true, span, .. })) if !self.is_in_async => {
                self.refuse(offset_of(span.lo), &["`for await` is only valid in an async function"]);
            }
            Node::Expression(Expr::Object(object)) => self.check_object(object),
            Node::ObjectPattern(ObjectPat { props, .. }) => {
                props
                    .iter()
                    .filter_map(ObjectPatProp::as_assign)
                    .for_each(|it| self.check_shorthand(&it.key));
            }
            Node::Variables(VarDecl { kind: VarDeclKind::Var, decls, .. }) => {
                decls.iter().for_each(|declarator| self.declare((&declarator.name).into(), Binding::Shared));
            }
            Node::Variables(VarDecl { decls, .. }) | Node::Using(UsingDecl { decls, .. }) => {
                decls.iter().for_each(|declarator| self.declare((&declarator.name).into(), Binding::Lexical));
            }
            Node::ClassDeclaration(Some(name), _) => {
                self.declare(Node::Identifier(name, None), Binding::Lexical)
            }
            Node::FunctionDeclaration(Some(name), _) => {
                let is_at_top = self.scopes.last().is_some_and(|scope| scope.holds_variables);
                let binding = if is_at_top { Binding::Shared } else { Binding::Lexical };
                self.declare(Node::Identifier(name, None), binding);
            }
            _ => {}
        }
    }

    fn check_modifiers(&mut self, method: &ClassMember, key: &PropName) {
        let start = modifiers_start(method);
        if tokenize(&self.text[..offset_of(key.span_lo())], start).any(|token| token.text == "accessor") {
            self.refuse(start, &["Only a field can be an `accessor`"]);
        }
    }

    fn check_shorthand(&mut self, name: &Ident) {
        if name.is_reserved() || name.is_reserved_in_strict_mode(true) {
            self.refuse(offset_of(name.span.lo), &["Unexpected keyword '", &name.sym, "'"]);
        }
    }

    fn check_object(&mut self, object: &ObjectLit) {
        let mut has_prototype = false;
        for property in object.props.iter().filter_map(PropOrSpread::as_prop) {
            let sets_prototype =
                property.as_key_value().is_some_and(|property| is_named(&property.key, "__proto__"));
            if let Some(name) = property.as_shorthand() {
                self.check_shorthand(name);
            } else if property.is_assign() {
                self.refuse(offset_of(property.span_lo()), &["Write `name: value` in an object literal"]);
            } else if sets_prototype && has_prototype {
                self.refuse(offset_of(property.span_lo()), &["`__proto__` is given twice"]);
            }
            has_prototype |= sets_prototype;
        }
    }

    /// A function shares one scope with its body here, and so does a catch clause.
    fn open(&mut self, node: Node, key: Key) {
        match node {
            Node::ClassDeclaration(_, class) | Node::ClassExpression(_, class) => {
                if let Err(error) = check_modifier_lines(self.text, class) {
                    self.first_error.get_or_insert(error);
                }
                self.is_in_subclass = class.super_class.is_some();
                self.private_names.extend(class.body.iter().filter_map(|member| match member {
                    ClassMember::PrivateMethod(PrivateMethod { key, .. })
                    | ClassMember::PrivateProp(PrivateProp { key, .. }) => Some(&*key.name),
                    _ => None,
                }));
            }
            Node::Block(_) if key == Key::Id => {}
            Node::Program(_)
            | Node::Block(_)
            | Node::NamespaceBody(_)
            | Node::Statement(Stmt::For(_) | Stmt::ForIn(_) | Stmt::ForOf(_) | Stmt::Switch(_)) => {
                self.scopes.push(Scope::default());
            }
            Node::CatchClause(clause) => {
                self.scopes.push(Scope::default());
                clause.param.iter().for_each(|parameter| self.declare_parameter(parameter.into()));
            }
            _ if matches!(node, Node::Arrow(_) | Node::ClassMember(_)) || function_of(node).is_some() => {
                self.is_in_async = matches!(node, Node::Arrow(ArrowExpr { is_async: true, .. }))
                    || function_of(node).is_some_and(|function| function.is_async);
                self.scopes.push(Scope { holds_variables: true, ..Scope::default() });
                for_each_parameter(node, &mut |parameter| self.declare_parameter(parameter));
            }
            _ => {}
        }
    }

    fn declare_parameter(&mut self, pattern: Node) {
        self.declare(pattern, Binding::Lexical);
        if let Some(scope) = self.scopes.last_mut() {
            for_each_bound_name(pattern, &mut |name, _| _ = scope.names.insert(name, Binding::Shared));
        }
    }

    fn declare(&mut self, pattern: Node, binding: Binding) {
        for_each_bound_name(pattern, &mut |name, identifier| {
            if name == "this" {
                self.refuse(range_of(identifier).start, &["`this` cannot name a variable"]);
            }
            let mut clashes = false;
            for scope in self.scopes.iter_mut().rev() {
                let previous = scope.names.insert(name, binding);
                clashes |= previous.is_some_and(|it| it == Binding::Lexical || binding == Binding::Lexical);
                if binding == Binding::Lexical || scope.holds_variables {
                    break;
                }
            }
            if clashes {
                self.refuse(
                    range_of(identifier).start,
                    &["Identifier '", name, "' has already been declared"],
                );
            }
        });
    }
}
