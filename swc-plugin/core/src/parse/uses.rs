use swc_core::ecma::ast::{CallExpr, ClassMember, Expr, OptCall, UnaryExpr, UnaryOp};

use super::erase::{Edit, erase_types};
use super::template::{Template, fail_at, hole_at};
use super::tokens::tokenize;
use crate::diagnostics::error::{ErrorCode, Result};
use crate::diagnostics::range::Range;
use crate::memory::{Text, by_identity};
use crate::module::children::Key;
use crate::module::module::{Usage, read_usage};
use crate::module::scope::{new_scope, resolve};
use crate::module::sites::Hole;
use crate::module::tree::{Node, accessed_name, offset_of, range_of};
use crate::module::walk::{Path, Reference, is_in_decorator, outermost, this_owner, walk};

/// A `this` or `super` of the member itself, or a use of its first parameter when that is called `self`.
pub struct ReceiverUse {
    /// "this", "self" or "super".
    pub keyword: Text,
    pub range: Range,
    /// Whether another `self` hides the first parameter here.
    pub is_self_hidden: bool,
    pub call: Option<ReceiverCall>,
    /// Set where a field of the receiver is assigned to, incremented or deleted.
    pub mutation: Option<(Text, Range)>,
}

by_identity!(ReceiverUse);

#[derive(Clone, Copy)]
pub struct ReceiverCall {
    pub name: Text,
    /// All of `this.name(`, up to the arguments.
    pub head: Range,
    pub has_arguments: bool,
    /// `this.name?.(…)`.
    pub is_optional: bool,
}

/// A name that the text takes from outside the template, or a hole that stands for an expression.
pub struct NameUse {
    /// For a hole, set when it is just a name.
    pub name: Option<Text>,
    pub range: Range,
    pub hole: Option<&'static Hole>,
    pub is_assigned: bool,
    pub usage: Usage,
}

/// What the code of one member refers to, in source order, and the edits that make it JavaScript.
pub struct Uses {
    pub receiver_uses: Vec<ReceiverUse>,
    pub name_uses: Vec<NameUse>,
    pub edits: Vec<Edit>,
}

pub fn read_uses(template: &Template, member: &'static ClassMember) -> Result<Uses> {
    let mut edits = Vec::new();
    let mut receivers = Vec::new();
    let references = walk(Node::ClassMember(member), new_scope(None, true), &mut |path| {
        erase_types(template, path, &mut edits)?;
        let keyword = match path.node {
            Node::Expression(Expr::This(_)) => "this",
            Node::Super(_) => "super",
            _ => return Ok(()),
        };
        if this_owner(path).is_some_and(|owner| owner.parent.is_none()) {
            if is_deleted(path) {
                return fail_at(template, ErrorCode::ReceiverDeleted, range_of(path.node), &[]);
            }
            receivers.push(Reference { name: keyword, path });
        }
        Ok(())
    })?;

    let function = member.as_method().map(|method| &method.function).filter(|it| it.this_param.is_none());
    let first = function.and_then(|function| function.params.first()?.pat.as_ident());
    let self_start = first.filter(|first| first.sym == "self").map(|first| offset_of(first.id.span.lo));
    let sees_self =
        |scope| self_start.is_some() && resolve(scope, "self").map(|it| it.range.start) == self_start;

    let mut name_uses = Vec::new();
    for reference @ Reference { name, path } in references {
        let range = range_of(path.node);
        if let Some(hole) = hole_at(template, range).filter(|_| is_plain_reference(path)) {
            hole.text_scope.set(Some(path.scope));
            name_uses.push(NameUse {
                name: hole.name,
                range,
                hole: Some(hole),
                is_assigned: false,
                usage: read_usage(path),
            });
        } else if name == "self" && sees_self(path.scope) {
            receivers.push(reference);
        } else if resolve(path.scope, name).is_none() && !is_in_decorator(path) {
            name_uses.push(NameUse {
                name: Some(name),
                range,
                hole: None,
                is_assigned: is_assigned(path),
                usage: read_usage(path),
            });
        }
    }

    receivers.sort_by_key(|receiver| range_of(receiver.path.node).start);
    let receiver_uses = receivers.into_iter().map(|Reference { name, path }| {
        let access = outermost(path);
        let access = access.parent.filter(|_| access.key == Key::Object);
        ReceiverUse {
            keyword: name,
            range: range_of(path.node),
            is_self_hidden: self_start.is_some() && !sees_self(path.scope),
            call: access.and_then(|access| read_call(template, access)),
            mutation: access.and_then(read_mutation),
        }
    });
    Ok(Uses { receiver_uses: receiver_uses.collect(), name_uses, edits })
}

/// Not every expression fits in `{ name }` or `name = 1`, so a hole cannot stand there.
fn is_plain_reference(path: &'static Path) -> bool {
    path.key != Key::Shorthand && !is_assigned(path)
}

fn read_mutation(access: &'static Path) -> Option<(Text, Range)> {
    (is_deleted(access) || is_assigned(access))
        .then(|| (accessed_name(access.node).unwrap_or("[key]"), range_of(access.node)))
}

fn read_call(template: &Template, access: &'static Path) -> Option<ReceiverCall> {
    let whole = outermost(access);
    let owner = whole.owner().filter(|_| whole.key == Key::Callee)?;
    let (Node::Call(CallExpr { args, type_args, .. })
    | Node::OptionalCall(OptCall { args, type_args, .. }, _)) = owner
    else {
        return None;
    };
    let callee_end = type_args.as_ref().map_or(range_of(whole.node).end, |types| offset_of(types.span.hi));
    let parenthesis = tokenize(template.text, callee_end).find(|token| token.text == "(")?;
    Some(ReceiverCall {
        name: accessed_name(access.node)?,
        head: Range::new(range_of(owner).start, parenthesis.range.end),
        has_arguments: !args.is_empty(),
        is_optional: matches!(owner, Node::OptionalCall(_, true)),
    })
}

fn is_deleted(target: &'static Path) -> bool {
    let owner = outermost(target).owner();
    matches!(owner, Some(Node::Expression(Expr::Unary(UnaryExpr { op: UnaryOp::Delete, .. }))))
}

fn is_assigned(target: &'static Path) -> bool {
    let path = outermost(target);
    matches!(path.key, Key::Left | Key::Item)
        || matches!(path.owner(), Some(Node::Expression(Expr::Update(_))))
}
