use super::header::{Grammar, Header, MEMBER_SIGNS};
use super::template::{Template, fail_at};
use super::tokens::{Token, TokenKind, bracket_change, tokenize};
use crate::diagnostics::error::{ErrorCode, MessageValues, Result};
use crate::diagnostics::range::Range;
use crate::memory::Text;
use crate::module::module::Module;
use crate::module::sites::Site;
use crate::module::stray_backtick::{ends_early, fail_at_stray_backtick};

const MODIFIERS: [&str; 9] =
    ["static", "private", "public", "protected", "readonly", "override", "abstract", "async", "declare"];
const PARENT_WORDS: [&str; 4] = ["implements", "inherits", "with", "mixin"];

/// For text that does not parse: fails with the classy way to say it if it holds a spelling from another language.
/// This looks at the text alone, because the twins' parsers would stop at different places.
pub fn advise_on_spelling(template: &Template, header: &Header) -> Result {
    let tokens: Vec<Token> = tokenize(template.text, header.end).collect();
    advise_on_literals(template, &tokens)?;
    let mut depth = 0;
    let mut previous: Option<&Token> = None;
    for (token, next) in tokens.iter().zip(tokens.iter().skip(1)) {
        let both = Range::new(token.range.start, next.range.end);
        if token.text == "~" && next.text == ">" {
            return fail_at(template, ErrorCode::ArrowDispatch, both, &[]);
        }
        if token.text == "#" && depth <= 1 && next.kind == TokenKind::Word {
            return fail_at(template, ErrorCode::PrivateName, both, &[("name", next.text)]);
        }
        let begins_member = token.follows_line_break
            || previous.is_none_or(|previous| matches!(previous.text, ";" | "}" | "export" | "async"));
        if depth == 0 && begins_member && !next.follows_line_break {
            advise_on_member(template, header.grammar, token, next)?;
        }
        depth += bracket_change(token, false);
        // After a stray closing bracket, the depth no longer shows where members begin.
        if depth < 0 {
            break;
        }
        previous = Some(token);
    }
    Ok(())
}

/// For a site that is about to be refused. With a stray pair of backticks around an operator, the file still parses.
pub fn advise_on_end(module: &Module, site: &Site) -> Result {
    let chunks = &site.templates[site.templates.len() - 1].chunks;
    let end = chunks[chunks.len() - 1].end;
    if ends_early(module.source, chunks[0].start, end) { fail_at_stray_backtick(end) } else { Ok(()) }
}

/// A backtick meant as text ends its literal early: more text then touches the end, or a literal stays open.
fn advise_on_literals(template: &Template, tokens: &[Token]) -> Result {
    for (index, token) in tokens.iter().enumerate() {
        if token.kind != TokenKind::Literal || token.text.starts_with('/') {
            continue;
        }
        let next = tokens.get(index + 1);
        let touches_text = next.is_some_and(|next| {
            next.range.start == token.range.end && (next.kind == TokenKind::Word || next.text == "\\")
        });
        let ends_wrongly = if token.text.ends_with('`') { touches_text } else { next.is_none() };
        if ends_wrongly {
            return fail_at(template, ErrorCode::NestedLiteral, token.range, &[]);
        }
    }
    Ok(())
}

fn advise_on_member(template: &Template, grammar: &Grammar, first: &Token, second: &Token) -> Result {
    let refuse = |code, values: MessageValues| fail_at(template, code, first.range, values);
    let word = first.text;
    let is_clause = grammar.words.contains(&word);
    let is_named = second.kind == TokenKind::Word;
    let values = &[("keyword", word), ("name", second.text)];
    match word {
        "constructor" => refuse(ErrorCode::Constructor, &[]),
        "<" if is_clause => refuse(ErrorCode::ClauseAfterMember, &[("word", "<…>")]),
        _ if first.kind != TokenKind::Word || MEMBER_SIGNS.contains(&second.text) || second.text == ";" => {
            Ok(())
        }
        _ if is_clause => refuse(ErrorCode::ClauseAfterMember, &[("word", word)]),
        "class" => {
            refuse(ErrorCode::ClassInTemplate, &[("name", if is_named { second.text } else { "Dog" })])
        }
        _ if !is_named || MODIFIERS.contains(&word) => Ok(()),
        "var" | "let" | "const" | "val" => refuse(ErrorCode::FieldKeyword, values),
        "def" | "function" | "fn" | "func" | "fun" => refuse(ErrorCode::MethodKeyword, values),
        "get" | "set" => fail_at(template, ErrorCode::Accessor, second.range, values),
        _ => match if PARENT_WORDS.contains(&word) { Some("extends") } else { nearest_word(word, grammar) } {
            Some(suggestion) if suggestion != word => {
                refuse(ErrorCode::ClauseUnknown, &[("word", word), ("suggestion", suggestion)])
            }
            _ => Ok(()),
        },
    }
}

fn nearest_word(word: &str, grammar: &Grammar) -> Option<Text> {
    let word = word.to_ascii_lowercase();
    let mut known = grammar.words.iter().chain(grammar.flags).copied();
    known.find(|&known| known != "<" && edit_distance(&word, known) <= known.len().div_ceil(3))
}

fn edit_distance(left: &str, right: &str) -> usize {
    let mut row: Vec<usize> = (0..=right.chars().count()).collect();
    for character in left.chars() {
        let mut next = vec![row[0] + 1];
        for (index, other) in right.chars().enumerate() {
            let replace = row[index] + usize::from(character != other);
            next.push(replace.min(row[index + 1] + 1).min(next[index] + 1));
        }
        row = next;
    }
    row[row.len() - 1]
}
