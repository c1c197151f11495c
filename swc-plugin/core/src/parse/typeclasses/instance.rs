use super::clauses::{Constraint, parse_parameters, parse_where};
use super::r#type::{TypeExpression, parse_types};
use crate::diagnostics::error::{ErrorCode, Result, fail};
use crate::diagnostics::range::Range;
use crate::memory::Text;
use crate::module::module::Module;
use crate::module::sites::{Site, TemplateParts};
use crate::parse::body::parse_body;
use crate::parse::header::{Grammar, Header, parse_header, span_of};
use crate::parse::members::Member;
use crate::parse::template::{Template, read_template};
use crate::parse::tokens::tokenize;

static GRAMMAR: Grammar =
    Grammar { words: &["for", "where", "<"], flags: &["local", "orphan", "derived", "lawless"] };
static WITHOUT_LAWLESS: Grammar = Grammar { words: GRAMMAR.words, flags: &["local", "orphan", "derived"] };

/// One template of a `definst`: the whole of it, or a branch of its chain.
pub struct InstanceSyntax {
    pub template: &'static Template,
    pub header: Header,
    /// From a `<…>` clause, which is only needed for a variable that could be taken for something else.
    pub parameters: Vec<Text>,
    pub head: Vec<TypeExpression>,
    pub head_range: Range,
    pub constraints: Vec<Constraint>,
    pub members: &'static [Member],
}

pub fn parse_instance(
    module: &'static Module,
    site: &'static Site,
    parts: &TemplateParts,
) -> Result<InstanceSyntax> {
    let template = read_template(module, site, parts)?;
    let header = parse_instance_header(template)?;
    let members = parse_body(template, &header)?;
    let Some(clause) = header.clause("for") else {
        let start = parts.chunks[0].start;
        return fail(ErrorCode::ForMissing, Range::new(start - 1, start), &[]);
    };
    Ok(InstanceSyntax {
        template,
        parameters: parse_parameters(template, header.clause("<"))?,
        head: parse_types(template, clause.tokens, clause.range, 0),
        head_range: span_of(clause.tokens).unwrap_or(clause.range),
        constraints: parse_where(template, header.clause("where"))?,
        members,
        header,
    })
}

/// A method may be called `lawless`, also with its parameters on the next line.
fn parse_instance_header(template: &'static Template) -> Result<Header> {
    let header = parse_header(template, &GRAMMAR)?;
    let is_cut_short = tokenize(template.text, header.end).next().is_some_and(|token| token.text == "(");
    if is_cut_short { parse_header(template, &WITHOUT_LAWLESS) } else { Ok(header) }
}
