use swc_core::common::{Span, Spanned};
use swc_core::ecma::ast::*;

use super::template::{Template, fail_at};
use super::tokens::{Token, byte_at, is_space, skip_trivia, tokenize};
use crate::diagnostics::error::{ErrorCode, Result};
use crate::diagnostics::range::Range;
use crate::memory::Text;
use crate::module::children::Key;
use crate::module::imports::is_in_statement_list;
use crate::module::tree::{
    Node, Wrapper, annotation_of, function_of, is_type_only, offset_of, range_of, range_of_span,
};
use crate::module::walk::Path;
use crate::patterns::is_word_character;

/// Replaces a range of a template's text. An edit inside another one's range is ignored.
#[derive(Clone, Copy)]
pub struct Edit {
    pub range: Range,
    pub text: Text,
}

const MODIFIERS: [&str; 5] = ["public", "private", "protected", "readonly", "override"];

fn ends_in_semicolon(node: Node) -> bool {
    use Stmt::*;
    matches!(
        node,
        Node::Variables(_)
            | Node::Using(_)
            | Node::ClassMember(ClassMember::ClassProp(_) | ClassMember::PrivateProp(_))
            | Node::Statement(
                Expr(_) | Return(_) | Throw(_) | Break(_) | Continue(_) | Debugger(_) | DoWhile(_)
            )
    )
}

/// Adds the edits that turn this one node of a member from TypeScript into JavaScript.
pub fn erase_types(template: &Template, path: &Path, edits: &mut Vec<Edit>) -> Result {
    if !is_type_only(path.node) {
        refuse_runtime_syntax(template, path)?;
    }
    Eraser { text: template.text, edits }.erase_node(path);
    Ok(())
}

fn refuse_runtime_syntax(template: &Template, path: &Path) -> Result {
    const DECORATED: &str = "a class with decorators or auto-accessors";
    let what = match path.node {
        Node::Enum(_) => "an enum",
        Node::Namespace(_) => "a namespace",
        Node::ParameterProperty(_) => "a parameter property",
        Node::Decorator(_) if path.key == Key::ParameterDecorators || is_in_nested_node(path) => DECORATED,
        Node::ClassMember(ClassMember::AutoAccessor(_)) => DECORATED,
        _ => return Ok(()),
    };
    fail_at(template, ErrorCode::TypescriptWithRuntime, range_of(path.node), &[("what", what)])
}

/// Whether the node's parent is something other than the member itself.
fn is_in_nested_node(path: &Path) -> bool {
    path.parent.is_some_and(|parent| parent.parent.is_some())
}

/// The annotations, type parameters and type arguments that the node itself holds.
fn types_of(node: Node) -> [Option<Span>; 2] {
    fn span(types: &Option<Box<impl Spanned>>) -> Option<Span> {
        types.as_ref().map(Spanned::span)
    }
    match node {
        Node::ClassDeclaration(_, class) | Node::ClassExpression(_, class) => {
            [span(&class.type_params), span(&class.super_type_params)]
        }
        Node::ClassMember(
            ClassMember::ClassProp(ClassProp { type_ann, .. })
            | ClassMember::PrivateProp(PrivateProp { type_ann, .. }),
        ) => [span(type_ann), None],
        Node::Call(CallExpr { type_args, .. })
        | Node::OptionalCall(OptCall { type_args, .. }, _)
        | Node::Expression(
            Expr::New(NewExpr { type_args, .. }) | Expr::TaggedTpl(TaggedTpl { type_params: type_args, .. }),
        ) => [span(type_args), None],
        Node::Wrapper(Wrapper::Instantiation(arguments), ..) => [Some(arguments.span), None],
        _ => match function_of(node) {
            Some(function) => [span(&function.type_params), span(&function.return_type)],
            None => [annotation_of(node).map(|annotation| annotation.span), None],
        },
    }
}

struct Eraser<'a> {
    text: Text,
    edits: &'a mut Vec<Edit>,
}

impl Eraser<'_> {
    fn replace(&mut self, start: usize, end: usize, text: Text) {
        self.edits.push(Edit { range: Range::new(start, end), text });
    }

    fn erase(&mut self, start: usize, end: usize) {
        self.replace(start, end, "");
    }

    /// Erases, but keeps the two sides from running together, as they would in `a!in b`, `1!.c` and `/d/!/e`.
    fn erase_between(&mut self, start: usize, end: usize) {
        let would_join = match (self.text[..start].chars().next_back(), byte_at(self.text, end)) {
            (Some('0'..='9'), Some(b'.')) | (Some('/'), Some(b'/' | b'*')) => true,
            (Some(before), Some(after)) => !is_space(before) && is_word_character(after),
            _ => false,
        };
        self.replace(start, end, if would_join { " " } else { "" });
    }

    fn tokens_between(&self, start: usize, end: usize) -> impl Iterator<Item = Token> + use<> {
        tokenize(self.text, start).take_while(move |token| token.range.start < end)
    }

    fn erase_node(&mut self, path: &Path) {
        let (node, text) = (path.node, self.text);
        let Range { start, end } = range_of(node);
        if is_type_only(node) {
            // `if (x) declare const y: T` must keep a statement.
            let is_in_list = is_in_statement_list(path) || matches!(node, Node::ClassMember(_));
            return self.replace(start, end, if is_in_list { "" } else { ";" });
        }

        // A later edit could join two lines, as in `a as T ⏎ (b)` or `a ⏎ ${b + c}.d()`.
        let is_in_loop_head = matches!(path.key, Key::Init | Key::Left);
        if ends_in_semicolon(node)
            && path.parent.is_some()
            && !is_in_loop_head
            && byte_at(text, end - 1) != Some(b';')
        {
            self.replace(end, end, ";");
        }

        match node {
            Node::Wrapper(Wrapper::As, _, expression) => {
                // `a + b as T * c` means `(a + b) * c`, and `-a as T ** b` means `(-a) ** b`.
                let expression_end = offset_of(expression.span_hi());
                if !expression.is_bin() && !text[skip_trivia(text, end)..].starts_with("**") {
                    return self.erase_between(expression_end, end);
                }
                self.replace(start, start, "(");
                self.replace(expression_end, end, ")");
            }
            Node::Wrapper(Wrapper::TypeAssertion, _, expression) => {
                self.replace(start, offset_of(expression.span_lo()), "(");
                self.replace(end, end, ")");
            }
            Node::Wrapper(Wrapper::NonNull, ..) => self.erase_between(end - 1, end),
            Node::Declarator(declarator) if declarator.definite => self.erase_mark((&declarator.name).into()),
            // A member's own `this` parameter becomes its receiver; that of a nested function is only a type.
            Node::ThisParameter(_) if is_in_nested_node(path) => {
                let next = skip_trivia(text, end);
                let has_comma = byte_at(text, next) == Some(b',');
                return self.erase(start, if has_comma { skip_trivia(text, next + 1) } else { end });
            }
            Node::Identifier(Ident { optional: true, .. }, _)
            | Node::ArrayPattern(ArrayPat { optional: true, .. })
            | Node::ObjectPattern(ObjectPat { optional: true, .. })
                if path.key == Key::Params =>
            {
                self.erase_mark(node);
            }
            Node::Arrow(arrow) => self.erase_arrow_types(arrow),
            Node::ClassDeclaration(_, class) | Node::ClassExpression(_, class) => {
                self.erase_class_heading(class)
            }
            Node::ClassMember(member) => self.erase_member_heading(member),
            _ => {}
        }

        for Range { start, end } in types_of(node).into_iter().flatten().map(range_of_span) {
            self.erase_between(start, end);
        }
    }

    /// No line break may be left after `return` or `async`, nor before `=>`.
    fn erase_arrow_types(&mut self, arrow: &'static ArrowExpr) {
        let type_parameters = arrow.type_params.as_ref().map(|types| range_of_span(types.span));
        if let Some(Range { start, end }) = type_parameters {
            self.erase(start, skip_trivia(self.text, end));
        }
        let Some(return_type) = &arrow.return_type else { return };
        let last = arrow.params.last().map(|parameter| range_of(parameter.into())).or(type_parameters);
        let from = last.map_or(offset_of(arrow.span.lo), |last| last.end);
        if let Some(parenthesis) = tokenize(self.text, from).find(|token| token.text == ")") {
            self.erase(parenthesis.range.end, offset_of(return_type.span.hi));
        }
    }

    /// Erases the `?` or `!` after a binding. With no annotation, the parser may leave the mark out of its range.
    fn erase_mark(&mut self, binding: Node) {
        let range = range_of(binding);
        let end = annotation_of(binding).map_or(range.end, |annotation| offset_of(annotation.span.lo));
        let last = self.tokens_between(range.start, end).last().filter(|last| matches!(last.text, "?" | "!"));
        if let Some(mark) = last.or_else(|| tokenize(self.text, end).next()) {
            self.erase(mark.range.start, mark.range.end);
        }
    }

    fn erase_class_heading(&mut self, class: &Class) {
        let start = offset_of(class.span.lo);
        if self.text[start..].starts_with("abstract") {
            self.erase(start, skip_trivia(self.text, start + "abstract".len()));
        }
        if let (Some(first), Some(last)) = (class.implements.first(), class.implements.last())
            && let Some(keyword) = self.tokens_between(start, offset_of(first.span.lo)).last()
        {
            self.erase(keyword.range.start, offset_of(last.span.hi));
        }
    }

    fn erase_member_heading(&mut self, member: &ClassMember) {
        let key = range_of_span(match member {
            ClassMember::Constructor(Constructor { key, .. })
            | ClassMember::Method(ClassMethod { key, .. })
            | ClassMember::ClassProp(ClassProp { key, .. }) => key.span(),
            ClassMember::PrivateMethod(PrivateMethod { key, .. })
            | ClassMember::PrivateProp(PrivateProp { key, .. }) => key.span,
            _ => return,
        });
        for token in self.tokens_between(offset_of(member.span_lo()), key.start) {
            if MODIFIERS.contains(&token.text) {
                self.erase(token.range.start, skip_trivia(self.text, token.range.end));
            }
        }
        let after_key = skip_trivia(self.text, key.end);
        if matches!(byte_at(self.text, after_key), Some(b'?' | b'!')) {
            self.erase(after_key, after_key + 1);
        }
    }
}
