//! Some hosts run React Compiler first and hand us its output. It cannot see a name in template text, so it may
//! have deleted or renamed that variable, and it memoises the template without depending on it.

use std::iter::successors;

use swc_core::ecma::ast::{FunctionBody, Ident};

use super::scope::{Declaration, DeclarationKind, resolve};
use super::tree::Node;
use super::walk::Path;

const RUNTIMES: [&str; 2] = ["react/compiler-runtime", "react-compiler-runtime"];

/// Whether the path is in a function that React Compiler wrote.
pub fn is_react_compiler_output(path: &'static Path) -> bool {
    successors(Some(path), |path| path.parent).any(|path| is_memoised(path) || is_outlined(path))
}

/// A body that begins with `const $ = _c(…)`.
fn is_memoised(&Path { node, scope, .. }: &Path) -> bool {
    let Node::FunctionBody(body) = node else { return false };
    first_callee(body).and_then(|callee| resolve(scope, &callee.sym)).is_some_and(is_runtime)
}

pub fn first_callee(body: &FunctionBody) -> Option<&Ident> {
    let declarator = body.stmts.first()?.as_decl()?.as_var()?.decls.first()?;
    declarator.init.as_ref()?.as_call()?.callee.as_expr()?.as_ident()
}

/// A callback that seemed to capture nothing, and was moved to the top level.
fn is_outlined(&Path { node, scope, .. }: &Path) -> bool {
    let Node::FunctionDeclaration(Some(name), _) = node else { return false };
    scope.parent.is_none()
        && name.sym.strip_prefix('_').is_some_and(is_outlined_name)
        && scope.declarations.borrow().values().any(|declaration| is_runtime(declaration))
}

/// `temp`, or in development a name made from the component's or the hook's.
fn is_outlined_name(name: &str) -> bool {
    name.strip_prefix("temp").is_some_and(|rest| rest.bytes().all(|byte| byte.is_ascii_digit()))
        || name.strip_prefix("use").unwrap_or(name).starts_with(|first: char| first.is_ascii_uppercase())
}

fn is_runtime(declaration: &Declaration) -> bool {
    declaration.kind == DeclarationKind::Import && RUNTIMES.contains(&declaration.detail)
}
