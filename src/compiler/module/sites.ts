import type { Node, TemplateLiteral } from "@babel/types";
import { fail } from "../diagnostics/error.ts";
import type { Range } from "../diagnostics/range.ts";
import { isInStatementList } from "./imports.ts";
import { isReactCompilerOutput } from "./react-compiler.ts";
import { type Declaration, resolve, type Scope } from "./scope.ts";
import { accessedName, rangeOf, stringValue, unwrap } from "./tree.ts";
import { isInDecorator, outermost, type Path, type Reference } from "./walk.ts";

export const MACROS = ["defclass", "deftype", "deftypeclass", "definst", "summon", "infix"] as const;
export type Macro = (typeof MACROS)[number];

/** An expression that stays the host's own: a `${…}`, or the argument in `macro(argument)`. */
export interface Hole {
  /** Its place in `site.holes`. */
  readonly index: number;
  readonly range: Range;
  /** Set when the expression is just a name. */
  readonly name?: string;
  /** Set when the expression is just a string literal. */
  readonly string?: string;
  /** The names that it takes from outside itself. */
  readonly names: { readonly name: string; readonly range: Range }[];
  /** The scope of the template text around it, once that is parsed. */
  textScope?: Scope;
}

export interface TemplateParts {
  /** The text around the holes; there is one more of these than there are holes. */
  readonly chunks: readonly Range[];
  readonly holes: readonly Hole[];
}

/** One use of a macro. */
export interface Site {
  readonly macro: Macro;
  readonly range: Range;
  /** The macro's own name, where errors about the whole site point. */
  readonly nameRange: Range;
  readonly scope: Scope;
  /** `defclass.sealed`. */
  readonly isSealed: boolean;
  readonly argument?: Hole;
  /** The `<Db.Address>` of ``deftype<Db.Address>`…` ``. */
  readonly typeArgument?: Range;
  /** More than one in a chain of `.else`. */
  readonly templates: readonly TemplateParts[];
  /** The argument, then the holes of each template. */
  readonly holes: readonly Hole[];
  /** The name of the variable that the site is assigned to, and its declaration. */
  readonly variableName?: string;
  readonly variable?: Declaration;
  /** For `const name = site` in a list of statements: that statement, with its `export`. Code can go before it. */
  readonly statement?: Range;
  /** Whether that statement goes on to declare another name, as in `const name = site, other = 1`. */
  readonly hasLaterDeclarator?: boolean;
  /** Whether a statement in a list begins with the site, so that a leading `(` could join the line above. */
  readonly beginsStatement: boolean;
  readonly isInDecorator: boolean;
  readonly isReactCompilerOutput: boolean;
  /** A name in its text that is declared below the top level, once that is modelled. */
  localName?: { readonly name: string; readonly range: Range };
  /** The hole of another site that this one stands in. */
  enclosing?: { readonly site: Site; readonly hole: Hole };
}

/** Reads the use of a macro that begins at `reference`. */
export function readSite(macro: Macro, reference: Reference): Site {
  const nameRange = rangeOf(reference.path.node);
  const holes: Hole[] = [];
  let path = outermost(reference.path);

  const access = path.key === "object" ? path.parent : undefined;
  const isSealed = macro === "defclass" && access !== undefined && accessedName(access.node) === "sealed";
  if (isSealed) path = outermost(access);

  const call = path.parent;
  if (call?.node.type === "CallExpression" && path.key === "callee" && call.key === "tag") {
    const [argument, ...others] = call.node.arguments;
    if (!argument || argument.type === "SpreadElement" || others.length > 0) {
      fail("macro-arguments", rangeOf(call.node), { name: macro });
    }
    addHole(argument, holes);
    path = call;
  }
  const argument = holes[0];

  const templates: TemplateParts[] = [];
  let typeArgument: Range | undefined;
  let tag: Path | undefined = path;
  while (tag?.key === "tag" && tag.parent?.node.type === "TaggedTemplateExpression") {
    templates.push(readParts(tag.parent.node.quasi, holes));
    if (tag.parent.node.typeParameters) typeArgument = rangeOf(tag.parent.node.typeParameters);
    path = tag.parent;
    const next = path.parent;
    tag = macro === "definst" && next && accessedName(next.node) === "else" ? next : undefined;
  }
  // React Compiler may memoise a tag apart from its template, and a definition apart from the name that it takes.
  const isCompiled = isReactCompilerOutput(path);
  if (isCompiled && (templates.length === 0 || (isNamed(macro) && !argument)))
    fail("site-rewritten", nameRange);
  if (templates.length === 0) fail("macro-as-value", nameRange, { name: macro });

  const range = rangeOf(path.node);
  const { scope } = path;
  const beginsStatement = isStatementStart(path);
  return {
    macro,
    range,
    nameRange,
    scope,
    isSealed,
    argument,
    typeArgument,
    templates,
    holes,
    beginsStatement,
    isInDecorator: isInDecorator(path),
    isReactCompilerOutput: isCompiled,
    ...readVariable(path),
  };
}

/**
 * For a site that the host's tree holds only as a copy. Whatever rebuilt the function around it did not know what
 * the text names. Decorators are just moved.
 */
export function checkRebuiltSite({ macro, scope, nameRange, localName, isInDecorator }: Site): void {
  if (isInDecorator || !scope.parent) return;
  if (isNamed(macro)) fail("site-rewritten", nameRange);
  if (localName) fail("name-unseen", localName.range, { name: localName.name });
}

function isNamed(macro: Macro): boolean {
  return macro === "defclass" || macro === "deftypeclass";
}

function addHole(node: Node, holes: Hole[]): Hole {
  const value = unwrap(node);
  const hole: Hole = {
    index: holes.length,
    range: rangeOf(value),
    name: value.type === "Identifier" ? value.name : undefined,
    string: stringValue(value),
    names: [],
  };
  holes.push(hole);
  return hole;
}

function readParts(literal: TemplateLiteral, holes: Hole[]): TemplateParts {
  return {
    chunks: literal.quasis.map(rangeOf),
    holes: literal.expressions.map((node) => addHole(node, holes)),
  };
}

function isStatementStart(site: Path): boolean {
  for (let path: Path | undefined = site; path && path.node.start === site.node.start; path = path.parent) {
    if (path.node.type === "ExpressionStatement") return isInStatementList(path);
  }
  return false;
}

function readVariable(
  site: Path,
): Pick<Site, "variableName" | "variable" | "statement" | "hasLaterDeclarator"> {
  const { parent, key } = outermost(site);
  const owner = parent?.node;
  const isAssigned = owner?.type === "AssignmentExpression" && owner.operator === "=" && key === "right";
  const target = isAssigned ? owner.left : owner?.type === "VariableDeclarator" ? owner.id : undefined;
  if (target?.type !== "Identifier") return {};

  const named = { variableName: target.name, variable: resolve(site.scope, target.name) };
  const declaration = parent?.parent;
  if (declaration?.node.type !== "VariableDeclaration" || declaration.node.kind !== "const") return named;
  const isExported = declaration.parent?.node.type === "ExportNamedDeclaration";
  const statement = isExported ? declaration.parent : declaration;
  if (isExported) named.variable?.escapes.add(rangeOf(target).start);
  if (!isInStatementList(statement)) return named;
  const hasLaterDeclarator = declaration.node.declarations.at(-1) !== owner;
  return { ...named, statement: rangeOf(statement.node), hasLaterDeclarator };
}
