// Every use of a message must give a value for each of its placeholders.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { globSync } from "tinyglobby";
import ts from "typescript";
import { expect, test } from "vitest";
import { diagnose, type ErrorCode } from "../../src/compiler/diagnostics/error.ts";
import messages from "../../src/generated/messages.json" with { type: "json" };
import { ROOT } from "../support/engines.ts";

/** `${Dog}` in a hint is a hole. */
const PLACEHOLDER = /(?<!\$)\{(\w+)\}/g;
const codes = Object.keys(messages) as ErrorCode[];
const read = (file: string) => readFileSync(join(ROOT, file), "utf8");
const placeholdersOf = (code: ErrorCode) =>
  Array.from(`${messages[code].message} ${messages[code].hint}`.matchAll(PLACEHOLDER), ([, name]) => name);

/** A problem's type need not hold these, since the place that it is anchored to may. */
const FROM_THE_ANCHOR = globSync(
  ["src/tools/typescript/typed/**/*.ts", "src/compiler/model/typeclasses/unfollowed.ts"],
  { cwd: ROOT },
).flatMap(anchorValuesIn);

interface Use {
  file: string;
  code: ErrorCode;
  names: string[];
}

function nodesIn(file: string): ts.Node[] {
  const nodes: ts.Node[] = [];
  const visit = (node: ts.Node) => void (nodes.push(node), node.forEachChild(visit));
  visit(ts.createSourceFile(file, read(file), ts.ScriptTarget.Latest));
  return nodes;
}

/** Nothing, unless the names are written out in place. */
function namesIn(node: ts.Node | undefined): string[] | undefined {
  if (!node || node.kind === ts.SyntaxKind.UnknownKeyword) return [];
  const members = ts.isObjectLiteralExpression(node)
    ? node.properties
    : ts.isTypeLiteralNode(node) && node.members;
  if (!members || members.some(ts.isSpreadAssignment)) return undefined;
  return members.map(({ name }) => (name as ts.Identifier).text);
}

function anchorValuesIn(file: string): string[] {
  if (!read(file).includes("values")) return [];
  return nodesIn(file).flatMap((node) =>
    (ts.isPropertyAssignment(node) || ts.isVariableDeclaration(node)) &&
    (node.name as ts.Identifier).text === "values"
      ? (namesIn(node.initializer) ?? [])
      : [],
  );
}

function codesIn(node: ts.Node): ErrorCode[] {
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse].flatMap(codesIn);
  if (ts.isConditionalTypeNode(node)) return [node.trueType, node.falseType].flatMap(codesIn);
  if (ts.isLiteralTypeNode(node)) return codesIn(node.literal);
  return ts.isStringLiteral(node) ? codes.filter((code) => code === node.text) : [];
}

function usesInTypeScript(file: string): Use[] {
  if (!/\b(fail|diagnose|ClassyProblem|code: ")/.test(read(file))) return [];
  return nodesIn(file).flatMap((node) => {
    const uses = (code: ts.Node | undefined, names: string[] | undefined) =>
      code && names ? codesIn(code).map((each) => ({ file, code: each, names })) : [];
    if (ts.isTypeReferenceNode(node) && (node.typeName as ts.Identifier).text === "ClassyProblem") {
      const names = namesIn(node.typeArguments![1]);
      return uses(node.typeArguments![0], names && [...names, ...FROM_THE_ANCHOR]);
    }
    if (ts.isObjectLiteralExpression(node)) {
      const valueOf = (key: string) =>
        node.properties.find(({ name }) => (name as ts.Identifier)?.text === key);
      const [code, values] = [valueOf("code"), valueOf("values")];
      if (!code || !ts.isPropertyAssignment(code)) return [];
      return uses(
        code.initializer,
        namesIn(values && ts.isPropertyAssignment(values) ? values.initializer : values),
      );
    }
    const callee = ts.isCallExpression(node) && (node.expression as ts.Identifier).text;
    const place = { fail: [0, 2], failAt: [1, 3], diagnose: [0, 2], failWithoutPlace: [0, 1] }[
      callee as string
    ];
    if (!Array.isArray(place)) return [];
    const [code, values] = place.map((at) => (node as ts.CallExpression).arguments[at]);
    return uses(code, namesIn(values));
  });
}

/** `fail_at(template, ErrorCode::HookUnknown, range, &[("name", name)])` */
function usesInRust(file: string): Use[] {
  return Array.from(
    read(file).matchAll(
      /\b(?:fail|fail_at|diagnose)\((?:[\w.&\s]+,)?\s*ErrorCode::(\w+),(?:(?!ErrorCode::)[^;])*?&\[((?:(?!ErrorCode::)[^;])*)/g,
    ),
    (match) => ({
      file,
      code: match[1].replace(/\B[A-Z]/g, "-$&").toLowerCase() as ErrorCode,
      names: Array.from(match[2].matchAll(/\(\s*"(\w+)",/g), ([, name]) => name),
    }),
  );
}

test.each([
  ["TypeScript", "src/{compiler,tools}/**/*.ts", usesInTypeScript],
  ["Rust", "swc-plugin/*/src/**/*.rs", usesInRust],
])("each use of a message in %s fills its placeholders", (_, pattern, usesIn) => {
  const uses = globSync(pattern, { cwd: ROOT }).flatMap(usesIn);
  // So that a scan which has stopped finding the uses does not pass.
  expect(new Set(uses.map(({ code }) => code)).size).toBeGreaterThan(70);
  const unfilled = uses.flatMap(({ file, code, names }) =>
    placeholdersOf(code)
      .filter((name) => !names.includes(name))
      .map((name) => `${file}: ${code} lacks ${name}`),
  );
  expect(unfilled).toEqual([]);
});

test("no message shows a placeholder, even when the compiler has cut its values short", () => {
  const texts = codes
    .map((code) => diagnose(code, { start: 0, end: 0 }))
    .flatMap(({ message, hint }) => [message, hint]);
  expect(texts.filter((text) => text.match(PLACEHOLDER))).toEqual([]);
});
