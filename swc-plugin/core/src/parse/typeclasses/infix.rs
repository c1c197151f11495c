use super::r#type::is_well_formed_string;
use crate::diagnostics::error::{ErrorCode, Result, fail};
use crate::diagnostics::range::Range;
use crate::memory::Text;
use crate::module::sites::Hole;
use crate::parse::operand::{Operand, read_operand};
use crate::parse::template::{Template, fail_at};
use crate::parse::tokens::{Token, TokenKind, is_word_byte, skip_trivia, tokenize};
use crate::patterns::skip_number;

/// Operands with operators between them, applied from the left.
pub struct Chain {
    pub first: InfixOperand,
    pub rest: Vec<Step>,
}

/// An operator, and the operand that follows it.
pub struct Step {
    pub symbol: Text,
    pub range: Range,
    pub operand: InfixOperand,
}

pub enum InfixOperand {
    Name(Operand),
    Literal(Range),
    Group(Box<Chain>),
    Prefix(Box<Step>),
}

/// Each operator and each parenthesis nests the output one level deeper.
const MAXIMUM_STEPS: usize = 200;

/// The length of the operator that the text starts with, or 0.
fn operator_length(text: &str) -> usize {
    let is_sign = |character| {
        "!#%&*+-./:<=>?@^|~×÷".contains(character) || matches!(character, '¡'..='©' | '«'..='±' | '←'..='⫿')
    };
    let after_word = text.trim_start_matches(|character: char| character.is_ascii_alphabetic());
    text.len() - after_word.len().min(text.trim_start_matches(is_sign).len())
}

/// The length of the number, boolean or `null` that the text starts with.
fn literal_length(text: &str) -> Option<usize> {
    let after_keyword = || ["true", "false", "null"].iter().find_map(|keyword| text.strip_prefix(keyword));
    let rest = skip_number(text).or_else(after_keyword)?;
    rest.bytes()
        .next()
        .is_none_or(|next| next != b'.' && !is_word_byte(next))
        .then_some(text.len() - rest.len())
}

pub fn is_operator(symbol: &str) -> bool {
    !symbol.is_empty()
        && operator_length(symbol) == symbol.len()
        && !symbol.contains("//")
        && !symbol.contains("/*")
}

pub fn parse_infix(template: &Template) -> Result<Chain> {
    let mut parser =
        InfixParser { template, offset: skip_trivia(template.text, 0), steps: 0, placed: Vec::new() };
    let chain = parser.read_chain()?;
    if !parser.rest().is_empty() {
        return parser.expected("an operator");
    }
    match template
        .segments
        .iter()
        .find(|segment| segment.hole.is_some_and(|hole| !parser.placed.contains(&hole)))
    {
        Some(misplaced) => fail(ErrorCode::HoleMisplaced, misplaced.source, &[]),
        None => Ok(chain),
    }
}

struct InfixParser<'a> {
    template: &'a Template,
    offset: usize,
    steps: usize,
    placed: Vec<&'static Hole>,
}

impl InfixParser<'_> {
    fn rest(&self) -> Text {
        &self.template.text[self.offset..]
    }

    fn take(&mut self, length: usize) -> Range {
        let range = Range::new(self.offset, self.offset + length);
        self.offset = skip_trivia(self.template.text, range.end);
        range
    }

    fn expected<Value>(&self, what: &str) -> Result<Value> {
        fail_at(self.template, ErrorCode::InfixSyntax, Range::at(self.offset), &[("what", what)])
    }

    fn step(&mut self) -> Result {
        self.steps += 1;
        if self.steps <= MAXIMUM_STEPS {
            return Ok(());
        }
        fail_at(
            self.template,
            ErrorCode::InfixTooLong,
            Range::at(self.offset),
            &[("limit", &MAXIMUM_STEPS.to_string())],
        )
    }

    fn next_hole(&self) -> Option<usize> {
        let mut segments = self.template.segments.iter();
        segments.find(|it| it.hole.is_some() && it.start >= self.offset).map(|hole| hole.start)
    }

    /// Empty where no operator follows.
    fn next_symbol(&self) -> Text {
        let text = &self.template.text[self.offset..self.next_hole().unwrap_or(self.template.text.len())];
        &text[..operator_length(text)]
    }

    /// A word that a name or a sign follows is itself a name: the `a` of `a mod b`.
    fn is_prefix(&self, symbol: &str) -> bool {
        let end = self.offset + symbol.len();
        let next = skip_trivia(self.template.text, end);
        let opens = |it: char| matches!(it, '(' | '"' | '\'') || (next > end && it.is_ascii_digit());
        !symbol.starts_with(|first: char| first.is_ascii_alphabetic())
            || self.next_hole() == Some(next)
            || self.template.text[next..].starts_with(opens)
    }

    fn read_step(&mut self, symbol: Text) -> Result<Step> {
        Ok(Step { symbol, range: self.take(symbol.len()), operand: self.read_item()? })
    }

    fn read_chain(&mut self) -> Result<Chain> {
        let mut chain = Chain { first: self.read_item()?, rest: Vec::new() };
        while !self.rest().is_empty() && !self.rest().starts_with(')') {
            self.step()?;
            let symbol = self.next_symbol();
            if symbol.is_empty() {
                return self.expected("an operator");
            }
            chain.rest.push(self.read_step(symbol)?);
        }
        Ok(chain)
    }

    fn read_item(&mut self) -> Result<InfixOperand> {
        if self.rest().starts_with('(') {
            self.step()?;
            self.take(1);
            let chain = self.read_chain()?;
            if !self.rest().starts_with(')') {
                return self.expected("`)`");
            }
            self.take(1);
            return Ok(InfixOperand::Group(Box::new(chain)));
        }
        if let Some(length) = literal_length(self.rest()) {
            return Ok(InfixOperand::Literal(self.take(length)));
        }
        let symbol = self.next_symbol();
        if !symbol.is_empty() && self.is_prefix(symbol) {
            self.step()?;
            return Ok(InfixOperand::Prefix(Box::new(self.read_step(symbol)?)));
        }
        let tokens = tokenize(self.template.text, self.offset).enumerate();
        let tokens: Vec<Token> =
            tokens.map_while(|(index, it)| (index % 2 == 0 || it.text == ".").then_some(it)).collect();
        if let [Token { kind: TokenKind::String, text, .. }, ..] = tokens[..]
            && is_well_formed_string(text)
        {
            return Ok(InfixOperand::Literal(self.take(text.len())));
        }
        let Some((operand, _)) = read_operand(self.template, &tokens) else {
            return self.expected("a hole, a name, a literal or `(`");
        };
        self.placed.extend(operand.hole);
        self.take(operand.range.end - self.offset);
        Ok(InfixOperand::Name(operand))
    }
}
