use swc_core::common::{BytePos, Span, Spanned};
use swc_core::ecma::ast::*;

use crate::diagnostics::range::Range;
use crate::memory::Text;

/// The position that offset 0 has for SWC's parser. The gap leaves room for what is put before a class body.
pub const ORIGIN: u32 = 64;

/// Any node of SWC's tree. Where SWC has several types for what is one node to Babel, this has one variant.
#[derive(Clone, Copy)]
pub enum Node {
    Program(&'static Program),
    ModuleDeclaration(&'static ModuleDecl),
    /// Neither a block nor a declaration.
    Statement(&'static Stmt),
    Block(&'static BlockStmt),
    FunctionBody(&'static FunctionBody),
    SwitchCase(&'static SwitchCase),
    CatchClause(&'static CatchClause),
    Variables(&'static VarDecl),
    Using(&'static UsingDecl),
    Declarator(&'static VarDeclarator),
    /// A type, an interface, or anything under `declare`. One that declares a type has its kind and name.
    TypeOnly(Span, Option<(Text, &'static Ident)>),
    /// `declare namespace`, in which nothing runs either.
    AmbientNamespace(&'static TsModuleDecl),
    Enum(&'static TsEnumDecl),
    Namespace(&'static TsModuleDecl),
    NamespaceBody(&'static TsNamespaceBody),
    FunctionDeclaration(Option<&'static Ident>, &'static Function),
    FunctionExpression(Option<&'static Ident>, &'static Function),
    Arrow(&'static ArrowExpr),
    ObjectMethod(&'static PropName, &'static Function),
    ClassDeclaration(Option<&'static Ident>, &'static Class),
    ClassExpression(Option<&'static Ident>, &'static Class),
    ClassMember(&'static ClassMember),
    Decorator(&'static Decorator),
    ThisParameter(&'static TsThisParam),
    ParameterProperty(&'static TsParamProp),
    Identifier(&'static Ident, Option<&'static TsTypeAnn>),
    ArrayPattern(&'static ArrayPat),
    ObjectPattern(&'static ObjectPat),
    RestElement(&'static RestPat),
    AssignmentPattern(&'static AssignPat),
    Super(Span),
    Member(&'static MemberExpr),
    SuperMember(&'static SuperPropExpr),
    Call(&'static CallExpr),
    /// A call in an optional chain, and whether it is itself written `?.(`.
    OptionalCall(&'static OptCall, bool),
    /// Means the same as the expression in it when it runs: `(x)`, `x as T`, `x!`.
    Wrapper(Wrapper, Span, &'static Expr),
    JsxElement(&'static JSXElement),
    JsxFragment(&'static JSXFragment),
    /// Any other expression.
    Expression(&'static Expr),
    /// What a parser leaves behind when it recovers from an error.
    Invalid,
}

#[derive(Clone, Copy)]
pub enum Wrapper {
    Parentheses,
    /// `as` or `satisfies`.
    As,
    TypeAssertion,
    NonNull,
    Instantiation(&'static TsTypeParamInstantiation),
}

pub fn offset_of(position: BytePos) -> usize {
    position.0.saturating_sub(ORIGIN) as usize
}

pub fn range_of_span(span: Span) -> Range {
    Range::new(offset_of(span.lo), offset_of(span.hi))
}

pub fn range_of(node: Node) -> Range {
    let span = match node {
        Node::Program(program) => program.span(),
        Node::ModuleDeclaration(declaration) => declaration.span(),
        Node::Statement(statement) => statement.span(),
        Node::NamespaceBody(body) => body.span(),
        Node::ClassMember(member) => member.span(),
        Node::Expression(expression) => expression.span(),
        Node::ObjectMethod(key, function) => key.span().with_hi(function.span.hi),
        Node::RestElement(rest) => rest.span.with_lo(rest.dot3_token.lo),
        Node::Invalid => Span::default(),
        Node::TypeOnly(span, _) | Node::Super(span) | Node::Wrapper(_, span, _) => span,
        Node::Block(&BlockStmt { span, .. })
        | Node::FunctionBody(&FunctionBody { span, .. })
        | Node::SwitchCase(&SwitchCase { span, .. })
        | Node::CatchClause(&CatchClause { span, .. })
        | Node::Variables(&VarDecl { span, .. })
        | Node::Using(&UsingDecl { span, .. })
        | Node::Declarator(&VarDeclarator { span, .. })
        | Node::Enum(&TsEnumDecl { span, .. })
        | Node::Namespace(&TsModuleDecl { span, .. })
        | Node::AmbientNamespace(&TsModuleDecl { span, .. })
        | Node::FunctionDeclaration(_, &Function { span, .. })
        | Node::FunctionExpression(_, &Function { span, .. })
        | Node::Arrow(&ArrowExpr { span, .. })
        | Node::ClassDeclaration(_, &Class { span, .. })
        | Node::ClassExpression(_, &Class { span, .. })
        | Node::Decorator(&Decorator { span, .. })
        | Node::ThisParameter(&TsThisParam { span, .. })
        | Node::ParameterProperty(&TsParamProp { span, .. })
        | Node::Identifier(&Ident { span, .. }, _)
        | Node::ArrayPattern(&ArrayPat { span, .. })
        | Node::ObjectPattern(&ObjectPat { span, .. })
        | Node::AssignmentPattern(&AssignPat { span, .. })
        | Node::Member(&MemberExpr { span, .. })
        | Node::SuperMember(&SuperPropExpr { span, .. })
        | Node::Call(&CallExpr { span, .. })
        | Node::OptionalCall(&OptCall { span, .. }, _)
        | Node::JsxElement(&JSXElement { span, .. })
        | Node::JsxFragment(&JSXFragment { span, .. }) => span,
    };
    // SWC is not consistent about whether a binding's span holds its annotation. Babel's always does.
    range_of_span(annotation_of(node).map_or(span, |annotation| span.with_hi(annotation.span.hi)))
}

/// The `: T` of a binding.
pub fn annotation_of(binding: Node) -> Option<&'static TsTypeAnn> {
    match binding {
        Node::Identifier(_, annotation) => annotation,
        Node::ThisParameter(TsThisParam { type_ann, .. })
        | Node::ArrayPattern(ArrayPat { type_ann, .. })
        | Node::ObjectPattern(ObjectPat { type_ann, .. })
        | Node::RestElement(RestPat { type_ann, .. }) => type_ann.as_deref(),
        _ => None,
    }
}

/// The function of anything but an arrow or a constructor, which have types of their own.
pub fn function_of(node: Node) -> Option<&'static Function> {
    match node {
        Node::FunctionDeclaration(_, function)
        | Node::FunctionExpression(_, function)
        | Node::ObjectMethod(_, function) => Some(function),
        Node::ClassMember(
            ClassMember::Method(ClassMethod { function, .. })
            | ClassMember::PrivateMethod(PrivateMethod { function, .. }),
        ) => Some(function),
        _ => None,
    }
}

pub fn unwrap(mut node: Node) -> Node {
    while let Node::Wrapper(_, _, expression) = node {
        node = expression.into();
    }
    node
}

/// Whether the statement or class member exists for the type checker alone.
pub fn is_type_only(node: Node) -> bool {
    match node {
        Node::TypeOnly(..)
        | Node::AmbientNamespace(_)
        | Node::ClassMember(ClassMember::TsIndexSignature(_)) => true,
        Node::ClassMember(ClassMember::ClassProp(field)) => field.declare || field.is_abstract,
        Node::ClassMember(ClassMember::Constructor(constructor)) => constructor.body.is_none(),
        _ => function_of(node).is_some_and(|function| function.body.is_none()),
    }
}

/// The `b` of `a.b` or of `a["b"]`.
pub fn accessed_name(node: Node) -> Option<Text> {
    match node {
        Node::Member(MemberExpr { prop: MemberProp::Ident(name), .. })
        | Node::SuperMember(SuperPropExpr { prop: SuperProp::Ident(name), .. }) => Some(&name.sym),
        Node::Member(MemberExpr { prop: MemberProp::Computed(key), .. })
        | Node::SuperMember(SuperPropExpr { prop: SuperProp::Computed(key), .. }) => {
            string_of((&key.expr).into())
        }
        _ => None,
    }
}

pub fn name_of(node: Node) -> Option<Text> {
    if let Node::Identifier(name, _) = node { Some(&name.sym) } else { None }
}

pub fn string_of(node: Node) -> Option<Text> {
    if let Node::Expression(Expr::Lit(Lit::Str(string))) = node { string.value.as_str() } else { None }
}

impl<Inner> From<&'static Box<Inner>> for Node
where
    &'static Inner: Into<Node>,
{
    fn from(boxed: &'static Box<Inner>) -> Node {
        (&**boxed).into()
    }
}

impl From<&'static Expr> for Node {
    fn from(expression: &'static Expr) -> Node {
        match expression {
            Expr::Ident(name) => Node::Identifier(name, None),
            Expr::Fn(FnExpr { ident, function }) => Node::FunctionExpression(ident.as_ref(), function),
            Expr::Class(ClassExpr { ident, class }) => Node::ClassExpression(ident.as_ref(), class),
            Expr::Arrow(arrow) => Node::Arrow(arrow),
            Expr::Member(member) => Node::Member(member),
            Expr::SuperProp(member) => Node::SuperMember(member),
            Expr::Call(call) => Node::Call(call),
            Expr::OptChain(chain) => chain.into(),
            Expr::Paren(ParenExpr { span, expr }) => Node::Wrapper(Wrapper::Parentheses, *span, expr),
            Expr::TsConstAssertion(TsConstAssertion { span, expr }) if span.lo < expr.span_lo() => {
                Node::Wrapper(Wrapper::TypeAssertion, *span, expr)
            }
            Expr::TsAs(TsAsExpr { span, expr, .. })
            | Expr::TsSatisfies(TsSatisfiesExpr { span, expr, .. })
            | Expr::TsConstAssertion(TsConstAssertion { span, expr }) => {
                Node::Wrapper(Wrapper::As, *span, expr)
            }
            Expr::TsTypeAssertion(it) => Node::Wrapper(Wrapper::TypeAssertion, it.span, &it.expr),
            Expr::TsNonNull(it) => Node::Wrapper(Wrapper::NonNull, it.span, &it.expr),
            Expr::TsInstantiation(it) => {
                Node::Wrapper(Wrapper::Instantiation(&it.type_args), it.span, &it.expr)
            }
            Expr::JSXElement(element) => Node::JsxElement(element),
            Expr::JSXFragment(fragment) => Node::JsxFragment(fragment),
            _ => Node::Expression(expression),
        }
    }
}

impl From<&'static OptChainExpr> for Node {
    fn from(chain: &'static OptChainExpr) -> Node {
        match &*chain.base {
            OptChainBase::Member(member) => Node::Member(member),
            OptChainBase::Call(call) => Node::OptionalCall(call, chain.optional),
            #[cfg(swc_ast_unknown)]
            _ => Node::Invalid,
        }
    }
}

impl From<&'static BindingIdent> for Node {
    fn from(binding: &'static BindingIdent) -> Node {
        Node::Identifier(&binding.id, binding.type_ann.as_deref())
    }
}

impl From<&'static Pat> for Node {
    fn from(pattern: &'static Pat) -> Node {
        match pattern {
            Pat::Ident(name) => name.into(),
            Pat::Array(array) => Node::ArrayPattern(array),
            Pat::Object(object) => Node::ObjectPattern(object),
            Pat::Rest(rest) => Node::RestElement(rest),
            Pat::Assign(assignment) => Node::AssignmentPattern(assignment),
            Pat::Expr(expression) => expression.into(),
            _ => Node::Invalid,
        }
    }
}

impl From<&'static AssignTarget> for Node {
    fn from(target: &'static AssignTarget) -> Node {
        use SimpleAssignTarget as Simple;
        match target {
            AssignTarget::Pat(AssignTargetPat::Array(array)) => Node::ArrayPattern(array),
            AssignTarget::Pat(AssignTargetPat::Object(object)) => Node::ObjectPattern(object),
            AssignTarget::Simple(simple) => match simple {
                Simple::Ident(name) => name.into(),
                Simple::Member(member) => Node::Member(member),
                Simple::SuperProp(member) => Node::SuperMember(member),
                Simple::OptChain(chain) => chain.into(),
                Simple::Paren(it) => Node::Wrapper(Wrapper::Parentheses, it.span, &it.expr),
                Simple::TsAs(it) => Node::Wrapper(Wrapper::As, it.span, &it.expr),
                Simple::TsSatisfies(it) => Node::Wrapper(Wrapper::As, it.span, &it.expr),
                Simple::TsNonNull(it) => Node::Wrapper(Wrapper::NonNull, it.span, &it.expr),
                Simple::TsTypeAssertion(it) => Node::Wrapper(Wrapper::TypeAssertion, it.span, &it.expr),
                _ => Node::Invalid,
            },
            _ => Node::Invalid,
        }
    }
}

impl From<&'static Stmt> for Node {
    fn from(statement: &'static Stmt) -> Node {
        match statement {
            Stmt::Block(block) => Node::Block(block),
            Stmt::Decl(declaration) => declaration.into(),
            _ => Node::Statement(statement),
        }
    }
}

impl From<&'static Decl> for Node {
    fn from(declaration: &'static Decl) -> Node {
        match declaration {
            Decl::Class(it) if !it.declare => Node::ClassDeclaration(Some(&it.ident), &it.class),
            Decl::Fn(it) if !it.declare => Node::FunctionDeclaration(Some(&it.ident), &it.function),
            Decl::Var(variables) if !variables.declare => Node::Variables(variables),
            Decl::Using(variables) => Node::Using(variables),
            Decl::TsEnum(enumeration) if !enumeration.declare => Node::Enum(enumeration),
            Decl::TsModule(namespace) if !namespace.declare => Node::Namespace(namespace),
            Decl::TsModule(namespace) => Node::AmbientNamespace(namespace),
            Decl::TsEnum(it) => Node::TypeOnly(it.span, Some(("enum", &it.id))),
            Decl::TsTypeAlias(it) => Node::TypeOnly(it.span, Some(("alias", &it.id))),
            Decl::TsInterface(it) => Node::TypeOnly(it.span, Some(("interface", &it.id))),
            _ => Node::TypeOnly(declaration.span(), None),
        }
    }
}

impl From<&'static ModuleItem> for Node {
    fn from(item: &'static ModuleItem) -> Node {
        match item {
            ModuleItem::ModuleDecl(declaration) => Node::ModuleDeclaration(declaration),
            ModuleItem::Stmt(statement) => statement.into(),
            #[cfg(swc_ast_unknown)]
            _ => Node::Invalid,
        }
    }
}
