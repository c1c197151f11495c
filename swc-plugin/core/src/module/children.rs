//! `forEachChild`, which the reference gets from reflection. SWC's visitors do not say which field holds a child.

use swc_core::ecma::ast::{self, *};

use super::tree::{Node, function_of};

/// The property of its parent that holds a node, as Babel names it. `Other` is any that no phase asks about.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Key {
    Body,
    Callee,
    Decorators,
    Discriminant,
    /// The pattern of a declarator or a catch clause.
    Id,
    /// In the head of a `for`.
    Init,
    /// A pattern inside another.
    Item,
    /// A computed name.
    Name,
    Left,
    Object,
    ParameterDecorators,
    Params,
    Right,
    /// The name in `{ name }`.
    Shorthand,
    Tag,
    Other,
}

/// In source order. Types are left out, and so are the names that functions, classes and imports declare.
pub fn for_each_child(node: Node, visit: &mut dyn FnMut(Node, Key)) {
    let mut children = Children(visit);
    match node {
        Node::Program(Program::Module(module)) => children.all(&module.body, Key::Body),
        Node::Program(Program::Script(Script { body: stmts, .. }))
        | Node::Block(BlockStmt { stmts, .. })
        | Node::FunctionBody(FunctionBody { stmts, .. }) => children.all(stmts, Key::Body),
        Node::ModuleDeclaration(declaration) => children.of_module_declaration(declaration),
        Node::Statement(statement) => children.of_statement(statement),
        Node::SwitchCase(case) => {
            children.all(&case.test, Key::Other);
            children.all(&case.cons, Key::Other);
        }
        Node::CatchClause(clause) => {
            children.all(&clause.param, Key::Id);
            children.one(Node::Block(&clause.body), Key::Body);
        }
        Node::Variables(VarDecl { decls, .. }) | Node::Using(UsingDecl { decls, .. }) => {
            children.all(decls.iter().map(Node::Declarator), Key::Other);
        }
        Node::Declarator(declarator) => {
            children.one(&declarator.name, Key::Id);
            children.all(&declarator.init, Key::Other);
        }
        Node::Enum(enumeration) => {
            children.all(enumeration.members.iter().flat_map(|it| &it.init), Key::Other)
        }
        Node::Namespace(namespace) => children.all(namespace.body.iter().map(Node::NamespaceBody), Key::Body),
        Node::NamespaceBody(TsNamespaceBody::TsModuleBlock(block)) => children.all(&block.body, Key::Body),
        Node::NamespaceBody(TsNamespaceBody::TsNamespaceDecl(dotted)) => {
            children.one(Node::NamespaceBody(&dotted.body), Key::Body);
        }
        Node::FunctionDeclaration(..) | Node::FunctionExpression(..) => children.of_function(node, None),
        Node::ObjectMethod(key, _) => children.of_function(node, Some(key)),
        Node::Arrow(arrow) => {
            for_each_parameter(node, &mut |parameter| children.one(parameter, Key::Params));
            children.all(arrow.body.as_function_body().map(Node::FunctionBody), Key::Body);
            children.all(arrow.body.as_expr(), Key::Body);
        }
        Node::ClassDeclaration(_, class) | Node::ClassExpression(_, class) => {
            children.decorators(&class.decorators, Key::Decorators);
            children.all(&class.super_class, Key::Other);
            children.all(class.body.iter().filter(|it| !it.is_empty()).map(Node::ClassMember), Key::Body);
        }
        Node::ClassMember(member) => children.of_class_member(member),
        Node::Decorator(decorator) => children.one(&decorator.expr, Key::Other),
        Node::ParameterProperty(property) => {
            children.decorators(&property.decorators, Key::ParameterDecorators);
            children.all(property.param.as_ident(), Key::Item);
            children.all(property.param.as_assign().map(Node::AssignmentPattern), Key::Item);
        }
        Node::ArrayPattern(array) => children.all(array.elems.iter().flatten(), Key::Item),
        Node::ObjectPattern(object) => object.props.iter().for_each(|it| children.of_pattern_property(it)),
        Node::RestElement(rest) => children.one(&rest.arg, Key::Item),
        Node::AssignmentPattern(assignment) => {
            children.one(&assignment.left, Key::Item);
            children.one(&assignment.right, Key::Right);
        }
        Node::Member(member) => {
            children.one(&member.obj, Key::Object);
            children.all(member.prop.as_computed().map(|key| &key.expr), Key::Other);
        }
        Node::SuperMember(member) => {
            children.one(Node::Super(member.obj.span), Key::Object);
            children.all(member.prop.as_computed().map(|key| &key.expr), Key::Other);
        }
        Node::Call(call) => {
            children.all(call.callee.as_expr(), Key::Callee);
            children.all(call.callee.as_super_().map(|callee| Node::Super(callee.span)), Key::Callee);
            children.arguments(&call.args);
        }
        Node::OptionalCall(call, _) => {
            children.one(&call.callee, Key::Callee);
            children.arguments(&call.args);
        }
        Node::Wrapper(_, _, expression) => children.one(expression, Key::Other),
        Node::JsxElement(element) => children.of_jsx_element(element),
        Node::JsxFragment(fragment) => children.jsx_children(&fragment.children),
        Node::Expression(expression) => children.of_expression(expression),
        _ => {}
    }
}

/// With the `this` parameter, which SWC keeps apart.
pub fn for_each_parameter(node: Node, visit: &mut dyn FnMut(Node)) {
    if let Some(function) = function_of(node) {
        function.this_param.iter().for_each(|receiver| visit(Node::ThisParameter(receiver)));
        function.params.iter().for_each(|parameter| visit((&parameter.pat).into()));
    } else if let Node::Arrow(arrow) = node {
        arrow.params.iter().for_each(|parameter| visit(parameter.into()));
    } else if let Node::ClassMember(ClassMember::Constructor(constructor)) = node {
        for parameter in &constructor.params {
            parameter.as_param().into_iter().for_each(|it| visit((&it.pat).into()));
            parameter.as_ts_param_prop().into_iter().for_each(|it| visit(Node::ParameterProperty(it)));
        }
    }
}

struct Children<'a>(&'a mut dyn FnMut(Node, Key));

impl Children<'_> {
    fn one(&mut self, child: impl Into<Node>, key: Key) {
        self.0(child.into(), key);
    }

    fn all(&mut self, children: impl IntoIterator<Item: Into<Node>>, key: Key) {
        children.into_iter().for_each(|child| self.one(child, key));
    }

    fn reference(&mut self, name: &'static Ident, key: Key) {
        self.one(Node::Identifier(name, None), key);
    }

    fn arguments(&mut self, arguments: &'static [ExprOrSpread]) {
        self.all(arguments.iter().map(|argument| &argument.expr), Key::Other);
    }

    fn decorators(&mut self, decorators: &'static [Decorator], key: Key) {
        self.all(decorators.iter().map(Node::Decorator), key);
    }

    fn name(&mut self, name: Option<&'static PropName>) {
        self.all(name.and_then(PropName::as_computed).map(|name| &name.expr), Key::Name);
    }

    fn of_module_declaration(&mut self, declaration: &'static ModuleDecl) {
        match declaration {
            ModuleDecl::ExportDecl(export) => self.one(&export.decl, Key::Other),
            ModuleDecl::ExportNamed(export) if export.src.is_none() && !export.type_only => {
                for specifier in export.specifiers.iter().filter_map(ExportSpecifier::as_named) {
                    if let (ModuleExportName::Ident(local), false) = (&specifier.orig, specifier.is_type_only)
                    {
                        self.reference(local, Key::Other);
                    }
                }
            }
            ModuleDecl::ExportDefaultDecl(export) => match &export.decl {
                DefaultDecl::Class(it) => {
                    self.one(Node::ClassDeclaration(it.ident.as_ref(), &it.class), Key::Other)
                }
                DefaultDecl::Fn(it) => {
                    self.one(Node::FunctionDeclaration(it.ident.as_ref(), &it.function), Key::Other);
                }
                DefaultDecl::TsInterfaceDecl(it) => {
                    self.one(Node::TypeOnly(it.span, Some(("interface", &it.id))), Key::Other);
                }
                // Only the Wasm build has a variant for syntax from a newer host.
                #[allow(unreachable_patterns)]
                _ => {}
            },
            ModuleDecl::ExportDefaultExpr(ExportDefaultExpr { expr, .. })
            | ModuleDecl::TsExportAssignment(TsExportAssignment { expr, .. }) => self.one(expr, Key::Other),
            ModuleDecl::TsImportEquals(alias) => {
                let mut entity = alias.module_ref.as_ts_entity_name();
                while let Some(TsEntityName::TsQualifiedName(qualified)) = entity {
                    entity = Some(&qualified.left);
                }
                if let Some(TsEntityName::Ident(root)) = entity {
                    self.reference(root, Key::Other);
                }
            }
            _ => {}
        }
    }

    fn of_statement(&mut self, statement: &'static Stmt) {
        match statement {
            Stmt::Expr(ExprStmt { expr, .. })
            | Stmt::Throw(ThrowStmt { arg: expr, .. })
            | Stmt::Return(ReturnStmt { arg: Some(expr), .. }) => self.one(expr, Key::Other),
            Stmt::Labeled(labeled) => self.one(&labeled.body, Key::Body),
            Stmt::If(branch) => {
                self.one(&branch.test, Key::Other);
                self.one(&branch.cons, Key::Other);
                self.all(&branch.alt, Key::Other);
            }
            Stmt::Switch(switch) => {
                self.one(&switch.discriminant, Key::Discriminant);
                self.all(switch.cases.iter().map(Node::SwitchCase), Key::Other);
            }
            Stmt::Try(attempt) => {
                self.one(Node::Block(&attempt.block), Key::Other);
                self.all(attempt.handler.as_ref().map(Node::CatchClause), Key::Other);
                self.all(attempt.finalizer.as_ref().map(Node::Block), Key::Other);
            }
            Stmt::With(WithStmt { obj: test, body, .. }) | Stmt::While(WhileStmt { test, body, .. }) => {
                self.one(test, Key::Other);
                self.one(body, Key::Body);
            }
            Stmt::DoWhile(DoWhileStmt { test, body, .. }) => {
                self.one(body, Key::Body);
                self.one(test, Key::Other);
            }
            Stmt::For(ForStmt { init, test, update, body, .. }) => {
                match init {
                    Some(VarDeclOrExpr::VarDecl(variables)) => {
                        self.one(Node::Variables(variables), Key::Init)
                    }
                    Some(VarDeclOrExpr::Expr(expression)) => self.one(expression, Key::Init),
                    _ => {}
                }
                self.all(test, Key::Other);
                self.all(update, Key::Other);
                self.one(body, Key::Body);
            }
            Stmt::ForIn(ForInStmt { left, right, body, .. })
            | Stmt::ForOf(ForOfStmt { left, right, body, .. }) => {
                self.all(left.as_var_decl().map(|variables| Node::Variables(variables)), Key::Left);
                self.all(left.as_using_decl().map(|variables| Node::Using(variables)), Key::Left);
                self.all(left.as_pat(), Key::Left);
                self.one(right, Key::Other);
                self.one(body, Key::Body);
            }
            _ => {}
        }
    }

    fn of_function(&mut self, node: Node, name: Option<&'static PropName>) {
        let Some(function) = function_of(node) else { return };
        self.decorators(&function.decorators, Key::Decorators);
        self.name(name);
        function.params.iter().for_each(|it| self.decorators(&it.decorators, Key::ParameterDecorators));
        for_each_parameter(node, &mut |parameter| self.one(parameter, Key::Params));
        self.all(function.body.as_ref().map(Node::FunctionBody), Key::Body);
    }

    fn of_class_member(&mut self, member: &'static ClassMember) {
        let node = Node::ClassMember(member);
        let (decorators, name, value) = match member {
            ClassMember::Method(method) => return self.of_function(node, Some(&method.key)),
            ClassMember::PrivateMethod(_) => return self.of_function(node, None),
            ClassMember::StaticBlock(block) => return self.all(&block.body.stmts, Key::Body),
            ClassMember::Constructor(constructor) => {
                for parameter in constructor.params.iter().filter_map(ParamOrTsParamProp::as_param) {
                    self.decorators(&parameter.decorators, Key::ParameterDecorators);
                }
                for_each_parameter(node, &mut |parameter| self.one(parameter, Key::Params));
                return self.all(constructor.body.as_ref().map(Node::FunctionBody), Key::Body);
            }
            ClassMember::ClassProp(field) => (&field.decorators, Some(&field.key), &field.value),
            ClassMember::PrivateProp(field) => (&field.decorators, None, &field.value),
            ClassMember::AutoAccessor(field) => {
                let name = if let ast::Key::Public(name) = &field.key { Some(name) } else { None };
                (&field.decorators, name, &field.value)
            }
            _ => return,
        };
        self.decorators(decorators, Key::Decorators);
        self.name(name);
        self.all(value, Key::Other);
    }

    fn of_pattern_property(&mut self, property: &'static ObjectPatProp) {
        if let ObjectPatProp::KeyValue(property) = property {
            self.name(Some(&property.key));
            self.one(&property.value, Key::Item);
        } else if let ObjectPatProp::Assign(property) = property {
            self.one(&property.key, Key::Item);
            self.all(&property.value, Key::Right);
        } else if let ObjectPatProp::Rest(rest) = property {
            self.one(Node::RestElement(rest), Key::Item);
        }
    }

    fn of_property(&mut self, property: &'static Prop) {
        match property {
            Prop::Shorthand(name) => self.reference(name, Key::Shorthand),
            Prop::KeyValue(KeyValueProp { key, value }) => {
                self.name(Some(key));
                self.one(value, Key::Other);
            }
            Prop::Getter(GetterProp { key, function, .. })
            | Prop::Setter(SetterProp { key, function, .. })
            | Prop::Method(MethodProp { key, function }) => {
                self.one(Node::ObjectMethod(key, function), Key::Other)
            }
            _ => {}
        }
    }

    fn of_expression(&mut self, expression: &'static Expr) {
        match expression {
            Expr::Array(array) => self.all(array.elems.iter().flatten().map(|item| &item.expr), Key::Other),
            Expr::Object(object) => {
                for item in &object.props {
                    self.all(item.as_spread().map(|spread| &spread.expr), Key::Other);
                    item.as_prop().into_iter().for_each(|property| self.of_property(property));
                }
            }
            Expr::Unary(UnaryExpr { arg, .. })
            | Expr::Update(UpdateExpr { arg, .. })
            | Expr::Await(AwaitExpr { arg, .. })
            | Expr::Yield(YieldExpr { arg: Some(arg), .. }) => self.one(arg, Key::Other),
            Expr::Bin(BinExpr { left, right, .. }) => {
                self.one(left, Key::Other);
                self.one(right, Key::Other);
            }
            Expr::Assign(assignment) => {
                self.one(&assignment.left, Key::Left);
                self.one(&assignment.right, Key::Right);
            }
            Expr::Cond(CondExpr { test, cons, alt, .. }) => self.all([test, cons, alt], Key::Other),
            Expr::New(construction) => {
                self.one(&construction.callee, Key::Callee);
                self.arguments(construction.args.as_deref().unwrap_or_default());
            }
            Expr::Seq(SeqExpr { exprs, .. }) | Expr::Tpl(Tpl { exprs, .. }) => self.all(exprs, Key::Other),
            Expr::TaggedTpl(tagged) => {
                self.one(&tagged.tag, Key::Tag);
                self.all(&tagged.tpl.exprs, Key::Other);
            }
            _ => {}
        }
    }

    fn of_jsx_element(&mut self, element: &'static JSXElement) {
        match &element.opening.name {
            JSXElementName::Ident(name)
                if !name.sym.starts_with(|first: char| first.is_ascii_lowercase()) =>
            {
                self.reference(name, Key::Other);
            }
            JSXElementName::JSXMemberExpr(member) => {
                let mut object = &member.obj;
                while let JSXObject::JSXMemberExpr(inner) = object {
                    object = &inner.obj;
                }
                if let JSXObject::Ident(root) = object {
                    self.reference(root, Key::Other);
                }
            }
            _ => {}
        }
        for attribute in &element.opening.attrs {
            match attribute {
                JSXAttrOrSpread::SpreadElement(spread) => self.one(&spread.expr, Key::Other),
                JSXAttrOrSpread::JSXAttr(JSXAttr { value: Some(value), .. }) => match value {
                    JSXAttrValue::JSXExprContainer(JSXExprContainer {
                        expr: JSXExpr::Expr(expr), ..
                    }) => {
                        self.one(expr, Key::Other);
                    }
                    JSXAttrValue::JSXElement(element) => self.one(Node::JsxElement(element), Key::Other),
                    JSXAttrValue::JSXFragment(fragment) => self.one(Node::JsxFragment(fragment), Key::Other),
                    _ => {}
                },
                _ => {}
            }
        }
        self.jsx_children(&element.children);
    }

    fn jsx_children(&mut self, children: &'static [JSXElementChild]) {
        for child in children {
            match child {
                JSXElementChild::JSXExprContainer(JSXExprContainer { expr: JSXExpr::Expr(expr), .. })
                | JSXElementChild::JSXSpreadChild(JSXSpreadChild { expr, .. }) => self.one(expr, Key::Other),
                JSXElementChild::JSXElement(element) => self.one(Node::JsxElement(element), Key::Other),
                JSXElementChild::JSXFragment(fragment) => self.one(Node::JsxFragment(fragment), Key::Other),
                _ => {}
            }
        }
    }
}
