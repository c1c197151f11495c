// Some hosts run React Compiler first and hand us its output. It cannot see a name in template text, so it may
// have deleted or renamed that variable, and it memoises the template without depending on it.
import type { Node } from "@babel/types";
import { type Declaration, resolve } from "./scope.ts";
import type { Path } from "./walk.ts";

const RUNTIMES = ["react/compiler-runtime", "react-compiler-runtime"];

/** `_temp`, or in development a name made from the component's or the hook's. */
const OUTLINED = /^_(temp\d*$|[A-Z]|use[A-Z])/;

/** Whether the path is in a function that React Compiler wrote. */
export function isReactCompilerOutput(path: Path | undefined): boolean {
  while (path && !isMemoised(path) && !isOutlined(path)) path = path.parent;
  return path !== undefined;
}

/** A body that begins with `const $ = _c(…)`. */
function isMemoised({ node, scope }: Path): boolean {
  const first: Node | undefined = node.type === "BlockStatement" ? node.body[0] : undefined;
  const call = first?.type === "VariableDeclaration" ? first.declarations[0]?.init : undefined;
  if (call?.type !== "CallExpression" || call.callee.type !== "Identifier") return false;
  return isRuntime(resolve(scope, call.callee.name));
}

/** A callback that seemed to capture nothing, and was moved to the top level. */
function isOutlined({ node, scope }: Path): boolean {
  if (node.type !== "FunctionDeclaration" || scope.parent || !OUTLINED.test(node.id?.name ?? ""))
    return false;
  return [...scope.declarations.values()].some(isRuntime);
}

function isRuntime(declaration: Declaration | undefined): boolean {
  return declaration?.kind === "import" && RUNTIMES.includes(declaration.detail!);
}
