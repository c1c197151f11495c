use swc_core::common::{BytePos, Spanned};
use swc_core::ecma::ast::Program;
use swc_core::ecma::parser::error::Error;
use swc_core::ecma::parser::{EsSyntax, Lexer, Parser, StringInput, Syntax, TsSyntax};

use super::stray_backtick::blame_stray_backtick;
use super::tree::{ORIGIN, offset_of};
use crate::diagnostics::error::{ErrorCode, Result, fail};
use crate::diagnostics::range::Range;
use crate::memory::keep;

pub struct ParserError {
    pub reason: String,
    pub offset: usize,
}

/// Parses a whole file. The host's own tree will not do: its types, and some of its imports, are gone.
pub fn parse_source(source: &str, filename: &str) -> Result<&'static Program> {
    let mut furthest = ParserError { reason: String::new(), offset: 0 };
    for syntax in dialects_of(filename) {
        let mut parser = new_parser(source, ORIGIN, syntax);
        match parser.parse_program().map_err(parser_error) {
            Ok(program) => {
                // The host judges the code outside templates; we only need its shape.
                if let Some(last) = parser.take_errors().pop() {
                    blame_stray_backtick(source, parser_error(last).offset)?;
                }
                return Ok(keep(program));
            }
            Err(error) if furthest.reason.is_empty() || error.offset > furthest.offset => furthest = error,
            Err(_) => {}
        }
    }
    let offset = source.floor_char_boundary(furthest.offset);
    blame_stray_backtick(source, offset)?;
    fail(ErrorCode::SourceSyntax, Range::at(offset), &[("reason", &furthest.reason)])
}

/// `<T>x` is a type assertion or JSX, so no one dialect reads every file.
fn dialects_of(filename: &str) -> Vec<Syntax> {
    match filename.rsplit_once('.') {
        Some((_, "ts" | "cts" | "mts")) => vec![typescript(false), typescript(true)],
        Some((_, "tsx")) => vec![typescript(true)],
        _ => vec![javascript(), typescript(true), typescript(false)],
    }
}

pub fn typescript(tsx: bool) -> Syntax {
    Syntax::Typescript(TsSyntax { tsx, decorators: true, ..Default::default() })
}

fn javascript() -> Syntax {
    Syntax::Es(EsSyntax {
        jsx: true,
        decorators: true,
        decorators_before_export: true,
        export_default_from: true,
        import_attributes: true,
        allow_return_outside_function: true,
        auto_accessors: true,
        explicit_resource_management: true,
        ..Default::default()
    })
}

pub fn new_parser(text: &str, start: u32, syntax: Syntax) -> Parser<Lexer<'_>> {
    Parser::new(syntax, StringInput::new(text, BytePos(start), BytePos(start + text.len() as u32)), None)
}

pub fn parser_error(error: Error) -> ParserError {
    let reason = error.kind().msg();
    ParserError { reason: reason.trim_end_matches('.').to_owned(), offset: offset_of(error.span().lo) }
}
