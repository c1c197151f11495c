use super::clauses::{Reference, items_of, parse_minimal, parse_parameters, parse_reference};
use crate::diagnostics::error::{ErrorCode, Result, fail};
use crate::memory::Text;
use crate::module::module::Module;
use crate::module::sites::Site;
use crate::parse::body::parse_body;
use crate::parse::header::{Grammar, Header, parse_header};
use crate::parse::members::Member;
use crate::parse::template::{Template, read_template};
use crate::parse::tokens::Token;

static GRAMMAR: Grammar = Grammar { words: &["extends", "minimal", "<"], flags: &["structural", "lawless"] };

pub struct TypeClassSyntax {
    pub template: &'static Template,
    pub header: Header,
    /// For messages.
    pub name: Text,
    /// The argument of `deftypeclass("codec/Encode@1")`.
    pub public_name: Option<Text>,
    pub parameters: Vec<Text>,
    pub superclasses: Vec<Reference>,
    pub minimal: Vec<Vec<Token>>,
    pub members: &'static [Member],
}

pub fn parse_type_class(module: &'static Module, site: &'static Site) -> Result<TypeClassSyntax> {
    if let Some(argument) = site.argument.filter(|argument| matches!(argument.string, None | Some(""))) {
        return fail(ErrorCode::TypeclassNameInvalid, argument.range, &[]);
    }
    let public_name = site.argument.and_then(|argument| argument.string);
    let template = read_template(module, site, &site.templates[0])?;
    let header = parse_header(template, &GRAMMAR)?;
    let parameters = parse_parameters(template, header.clause("<"))?;
    let superclasses = items_of(header.clause("extends"), ",").into_iter();
    Ok(TypeClassSyntax {
        template,
        name: site.variable_name.or(public_name).unwrap_or("TypeClass"),
        public_name,
        parameters: if parameters.is_empty() { vec!["T"] } else { parameters },
        superclasses: superclasses
            .map(|(tokens, clause)| parse_reference(template, tokens, clause))
            .collect::<Result<_>>()?,
        minimal: parse_minimal(template, header.clause("minimal"))?,
        members: parse_body(template, &header)?,
        header,
    })
}
