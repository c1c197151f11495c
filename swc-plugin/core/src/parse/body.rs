use rustc_hash::FxHashSet;
use swc_core::ecma::ast::{Class, Decl, Program, Stmt};

use super::advice::{advise_on_end, advise_on_spelling};
use super::classes::constants::is_constant;
use super::early_errors::check_early_errors;
use super::header::Header;
use super::members::{Member, read_member};
use super::static_constructors::hide_static_constructors;
use super::template::{Segment, Template, fail_at, hole_at};
use super::tokens::{byte_at, tokenize};
use crate::diagnostics::error::{ErrorCode, Result, fail};
use crate::diagnostics::range::{Range, contains};
use crate::memory::keep;
use crate::module::parse_source::{ParserError, new_parser, parser_error, typescript};
use crate::module::scope::new_scope;
use crate::module::sites::Hole;
use crate::module::tree::{Node, ORIGIN, offset_of, range_of};
use crate::module::walk::walk;

/// `abstract` and `extends` let the parser accept abstract members, `override` and `super`.
const OPENING: &str = "abstract class C extends Object {";

/// The members after the header, in order. The signatures of overloads are among them.
pub fn parse_body(template: &Template, header: &Header) -> Result<&'static [Member]> {
    let mut members = Vec::new();
    for node in parse_class_body(template, header)?.body.iter().filter(|node| !node.is_empty()) {
        members.push(read_member(template, node)?);
    }
    check_members(template, header, &members)?;
    check_hole_places(template, header, &members)?;
    Ok(members.leak())
}

pub fn is_overload_signature(member: &Member) -> bool {
    member.is_method() && member.body.is_none() && !member.has("abstract")
}

fn parse_class_body(template: &Template, header: &Header) -> Result<&'static Class> {
    let syntax_error = |range, reason| fail_at(template, ErrorCode::Syntax, range, &[("reason", reason)]);
    match try_parse(template, header, false) {
        Err(ParserError { reason, offset }) => {
            advise_on_spelling(template, header)?;
            advise_on_end(template.module, template.site)?;
            refuse_jsx(template, header)?;
            let offset = template.text.floor_char_boundary(offset.max(header.end));
            syntax_error(Range::at(offset), &reason)
        }
        Ok((_, class)) => match offset_of(class.span.hi) {
            // The text closed our class itself and opened another: `} class Other {`.
            end if end <= template.text.len() => syntax_error(Range::new(end - 1, end), "Unexpected }"),
            _ => Ok(class),
        },
    }
}

fn try_parse(
    template: &Template,
    header: &Header,
    jsx: bool,
) -> std::result::Result<(Node, &'static Class), ParserError> {
    let text = [OPENING, &hide_static_constructors(template.text, header.end), "\n}"].concat();
    // Makes every position an offset into the template's text.
    let start = ORIGIN + header.end as u32 - OPENING.len() as u32;
    let mut parser = new_parser(&text, start, typescript(jsx));
    let module = parser.parse_module();
    if let Some(error) = parser.take_errors().into_iter().next() {
        return Err(parser_error(error));
    }
    let program = keep(Program::Module(module.map_err(parser_error)?));
    check_early_errors(template.text, Node::Program(program))?;
    match program.as_module().and_then(|module| module.body.first()?.as_stmt()) {
        Some(Stmt::Decl(Decl::Class(declaration))) => Ok((Node::Program(program), &declaration.class)),
        _ => unreachable!("the text begins with a class"),
    }
}

fn refuse_jsx(template: &Template, header: &Header) -> Result {
    let Ok((program, _)) = try_parse(template, header, true) else { return Ok(()) };
    walk(program, new_scope(None, true), &mut |path| match path.node {
        Node::JsxElement(_) | Node::JsxFragment(_) => {
            fail_at(template, ErrorCode::JsxInTemplate, range_of(path.node), &[])
        }
        _ => Ok(()),
    })?;
    Ok(())
}

fn check_members(template: &Template, header: &Header, members: &[Member]) -> Result {
    let mut seen = FxHashSet::default();
    for (index, member) in members.iter().enumerate() {
        let Member { name, name_range, .. } = *member;
        let kind = if is_constant(member) { "constant" } else { member.kind };
        let refuse =
            |code| fail_at(template, code, name_range, &[("kind", kind), ("name", name), ("word", name)]);
        let is_bare = !member.is_method()
            && member.value.is_none()
            && member.annotation.is_none()
            && !member.is_optional;
        let is_unquoted = byte_at(template.text, name_range.start) == byte_at(name, 0);
        if is_bare && header.grammar.flags.contains(&name) && is_unquoted {
            return refuse(ErrorCode::ClauseAfterMember);
        }
        let continues = |next: &Member| {
            next.is_method() && next.name == name && next.has("abstract") == member.has("abstract")
        };
        if member.is_method() && member.body.is_none() && members.get(index + 1).is_some_and(continues) {
            continue;
        }
        if is_overload_signature(member) {
            return refuse(ErrorCode::MethodWithoutBody);
        }
        // Constants and functions are properties of one object, the class.
        if !seen.insert((kind == "field", name)) {
            return refuse(ErrorCode::MemberRepeated);
        }
    }
    Ok(())
}

/// Every hole must have been read as an expression, or as a word of a clause or a type.
fn check_hole_places(template: &Template, header: &Header, members: &[Member]) -> Result {
    let mut placed: FxHashSet<&Hole> = members
        .iter()
        .flat_map(|member| &member.uses.name_uses)
        .filter_map(|name_use| name_use.hole)
        .collect();
    let first_misplaced = |placed: &FxHashSet<&Hole>| -> Option<&Segment> {
        template.segments.iter().find(|segment| segment.hole.is_some_and(|hole| !placed.contains(hole)))
    };
    if first_misplaced(&placed).is_none() {
        return Ok(());
    }

    for token in tokenize(template.text, 0) {
        let Some(hole) = hole_at(template, token.range).filter(|hole| !placed.contains(hole)) else {
            continue;
        };
        let member = members.get(members.partition_point(|member| member.range.end <= token.range.start));
        let is_erased = |member: &Member| {
            member.name_range.start != token.range.start
                && member.uses.edits.iter().any(|edit| contains(edit.range, token.range))
        };
        if token.range.start < header.end || member.is_some_and(is_erased) {
            placed.insert(hole);
        }
    }
    first_misplaced(&placed).map_or(Ok(()), |segment| fail(ErrorCode::HoleMisplaced, segment.source, &[]))
}
