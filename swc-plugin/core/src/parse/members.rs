use swc_core::common::Spanned;
use swc_core::ecma::ast::{self, *};

use super::static_constructors::spells_constructor;
use super::template::{Template, fail_at, text_of};
use super::uses::{Uses, read_uses};
use crate::diagnostics::error::{ErrorCode, Result};
use crate::diagnostics::range::Range;
use crate::memory::Text;
use crate::module::tree::{Node, annotation_of, name_of, range_of, range_of_span, string_of, unwrap};

pub struct Decorator {
    /// Empty unless it is `@name` or `@name(…)`.
    pub name: Text,
    /// Set for `@name("text")`.
    pub argument: Option<Text>,
    /// Set for `@name(…)`: each argument, if it is a string.
    pub strings: Option<Vec<Option<Text>>>,
    pub range: Range,
}

pub struct Member {
    /// "field" or "method".
    pub kind: Text,
    pub name: Text,
    pub name_range: Range,
    pub range: Range,
    /// Of "static", "private", "protected", "abstract" and "declare".
    pub modifiers: Vec<Text>,
    pub decorators: Vec<Decorator>,
    /// The field's type or the method's return type, without the colon.
    pub annotation: Option<Range>,
    pub uses: Uses,

    // Of a field.
    pub is_optional: bool,
    /// Whether the annotation is one literal, as in `x: 10`.
    pub has_literal_type: bool,
    pub value: Option<FieldValue>,
    /// The `T` of `x = … as T`.
    pub assertion: Option<Range>,

    // Of a method.
    pub is_async: bool,
    pub is_generator: bool,
    pub parameters: Vec<Parameter>,
    /// Unset for an abstract method and for the signature of an overload.
    pub body: Option<Range>,
}

impl Member {
    pub fn is_method(&self) -> bool {
        self.kind == "method"
    }

    pub fn has(&self, modifier: &str) -> bool {
        self.modifiers.contains(&modifier)
    }
}

/// A `Constant` is a primitive literal and an `Empty` is `[]` or `{}`: both mean the same in any scope.
#[derive(Clone, Copy)]
pub enum FieldValue {
    Constant(Range),
    Empty(Range),
    Computed(Range),
}

pub struct Parameter {
    /// Unset for a pattern.
    pub name: Option<Text>,
    pub range: Range,
    pub annotation: Option<Range>,
    pub is_rest: bool,
}

pub fn read_member(template: &Template, node: &'static ClassMember) -> Result<Member> {
    let (name, name_range) = read_name(template, node)?;
    if name == "constructor" || spells_constructor(text_of(template, name_range)) {
        return fail_at(template, ErrorCode::Constructor, name_range, &[]);
    }
    let (field, method) = (node.as_class_prop(), node.as_method().filter(|it| it.kind == MethodKind::Method));
    let (modifiers, decorators, annotation) = match (field, method) {
        (Some(it), _) => (
            modifiers_of(it.is_static, it.accessibility, it.is_abstract, it.declare),
            &it.decorators,
            &it.type_ann,
        ),
        (_, Some(it @ ClassMethod { function, .. })) => {
            let modifiers = modifiers_of(it.is_static, it.accessibility, it.is_abstract, false);
            (modifiers, &function.decorators, &function.return_type)
        }
        _ => {
            let is_static = node.as_method().is_some_and(|it| it.is_static)
                || node.as_auto_accessor().is_some_and(|it| it.is_static);
            let code = if is_static { ErrorCode::StaticAccessor } else { ErrorCode::Accessor };
            return fail_at(template, code, name_range, &[("name", name)]);
        }
    };
    let function = method.map(|method| &*method.function);
    let literal = annotation.as_ref().and_then(|annotation| annotation.type_ann.as_ts_lit_type());
    Ok(Member {
        kind: if field.is_some() { "field" } else { "method" },
        name,
        name_range,
        range: range_of_span(node.span()),
        modifiers,
        decorators: decorators.iter().map(read_decorator).collect(),
        annotation: annotation.as_deref().map(type_in),
        uses: read_uses(template, node)?,
        is_optional: field.is_some_and(|field| field.is_optional),
        has_literal_type: field.is_some() && literal.is_some_and(|literal| !literal.lit.is_tpl()),
        value: field.and_then(|field| field.value.as_deref()).map(read_value),
        assertion: field.and_then(|field| field.value.as_deref()).and_then(assertion_of),
        is_async: function.is_some_and(|function| function.is_async),
        is_generator: function.is_some_and(|function| function.is_generator),
        parameters: function.map(read_parameters).unwrap_or_default(),
        body: function.and_then(|function| function.body.as_ref()).map(|body| range_of_span(body.span)),
    })
}

fn read_name(template: &Template, node: &'static ClassMember) -> Result<(Text, Range)> {
    let unsupported =
        |what, span| fail_at(template, ErrorCode::MemberUnsupported, range_of_span(span), &[("what", what)]);
    let key = match node {
        ClassMember::Constructor(Constructor { key, .. })
        | ClassMember::Method(ClassMethod { key, .. })
        | ClassMember::ClassProp(ClassProp { key, .. })
        | ClassMember::AutoAccessor(AutoAccessor { key: Key::Public(key), .. }) => key,
        ClassMember::PrivateMethod(PrivateMethod { key, .. })
        | ClassMember::PrivateProp(PrivateProp { key, .. })
        | ClassMember::AutoAccessor(AutoAccessor { key: Key::Private(key), .. }) => {
            return fail_at(
                template,
                ErrorCode::PrivateName,
                range_of_span(key.span),
                &[("name", &key.name)],
            );
        }
        ClassMember::StaticBlock(block) => return unsupported("a static block", block.span),
        _ => return unsupported("an index signature", node.span()),
    };
    match key {
        PropName::Ident(name) => Ok((&name.sym, range_of_span(name.span))),
        PropName::Str(name) => match name.value.as_str() {
            Some(text) => Ok((text, range_of_span(name.span))),
            None => unsupported("a name that is not valid Unicode", name.span),
        },
        PropName::Computed(name) => {
            let range = range_of_span(name.expr.span());
            match text_of(template, range) {
                symbol if symbol.starts_with("Symbol.") => {
                    fail_at(template, ErrorCode::SymbolMember, range, &[("symbol", symbol)])
                }
                _ => unsupported("a computed name", name.expr.span()),
            }
        }
        _ => unsupported("a numeric name", key.span()),
    }
}

fn modifiers_of(
    is_static: bool,
    access: Option<Accessibility>,
    is_abstract: bool,
    declare: bool,
) -> Vec<Text> {
    let all = [
        (is_static, "static"),
        (access == Some(Accessibility::Private), "private"),
        (access == Some(Accessibility::Protected), "protected"),
        (is_abstract, "abstract"),
        (declare, "declare"),
    ];
    all.into_iter().filter_map(|(is_present, modifier)| is_present.then_some(modifier)).collect()
}

fn type_in(annotation: &TsTypeAnn) -> Range {
    range_of_span(annotation.type_ann.span())
}

fn assertion_of(value: &Expr) -> Option<Range> {
    match value {
        Expr::Paren(it) => assertion_of(&it.expr),
        Expr::TsAs(it) => Some(range_of_span(it.type_ann.span())),
        Expr::TsConstAssertion(it) => {
            let end = range_of_span(it.span).end;
            Some(Range::new(end - "const".len(), end))
        }
        _ => None,
    }
}

fn read_decorator(decorator: &'static ast::Decorator) -> Decorator {
    let call = decorator.expr.as_call();
    let callee = call.and_then(|call| call.callee.as_expr()).unwrap_or(&decorator.expr);
    let string = |argument: &'static ExprOrSpread| match argument {
        ExprOrSpread { spread: None, expr } => string_of(expr.into()),
        _ => None,
    };
    let strings: Option<Vec<_>> = call.map(|call| call.args.iter().map(string).collect());
    Decorator {
        name: name_of(callee.into()).unwrap_or_default(),
        argument: if let Some(&[only]) = strings.as_deref() { only } else { None },
        strings,
        range: range_of_span(decorator.span),
    }
}

fn read_parameters(function: &'static Function) -> Vec<Parameter> {
    let receiver = function.this_param.iter().map(|receiver| Parameter {
        name: Some("this"),
        range: range_of_span(receiver.span),
        annotation: receiver.type_ann.as_deref().map(type_in),
        is_rest: false,
    });
    receiver.chain(function.params.iter().map(read_parameter)).collect()
}

fn read_parameter(Param { span, pat, .. }: &'static Param) -> Parameter {
    let binding = pat.as_assign().map_or(pat, |assignment| &assignment.left);
    let named = binding.as_rest().map_or(binding, |rest| &rest.arg);
    Parameter {
        name: name_of(named.into()),
        range: range_of_span(*span),
        annotation: annotation_of(binding.into()).map(type_in),
        is_rest: pat.is_rest(),
    }
}

fn read_value(node: &'static Expr) -> FieldValue {
    let computed = FieldValue::Computed(range_of(node.into()));
    let Node::Expression(value) = unwrap(node.into()) else { return computed };
    let range = range_of_span(value.span());
    match value {
        Expr::Unary(UnaryExpr { op: UnaryOp::Minus, arg, .. }) if matches!(**arg, Expr::Lit(Lit::Num(_))) => {
            FieldValue::Constant(range)
        }
        Expr::Lit(literal) if !literal.is_regex() => FieldValue::Constant(range),
        Expr::Array(array) if array.elems.is_empty() => FieldValue::Empty(range),
        Expr::Object(object) if object.props.is_empty() => FieldValue::Empty(range),
        _ => computed,
    }
}
