import { CompileError } from "../../../compiler/diagnostics/error.ts";
import { describeType } from "../../../compiler/model/typeclasses/describe-type.ts";
import { describedParts, placeIn } from "../../../compiler/model/typeclasses/described.ts";
import type { Module } from "../../../compiler/module/module.ts";
import type { Site, TemplateParts } from "../../../compiler/module/sites.ts";
import { parseClass } from "../../../compiler/parse/classes/class.ts";
import { attempt } from "../../../compiler/parse/definition.ts";
import { type Header, splitTokens } from "../../../compiler/parse/header.ts";
import { checkNesting } from "../../../compiler/parse/nesting.ts";
import { readTemplate, sourceRange, type Template, textOf } from "../../../compiler/parse/template.ts";
import { bracketChange, type Token, tokenize } from "../../../compiler/parse/tokens.ts";
import { parseDeftype } from "../../../compiler/parse/typeclasses/deftype.ts";
import { type Chain, parseInfix } from "../../../compiler/parse/typeclasses/infix.ts";
import { parseInstance } from "../../../compiler/parse/typeclasses/instance.ts";
import { parseTypeClass } from "../../../compiler/parse/typeclasses/type-class.ts";
import { namesOfClass, type Stretch } from "./class.ts";
import type { Names, OutsideName } from "./outside-name.ts";

const NO_PARAMETERS: Stretch = { text: "", start: 0 };

/** The names in one template's text and clauses. Its holes are code that ESLint sees for itself. */
export function namesOfTemplate(module: Module, site: Site, parts: TemplateParts): Names {
  const read = attempt(() => readNames(module, site, parts));
  if (read instanceof CompileError)
    return merge(
      parts.chunks.map(({ start, end }) => guessNames({ text: module.source.slice(start, end), start })),
    );
  const template = readTemplate(module, site, parts);
  const outside = read.outside
    .filter(({ name }) => !name.startsWith(module.prefix))
    .map((use) => ({
      ...use,
      range: sourceRange(template, use.range),
      properties: use.properties?.map((word) => ({ ...word, range: sourceRange(template, word.range) })),
    }));
  return { ...read, outside };
}

/** For text that does not parse: each word may be used in any way, so that no other rule acts on a wrong belief. */
export function guessNames({ text, start }: Stretch): Names {
  const outside = [...text.matchAll(/[\p{ID_Start}$_][\p{ID_Continue}$]*/gu)].flatMap(
    ({ 0: name, index }) => {
      const range = { start: start + index, end: start + index + name.length };
      return (["write", "type"] as const).map((role) => ({ name, range, role }));
    },
  );
  return { outside, declared: [] };
}

function merge(all: readonly Names[]): Names {
  return {
    outside: all.flatMap(({ outside }) => outside),
    declared: all.flatMap(({ declared }) => declared),
  };
}

/** Their ranges are in the template's text. */
function readNames(module: Module, site: Site, parts: TemplateParts): Names {
  switch (site.macro) {
    case "defclass":
      return namesOfDefinition(parseClass(module, site), NO_PARAMETERS);
    case "deftypeclass":
      return namesOfDefinition(parseTypeClass(module, site), { ...NO_PARAMETERS, text: "<T>" });
    case "definst": {
      // In an instance, a type parameter is also a value.
      const syntax = parseInstance(module, site, parts);
      const { outside, declared } = namesOfDefinition(syntax, NO_PARAMETERS);
      return { outside: outside.filter(({ name }) => !syntax.parameters.includes(name)), declared };
    }
    case "summon": {
      const template = readTemplate(module, site, parts);
      checkNesting(template);
      return namesOfSummon(template);
    }
    case "deftype": {
      const { template, header, body } = parseDeftype(module, site);
      const range = header.clauses.get("<")?.range;
      const parameters = range ? { text: textOf(template, range), start: range.start } : NO_PARAMETERS;
      const empty = { text: "", start: header.end };
      return merge([
        namesOfClass(parameters, empty) ?? guessNames(parameters),
        namesOfClause(body, parameters, true),
      ]);
    }
    case "infix": {
      const template = readTemplate(module, site, parts);
      return { outside: namesOfChain(template, parseInfix(template)), declared: [] };
    }
  }
}

/** Only some of its names are values. An alias is not, nor is `Partial`. */
function namesOfSummon(template: Template): Names {
  const tokens = [...tokenize(template.text)];
  const place = placeIn(template, new Map());
  const parts = splitTokens(tokens, ",").flatMap((item) => describedParts(describeType(place, item)));
  const { outside, declared } = namesOfClause(tokens, NO_PARAMETERS);
  const isUsed = ({ role, range }: OutsideName): boolean =>
    role !== "read" || parts.some(({ operand }) => operand?.range.start === range.start);
  return { outside: outside.filter(isUsed), declared };
}

function namesOfDefinition(
  { template, header }: { template: Template; header: Header },
  defaultParameters: Stretch,
): Names {
  const range = header.clauses.get("<")?.range;
  const parameters = range ? { text: textOf(template, range), start: range.start } : defaultParameters;
  const body = { text: template.text.slice(header.end), start: header.end };
  return merge([
    namesOfClass(parameters, body) ?? guessNames({ text: template.text, start: 0 }),
    // `minimal` lists methods.
    ...[...header.clauses]
      .filter(([word]) => word !== "<" && word !== "minimal")
      .map(([word, clause]) => namesOfClause(clause.tokens, parameters, word === "implements")),
  ]);
}

/** With commas for `:` and `via`, a clause is a list of types, though what it names must also exist as a value. */
function namesOfClause(tokens: readonly Token[], parameters: Stretch, isErased = false): Names {
  const start = tokens[0]?.start ?? 0;
  let text = "";
  let depth = 0;
  for (const [index, token] of tokens.entries()) {
    depth += bracketChange(token, true);
    const previous = tokens[index - 1];
    const isVia = token.text === "via" && previous !== undefined && !/^[.,:&|]$/.test(previous.text);
    text =
      text.padEnd(token.start - start) + (depth === 0 && (isVia || token.text === ":") ? "," : token.text);
  }
  const opening = "clause: [";
  const list = { text: `${opening}${text}]`, start: start - opening.length };
  const { outside } = namesOfClass(parameters, list) ?? guessNames({ text, start });
  const types = outside.filter(({ range }) => range.start >= start);
  const values = isErased ? [] : types.map((use) => ({ ...use, role: "read" as const }));
  return { outside: [...values, ...types], declared: [] };
}

function namesOfChain(template: Template, { first, rest }: Chain): OutsideName[] {
  return [first, ...rest.map(({ operand }) => operand)].flatMap((item) => {
    if (item.kind === "group") return namesOfChain(template, item.chain);
    if (item.kind === "prefix") return namesOfChain(template, { first: item.operand, rest: [] });
    if (item.kind !== "name" || item.operand.hole) return [];
    const { start, end } = item.operand.range;
    const [root, ...properties] = [...tokenize(template.text.slice(0, end), start)]
      .filter(({ kind }) => kind === "word")
      .map((token) => ({ name: token.text, range: token }));
    return [{ ...root!, role: "read" as const, properties }];
  });
}
