//! Turbopack runs Next's transforms before any plugin, and keeps no comment that a plugin adds. Nothing here can
//! mend that, so each case that would be miscompiled is refused.

use classy_core::diagnostics::error::{ErrorCode, Result, fail};
use classy_core::diagnostics::range::{Range, contains};
use classy_core::module::module::Module;
use classy_core::module::scope::resolve;
use swc_core::common::{FileName, SourceFile, Span};
use swc_core::ecma::ast::{Expr, Lit};
use swc_core::ecma::atoms::Atom;

use crate::host_file::HostFile;

/// As in `src/tools/next/turbopack.ts`, which explains it.
pub const STALE_TEST: &str = r#"((context) => {
  const read = () => {
    try {
      const file = context.P(context.m.id.slice("[project]/".length, context.m.id.lastIndexOf(" [")));
      return globalThis.process.getBuiltinModule("fs").readFileSync(file, "utf8");
    } catch {}
  };
  const text = read();
  return () => context.m?.hot?.active === false || read() !== text;
})(typeof __turbopack_context__ === "object" && __turbopack_context__)"#;

/// It names a module as `[project]/app/page.js [app-rsc] (ecmascript)`, where other hosts give a path.
pub fn is_turbopack(source: &SourceFile) -> bool {
    matches!(&*source.name, FileName::Custom(name) if name.starts_with("[project]/"))
}

/// Next moves an inline action or a cached function to the top level, with only the variables that it saw it use.
pub fn check_names(outer_names: &[(Atom, Span)], module: &Module, host: HostFile) -> Result {
    for (name, span) in outer_names {
        let Some(range) = host.range(*span) else { continue };
        let before = module.sites.partition_point(|site| site.range.start <= range.start);
        let site = module.sites[..before].iter().rfind(|site| contains(site.range, range));
        let declaration = site.and_then(|site| resolve(site.scope, name));
        if declaration.is_some_and(|declaration| declaration.scope.parent.is_some()) {
            return fail(ErrorCode::TurbopackNameLost, range, &[("name", name)]);
        }
    }
    Ok(())
}

pub fn check_directive(directive: &str, range: Range) -> Result {
    if directive == "use server" || directive == "use cache" || directive.starts_with("use cache:") {
        return fail(ErrorCode::TurbopackDirectiveLost, range, &[("directive", directive)]);
    }
    Ok(())
}

/// For a comment before the first argument of `import`, `require` and the like. A URL is never bundled anyway.
pub fn check_comment(comment: &str, argument: &Expr, range: Range) -> Result {
    let (order, value) = comment.split_once(':').unwrap_or_default();
    let is_obeyed = matches!(order.trim(), "turbopackIgnore" | "webpackIgnore" | "turbopackOptional");
    let is_url =
        matches!(argument, Expr::Lit(Lit::Str(it)) if it.value.as_str().is_some_and(|it| it.contains(':')));
    if is_obeyed && value.trim() == "true" && !is_url {
        return fail(ErrorCode::TurbopackCommentLost, range, &[("comment", comment.trim())]);
    }
    Ok(())
}
