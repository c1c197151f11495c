import fc from "fast-check";
import { type FilePlan, filePlan, printedAs, rarely } from "../modules.ts";
import { type Class, type Field, hasMethod, type Method, mistakesOf } from "./model.ts";
import { printClasses } from "./print.ts";

/** Where and how a class is written. None of this may change what it means. */
export interface Placed extends Class {
  file: number;
  opensScope: boolean;
  /** A `closed` class is only ever used as `C.member`. */
  reach: "closed" | "passed" | "exported";
  namesParentsInHoles: boolean;
  receiver: "this" | "self";
  /** Chooses the members that the file names, and the fields that a probe gives. */
  mask: number;
  parents: Placed[];
}

export interface ClassProgram {
  classes: Placed[];
  files: FilePlan[];
  freeze: boolean;
  reloads: boolean;
}

// Few names, so that they collide, and some that JavaScript already has a use for.
const FIELD_NAMES = ["size", "name", "valueOf", "fields", "delete"];
const METHOD_NAMES = ["run", "toString", "name", "default", "length"];

const members = <Member extends { name: string }>(member: fc.Arbitrary<Member>) =>
  fc.uniqueArray(member, { maxLength: 3, selector: ({ name }) => name });

const field = fc.record<Field>({
  name: fc.constantFrom(...FIELD_NAMES),
  kind: fc.constantFrom("constant", "observed", "observed", "array", "bare", "optional", "required"),
});

const method = fc.record({
  name: fc.constantFrom(...METHOD_NAMES),
  kind: fc.constantFrom<Method["kind"]>("method", "method", "method", "abstract", "static", "private"),
  calls: fc.array(fc.record({ via: fc.constantFrom("this", "super", "parent"), step: fc.nat(2) }), {
    maxLength: 2,
  }),
});

const draft = fc.record({
  parents: fc.array(fc.nat(6), { maxLength: 3 }),
  fields: members(field),
  methods: members(method),
  isPlainObject: rarely(10),
  isAbstract: rarely(6),
  hasNew: rarely(5),
  hasOwnTag: rarely(4),
  repeatsTag: rarely(100),
  keepsMistakes: rarely(20),
  opensFile: rarely(5),
  opensScope: rarely(8),
  reach: fc.constantFrom("closed", "closed", "passed", "exported"),
  namesParentsInHoles: fc.boolean(),
  receiver: fc.constantFrom("this", "self"),
  mask: fc.noBias(fc.nat(255)),
});

type Draft = typeof draft extends fc.Arbitrary<infer Value> ? Value : never;

export const classPrograms: fc.Arbitrary<ClassProgram> = fc
  .record({
    drafts: fc.array(draft, { minLength: 1, maxLength: 9, size: "max" }),
    files: fc.array(filePlan, { minLength: 3, maxLength: 3 }),
    freeze: rarely(5),
    reloads: rarely(5),
  })
  .map(({ drafts, files, ...rest }) => {
    const classes: Placed[] = [];
    for (const next of drafts) {
      const placed = place(next, classes, files.length);
      classes.push(placed);
      if (!next.keepsMistakes && !next.repeatsTag) repair(placed);
      if (mistakesOf(placed).length > 0) break;
    }
    const program = { ...rest, classes, files: files.slice(0, classes.at(-1)!.file + 1) };
    return printedAs(program, () => printClasses(program));
  });

function place(next: Draft, earlier: Placed[], fileCount: number): Placed {
  const name = `C${earlier.length}`;
  const chosen =
    earlier.length === 0 ? [] : next.parents.map((back) => earlier.at(-1 - (back % earlier.length))!);
  const parents = next.isPlainObject ? [] : [...new Set(chosen)];
  const twin = next.repeatsTag ? parents.find((parent) => !parent.isPlainObject) : undefined;
  const previous = earlier.at(-1);
  const placed: Placed = {
    ...next,
    name,
    tag: twin?.tag ?? (next.hasOwnTag ? `zoo/${name}` : name),
    file: previous ? Math.min(previous.file + Number(next.opensFile), fileCount - 1) : 0,
    parents,
    methods: next.methods.map((own) => ({ ...own, calls: callsOf(own, parents) })),
  };
  if (!next.isPlainObject) return placed;
  const methods = next.methods.map(({ name }): Method => ({ name, kind: "method", calls: [] }));
  const fields = next.fields
    .filter(({ name }) => !methods.some((own) => own.name === name))
    .map(({ name, kind }): Field => ({ name, kind: kind === "constant" ? kind : "array" }));
  return { ...placed, methods, fields };
}

/** A call goes to a later name, or up the graph, so every method ends. */
function callsOf({ name, kind, calls }: Draft["methods"][number], parents: Class[]): Method["calls"] {
  return calls.flatMap(({ via, step }): Method["calls"] => {
    const target = METHOD_NAMES[METHOD_NAMES.indexOf(name) + (via === "this" ? step + 1 : step >> 1)];
    if (!target || kind === "abstract" || (kind === "static" && via !== "super")) return [];
    if (via !== "parent") return [{ via, name: target }];
    const parent = parents.findLast((one) => hasMethod(one, target));
    return parent ? [{ via: parent, name: target }] : [];
  });
}

/** Most random classes break a rule. Mend them, so that most programs run. */
function repair(placed: Placed): void {
  for (let mistake; (mistake = mistakesOf(placed)[0]);) {
    const [name] = mistake.words;
    const isKept = (call: Method["calls"][number]) => call.name !== name;
    if (mistake.code === "abstract-method-missing" && placed.mask % 2 === 0) {
      placed.isAbstract = true;
    } else if (mistake.code.includes("method")) {
      placed.methods = placed.methods.filter((own) => own.name !== name);
      placed.methods.push({ name, kind: "method", calls: [] });
    } else {
      for (const own of placed.methods) own.calls = own.calls.filter(isKept);
    }
  }
}
