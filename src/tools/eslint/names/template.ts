import { CompileError } from "../../../compiler/diagnostics/error.ts";
import type { Module } from "../../../compiler/module/module.ts";
import type { Site, TemplateParts } from "../../../compiler/module/sites.ts";
import { parseClass } from "../../../compiler/parse/classes/class.ts";
import { attempt } from "../../../compiler/parse/definition.ts";
import type { Header } from "../../../compiler/parse/header.ts";
import { checkNesting } from "../../../compiler/parse/nesting.ts";
import { readTemplate, type Template, textOf } from "../../../compiler/parse/template.ts";
import { bracketChange, type Token, tokenize } from "../../../compiler/parse/tokens.ts";
import { type Chain, parseInfix } from "../../../compiler/parse/typeclasses/infix.ts";
import { parseInstance } from "../../../compiler/parse/typeclasses/instance.ts";
import { parseTypeClass } from "../../../compiler/parse/typeclasses/type-class.ts";
import { namesOfClass } from "./class.ts";
import type { OutsideName } from "./outside-name.ts";

/** The names in one template's text and clauses. Its holes are code that ESLint sees for itself. */
export function namesOfTemplate(module: Module, site: Site, parts: TemplateParts): OutsideName[] {
  const names = attempt(() => readNames(module, site, parts));
  if (!(names instanceof CompileError)) return names;
  return parts.chunks.flatMap(({ start, end }) => guessNames(module.source.slice(start, end)));
}

/** For text that does not parse: each word may be used in any way, so that no other rule acts on a wrong belief. */
export function guessNames(text: string): OutsideName[] {
  const words = new Set(text.match(/[\p{ID_Start}$_][\p{ID_Continue}$]*/gu));
  return [...words].flatMap((name) => (["read", "write", "type"] as const).map((role) => ({ name, role })));
}

function readNames(module: Module, site: Site, parts: TemplateParts): OutsideName[] {
  switch (site.macro) {
    case "defclass":
      return namesOfDefinition(parseClass(module, site), "");
    case "deftypeclass":
      return namesOfDefinition(parseTypeClass(module, site), "<T>");
    case "definst": {
      // In an instance, a type parameter is also a value.
      const syntax = parseInstance(module, site, parts);
      return namesOfDefinition(syntax, "").filter(({ name }) => !syntax.parameters.includes(name));
    }
    case "summon": {
      const template = readTemplate(module, site, parts);
      checkNesting(template);
      return namesOfClause([...tokenize(template.text)], "");
    }
    case "infix":
      return namesOfChain(parseInfix(readTemplate(module, site, parts)));
  }
}

function namesOfDefinition(
  { template, header }: { template: Template; header: Header },
  defaultParameters: string,
): OutsideName[] {
  const parametersClause = header.clauses.get("<");
  const parameters = parametersClause ? textOf(template, parametersClause.range) : defaultParameters;
  const body = template.text.slice(header.end);
  return [
    ...(namesOfClass(parameters, body) ?? guessNames(parameters + body)),
    // `minimal` lists methods.
    ...[...header.clauses]
      .filter(([word]) => word !== "<" && word !== "minimal")
      .flatMap(([word, clause]) => namesOfClause(clause.tokens, parameters, word === "implements")),
  ];
}

/** With commas for `:` and `via`, a clause is a list of types, though what it names must also exist as a value. */
function namesOfClause(tokens: readonly Token[], parameters: string, isErased = false): OutsideName[] {
  let depth = 0;
  const list = tokens
    .map((token, index) => {
      depth += bracketChange(token, true);
      const previous = tokens[index - 1];
      const isVia = token.text === "via" && previous !== undefined && !/^[.,:&|]$/.test(previous.text);
      if (depth === 0 && (isVia || token.text === ":")) return ",";
      return previous?.end === token.start ? token.text : ` ${token.text}`;
    })
    .join("");
  const names = namesOfClass(parameters, `clause: [${list}]`) ?? guessNames(list);
  return isErased ? names : [...names, ...names.map(({ name }) => ({ name, role: "read" as const }))];
}

function namesOfChain({ first, rest }: Chain): OutsideName[] {
  return [first, ...rest.map(({ operand }) => operand)].flatMap((item) => {
    if (item.kind === "group") return namesOfChain(item.chain);
    const name = item.kind === "name" && !item.operand.hole ? item.operand.root : undefined;
    return name === undefined ? [] : [{ name, role: "read" as const }];
  });
}
