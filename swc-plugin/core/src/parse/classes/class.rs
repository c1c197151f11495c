use super::versions::{EarlierTag, parse_earlier_tags};
use crate::diagnostics::error::{ErrorCode, Result, fail};
use crate::diagnostics::range::Range;
use crate::memory::Text;
use crate::module::module::Module;
use crate::module::sites::Site;
use crate::parse::advice::advise_on_end;
use crate::parse::body::parse_body;
use crate::parse::brackets::is_type_arguments;
use crate::parse::header::{Clause, Grammar, Header, parse_header, span_of, split_tokens};
use crate::parse::members::Member;
use crate::parse::operand::{Operand, read_operand};
use crate::parse::template::{Template, fail_at, read_template};
use crate::patterns::is_digits;

static GRAMMAR: Grammar =
    Grammar { words: &["extends", "implements", "deriving", "was", "<"], flags: &["abstract"] };

#[derive(Clone, Copy)]
pub struct ParentSyntax {
    pub operand: Operand,
    /// The `<…>` after it.
    pub type_arguments: Option<Range>,
}

pub struct ClassSyntax {
    pub template: &'static Template,
    /// With `has_computed_tag`, only a name for messages.
    pub tag: Text,
    pub has_computed_tag: bool,
    pub header: Header,
    pub parents: Vec<ParentSyntax>,
    pub earlier_tags: Vec<EarlierTag>,
    pub members: &'static [Member],
}

pub fn parse_class(module: &'static Module, site: &'static Site) -> Result<ClassSyntax> {
    let tag = tag_of(module, site)?;
    let has_computed_tag = site.argument.is_some_and(|argument| argument.string.is_none());
    let template = read_template(module, site, &site.templates[0])?;
    let header = parse_header(template, &GRAMMAR)?;
    let parents = parse_parents(template, header.clause("extends"), ErrorCode::ParentInvalid)?;
    parse_parents(template, header.clause("implements"), ErrorCode::ImplementsInvalid)?;
    let earlier_tags = parse_earlier_tags(template, header.clause("was"))?;
    let members = parse_body(template, &header)?;
    Ok(ClassSyntax { template, tag, has_computed_tag, header, parents, earlier_tags, members })
}

fn tag_of(module: &Module, site: &Site) -> Result<Text> {
    if site.argument.is_none() && site.variable_name.is_none() {
        advise_on_end(module, site)?;
    }
    let Some(argument) = site.argument else {
        return site.variable_name.map_or_else(|| fail(ErrorCode::TagMissing, site.name_range, &[]), Ok);
    };
    let written = argument.range.of(module.source);
    if argument.string == Some("")
        || is_digits(written)
        || matches!(written, "null" | "undefined" | "true" | "false" | "``")
    {
        return fail(ErrorCode::TagInvalid, argument.range, &[]);
    }
    Ok(argument.string.or(site.variable_name).unwrap_or("Anonymous"))
}

fn parse_parents(template: &Template, clause: Option<&Clause>, code: ErrorCode) -> Result<Vec<ParentSyntax>> {
    let Some(clause) = clause else { return Ok(Vec::new()) };
    let parse_parent = |tokens| match read_operand(template, tokens) {
        Some((operand, rest)) if rest.is_empty() || is_type_arguments(rest) => {
            Ok(ParentSyntax { operand, type_arguments: span_of(rest) })
        }
        _ => fail_at(template, code, span_of(tokens).unwrap_or(clause.range), &[]),
    };
    split_tokens(clause.tokens, ",").into_iter().map(parse_parent).collect()
}
