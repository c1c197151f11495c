use crate::diagnostics::error::{ErrorCode, Result};
use crate::diagnostics::range::Range;
use crate::memory::Text;
use crate::model::names::use_operand;
use crate::module::module::Module;
use crate::module::scope::{Declaration, DeclarationKind, resolve};
use crate::parse::operand::Operand;
use crate::parse::template::{Template, fail_at, text_of};
use crate::parse::typeclasses::r#type::{ExpressionKind, TypeExpression};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum TypeKind {
    Builtin,
    Variable,
    Literal,
    Named,
    Tuple,
    Union,
    Dynamic,
    Opaque,
}
use TypeKind::*;

/// A type whose names have been looked up. The output writes it as the `TypeSyntax` of the helpers.
#[derive(Clone, Copy)]
pub struct TypeModel {
    pub kind: TypeKind,
    /// Of a built-in type or a variable; else the text of a literal or a name.
    pub name: Text,
    pub range: Range,
    pub args: &'static [TypeModel],
    pub operand: Option<Operand>,
    /// Set when a `Named` type is just a name that this file declares.
    pub declaration: Option<&'static Declaration>,
}

impl TypeModel {
    pub fn new(kind: TypeKind, name: Text, range: Range) -> TypeModel {
        TypeModel { kind, name, range, args: &[], operand: None, declaration: None }
    }

    /// Its name, if it is a variable.
    pub fn variable(&self) -> Option<Text> {
        (self.kind == Variable).then_some(self.name)
    }

    pub fn is_nothing(&self) -> bool {
        self.kind == Builtin && matches!(self.name, "null" | "undefined")
    }

    pub fn is_native_class(&self) -> bool {
        self.declaration.is_some_and(|declaration| declaration.kind == DeclarationKind::NativeClass)
    }
}

/// The number of type arguments of a built-in type. Any other global is just a name.
pub fn built_in_arity(name: &str) -> Option<usize> {
    match name {
        "number" | "string" | "boolean" | "bigint" | "symbol" | "undefined" | "unknown" => Some(0),
        "Object" | "Function" | "Date" | "RegExp" | "Error" | "ArrayBuffer" => Some(0),
        "Array" | "Set" | "Promise" | "Uint8Array" => Some(1),
        "Map" | "Record" => Some(2),
        _ => None,
    }
}

pub fn built_in_name(word: Text) -> Option<Text> {
    match word {
        "any" => Some("unknown"),
        "object" => Some("Object"),
        "ReadonlyArray" | "ReadonlySet" | "ReadonlyMap" => word.strip_prefix("Readonly"),
        _ => built_in_arity(word).map(|_| word),
    }
}

/// Whether a name that nothing declares is meant as a type variable: `T`, `K`, `A1`.
pub fn looks_like_variable(name: &str) -> bool {
    matches!(name.as_bytes(), [b'A'..=b'Z'] | [b'A'..=b'Z', b'0'..=b'9'])
}

/// The name of a type that is one word of the text.
pub fn word_of(expression: &TypeExpression) -> Option<Text> {
    expression.operand.filter(|operand| operand.hole.is_none() && !operand.is_dotted)?.root
}

pub fn is_undeclared(template: &Template, name: Text) -> bool {
    resolve(template.site.scope, name).is_none() && built_in_name(name).is_none()
}

/// All that needs no more than the scope. Other names come out as `Named`, and are not yet counted as used.
pub fn read_type(
    template: &Template,
    expression: &TypeExpression,
    variables: &[Text],
    args: Vec<TypeModel>,
) -> TypeModel {
    let (range, args): (_, &'static [TypeModel]) = (expression.range, args.leak());
    let model = |kind, name| TypeModel { args, ..TypeModel::new(kind, name, range) };
    let operand = match (expression.kind, expression.operand) {
        (ExpressionKind::Name, Some(operand)) => operand,
        (ExpressionKind::Null, _) => return model(Builtin, "null"),
        (ExpressionKind::Array, _) => return model(Builtin, "Array"),
        (ExpressionKind::Literal, _) => return model(Literal, text_of(template, range)),
        (ExpressionKind::Tuple, _) => return model(Tuple, ""),
        (ExpressionKind::Union, _) => {
            let members: Vec<_> = args.iter().flat_map(members_of).copied().collect();
            return TypeModel { args: members.leak(), ..model(Union, "") };
        }
        _ => return model(Dynamic, ""),
    };

    let word = word_of(expression);
    if let Some(variable) = word.filter(|word| variables.contains(word)) {
        return model(Variable, variable);
    }
    let declaration =
        operand.root.filter(|_| !operand.is_dotted).and_then(|root| resolve(template.site.scope, root));
    if let Some(built_in) = word.filter(|_| declaration.is_none()).and_then(built_in_name) {
        return model(Builtin, built_in);
    }
    TypeModel { operand: Some(operand), declaration, ..model(Named, operand_name(template, &operand)) }
}

/// What messages call it.
pub fn operand_name(template: &Template, operand: &Operand) -> Text {
    let root = operand
        .hole
        .map_or(text_of(template, operand.root_range), |hole| hole.range.of(template.module.source));
    let written = [root, text_of(template, Range::new(operand.root_range.end, operand.range.end))].concat();
    let words: Vec<_> = written.split([' ', '\t', '\r', '\n']).filter(|word| !word.is_empty()).collect();
    words.join(" ").leak()
}

pub fn is_class(module: &Module, declaration: &'static Declaration) -> bool {
    declaration.kind == DeclarationKind::NativeClass
        || module.definitions.get(declaration).is_some_and(|site| site.macro_name == "defclass")
}

pub fn members_of(model: &TypeModel) -> &[TypeModel] {
    if model.kind == Union { model.args } else { std::slice::from_ref(model) }
}

pub fn model_types(
    template: &Template,
    expressions: &[TypeExpression],
    variables: &[Text],
) -> Result<Vec<TypeModel>> {
    expressions.iter().map(|expression| model_type(template, expression, variables)).collect()
}

/// A type in a clause, where every part must exist while the program runs.
pub fn model_type(template: &Template, expression: &TypeExpression, variables: &[Text]) -> Result<TypeModel> {
    let model =
        read_type(template, expression, variables, model_types(template, expression.args, variables)?);
    let TypeModel { kind, name, range, args, operand, declaration } = model;
    if kind == Dynamic || name == "never" {
        return fail_at(template, ErrorCode::TypeInvalid, range, &[]);
    }
    let allowed = match kind {
        Builtin => built_in_arity(name).unwrap_or(0),
        Variable => 0,
        _ => args.len(),
    };
    if !args.is_empty() && args.len() != allowed {
        return fail_at(
            template,
            ErrorCode::TypeArguments,
            range,
            &[("name", name), ("count", &allowed.to_string())],
        );
    }
    if let (Named, Some(word), None) = (kind, word_of(expression), declaration) {
        if looks_like_variable(word) {
            return fail_at(template, ErrorCode::TypeVariableUnbound, range, &[("name", name)]);
        }
        if declares_type(template.module.source, word) {
            return fail_at(template, ErrorCode::TypeErased, range, &[("name", name)]);
        }
    }
    if let Some(operand) = operand {
        use_operand(template, &operand)?;
    }
    Ok(model)
}

/// Scopes hold values only, so an alias or an interface has to be found in the text.
fn declares_type(source: &str, name: &str) -> bool {
    let signs =
        [["type ", name, " ="], ["type ", name, "<"], ["interface ", name, " "], ["interface ", name, "<"]];
    signs.iter().any(|sign| source.contains(&*sign.concat()))
}

/// The types and all the types in them, in source order.
pub fn parts_of(types: &[TypeModel]) -> Vec<&TypeModel> {
    let mut parts = Vec::new();
    for model in types {
        parts.push(model);
        parts.extend(parts_of(model.args));
    }
    parts
}
