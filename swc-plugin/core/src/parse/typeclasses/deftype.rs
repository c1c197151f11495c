use super::clauses::parse_parameters;
use super::type_declaration::{Tokens, parse_type_parameters};
use crate::diagnostics::error::{ErrorCode, Result, fail};
use crate::memory::Text;
use crate::module::module::Module;
use crate::module::sites::Site;
use crate::parse::header::{Grammar, parse_header};
use crate::parse::template::{Template, read_template};
use crate::parse::tokens::tokenize;

const GRAMMAR: Grammar = Grammar { words: &["<"], flags: &[] };

/// `<T>; { items: T[] }`: type parameters if it has any, then one type.
pub struct DeftypeSyntax {
    pub template: &'static Template,
    pub parameters: Vec<(Text, Tokens)>,
    /// Without a `;` after it.
    pub body: Tokens,
}

pub fn parse_deftype(module: &'static Module, site: &'static Site) -> Result<DeftypeSyntax> {
    if let Some(argument) = site.argument {
        return fail(ErrorCode::DeftypeArgument, argument.range, &[]);
    }
    let template = read_template(module, site, &site.templates[0])?;
    let header = parse_header(template, &GRAMMAR)?;
    let clause = header.clause("<");
    parse_parameters(template, clause)?;
    let mut body: Vec<_> = tokenize(template.text, header.end).collect();
    body.pop_if(|last| last.text == ";");
    if body.is_empty() {
        return fail(ErrorCode::DeftypeEmpty, site.name_range, &[]);
    }
    let parameters = parse_type_parameters(clause.map_or(&[], |clause| clause.tokens));
    Ok(DeftypeSyntax { template, parameters, body: body.leak() })
}
