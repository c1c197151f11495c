//! Lists the names that a piece of JavaScript declares in its scope.

use swc_core::ecma::ast::*;

pub trait Declare {
    fn declare(&mut self, name: &Ident);
}

pub fn declare_program(program: &Program, scope: &mut dyn Declare) {
    if let Program::Module(module) = program {
        module.body.iter().for_each(|item| declare_item(item, scope));
    } else if let Program::Script(script) = program {
        declare_function_body(&script.body, scope);
    }
}

pub fn declare_item(item: &ModuleItem, scope: &mut dyn Declare) {
    match item {
        ModuleItem::Stmt(statement) => declare_function_body(std::slice::from_ref(statement), scope),
        ModuleItem::ModuleDecl(ModuleDecl::Import(import)) => {
            import.specifiers.iter().for_each(|specifier| scope.declare(specifier.local()));
        }
        ModuleItem::ModuleDecl(ModuleDecl::ExportDecl(export)) => declare_declaration(&export.decl, scope),
        ModuleItem::ModuleDecl(ModuleDecl::ExportDefaultDecl(export)) => match &export.decl {
            DefaultDecl::Fn(FnExpr { ident: Some(name), .. })
            | DefaultDecl::Class(ClassExpr { ident: Some(name), .. }) => scope.declare(name),
            _ => {}
        },
        _ => {}
    }
}

pub fn declare_function_body(statements: &[Stmt], scope: &mut dyn Declare) {
    declare_block(statements, scope);
    statements.iter().for_each(|statement| declare_hoisted(statement, scope));
}

/// All but `var`, which belongs to the enclosing function.
pub fn declare_block(statements: &[Stmt], scope: &mut dyn Declare) {
    for declaration in statements.iter().filter_map(Stmt::as_decl) {
        if !matches!(declaration, Decl::Var(variables) if variables.kind == VarDeclKind::Var) {
            declare_declaration(declaration, scope);
        }
    }
}

pub fn declare_declaration(declaration: &Decl, scope: &mut dyn Declare) {
    match declaration {
        Decl::Class(class) if !class.declare => scope.declare(&class.ident),
        Decl::Fn(function) if !function.declare => scope.declare(&function.ident),
        Decl::Var(variables) if !variables.declare => declare_variables(&variables.decls, scope),
        Decl::Using(variables) => declare_variables(&variables.decls, scope),
        // These two reach a plugin only under `runPluginFirst`.
        Decl::TsEnum(enumeration) if !enumeration.declare => scope.declare(&enumeration.id),
        Decl::TsModule(namespace) if !namespace.declare => {
            namespace.id.as_ident().into_iter().for_each(|name| scope.declare(name));
        }
        _ => {}
    }
}

fn declare_variables(variables: &[VarDeclarator], scope: &mut dyn Declare) {
    variables.iter().for_each(|variable| declare_pattern(&variable.name, scope));
}

pub fn declare_pattern(pattern: &Pat, scope: &mut dyn Declare) {
    match pattern {
        Pat::Ident(name) => scope.declare(name),
        Pat::Array(array) => array.elems.iter().flatten().for_each(|item| declare_pattern(item, scope)),
        Pat::Rest(rest) => declare_pattern(&rest.arg, scope),
        Pat::Assign(assignment) => declare_pattern(&assignment.left, scope),
        Pat::Object(object) => {
            for property in &object.props {
                if let ObjectPatProp::KeyValue(property) = property {
                    declare_pattern(&property.value, scope);
                } else if let ObjectPatProp::Assign(property) = property {
                    scope.declare(&property.key);
                } else if let ObjectPatProp::Rest(rest) = property {
                    declare_pattern(&rest.arg, scope);
                }
            }
        }
        _ => {}
    }
}

/// The variables in the head of a loop that are scoped to that loop.
pub fn loop_variables(statement: &Stmt) -> &[VarDeclarator] {
    match (loop_declaration(statement), statement) {
        (Some(variables), _) if variables.kind != VarDeclKind::Var => &variables.decls,
        (_, Stmt::ForOf(ForOfStmt { left: ForHead::UsingDecl(variables), .. })) => &variables.decls,
        _ => &[],
    }
}

fn loop_declaration(statement: &Stmt) -> Option<&VarDecl> {
    match statement {
        Stmt::For(ForStmt { init: Some(VarDeclOrExpr::VarDecl(variables)), .. })
        | Stmt::ForIn(ForInStmt { left: ForHead::VarDecl(variables), .. })
        | Stmt::ForOf(ForOfStmt { left: ForHead::VarDecl(variables), .. }) => Some(variables),
        _ => None,
    }
}

fn declare_hoisted(statement: &Stmt, scope: &mut dyn Declare) {
    let variables = match statement {
        Stmt::Decl(Decl::Var(variables)) => Some(&**variables),
        _ => loop_declaration(statement),
    };
    if let Some(variables) = variables.filter(|it| it.kind == VarDeclKind::Var && !it.declare) {
        declare_variables(&variables.decls, scope);
    }
    let mut descend = |inner: &Stmt| declare_hoisted(inner, scope);
    match statement {
        Stmt::Block(block) => block.stmts.iter().for_each(descend),
        Stmt::If(branch) => std::iter::once(&branch.cons).chain(&branch.alt).for_each(|it| descend(it)),
        Stmt::Switch(switch) => switch.cases.iter().flat_map(|case| &case.cons).for_each(descend),
        Stmt::Try(attempt) => {
            let handler = attempt.handler.as_ref().map(|handler| &handler.body);
            let blocks = [Some(&attempt.block), handler, attempt.finalizer.as_ref()];
            blocks.into_iter().flatten().flat_map(|block| &block.stmts).for_each(descend);
        }
        Stmt::For(ForStmt { body, .. })
        | Stmt::ForIn(ForInStmt { body, .. })
        | Stmt::ForOf(ForOfStmt { body, .. })
        | Stmt::While(WhileStmt { body, .. })
        | Stmt::DoWhile(DoWhileStmt { body, .. })
        | Stmt::Labeled(LabeledStmt { body, .. })
        | Stmt::With(WithStmt { body, .. }) => descend(body),
        _ => {}
    }
}
