import { acceptor, memberFinder } from "../../helpers/types/acceptor.ts";
import { isNothingType } from "../../helpers/types/kinds.ts";
import { typeName } from "../../helpers/types/type-name.ts";
import type { Type } from "../../helpers/types/type.ts";
import { type Fields, isNothing, tagOf } from "../values/kinds.ts";
import { call } from "./call.ts";
import { fallbackFor, linkOf, linksOf } from "./families.ts";
import { Fault, isFault } from "./fault.ts";
import type { Convert, Member, UnionPlan } from "./format.ts";
import { mark, markOf, tagIn } from "./mark.ts";
import { answersTo, discriminants, formOf, formOfData, hasForm, unwound } from "./members.ts";
import { planFor, structureOf } from "./plans.ts";
import { expected } from "./problems.ts";
import { firstToTake } from "./trials.ts";
import { unmark } from "./unmark.ts";

/**
 * Mostly the data itself picks the member. Where several have its form, each is tried in turn. A value whose data
 * would pick the wrong member, such as the `Date` in `Date | string`, is marked.
 */
export function unionPlan(type: Type, isDerived?: boolean): UnionPlan {
  const { addTag } = call.dialect;
  const name = typeName(type) || "no value";
  const labelled = new Map<string, Member>();
  const members = type.args.map((given): Member => {
    const own = planFor(given);
    const head = given.kind === "class" ? given.name : typeName(given);
    // Two native classes, or `{ at: Date }` and `{ at: string }`, may share a name.
    let label = head;
    for (let count = 2; labelled.has(label); count++) label = `${head} #${count}`;
    const plan = isDerived && own.isUntyped && given.kind === "class" ? structureOf(given) : own;
    return labelled.set(label, { type: unwound(given), plan, label }).get(label)!;
  });
  const ofKind = (kind: string): Member[] => members.filter((member) => member.type.kind === kind);
  const things = members.filter((member) => !isNothingType(member.type));
  const sole = things.length === 1 && things[0]!.type.kind !== "literal" ? things[0] : undefined;
  const nothing = labelled.get("null");
  const classes = ofKind("class");
  const predicates = ofKind("predicate");
  const tagReaders = Array.from(new Set(classes.map(({ plan }) => plan.tagIn ?? tagIn)));
  const literals = new Map(ofKind("literal").map((member) => [member.type.value, member]));
  // Which member comes first decides how stored data is read, so this goes by their names, as it did when that was written.
  const indexOf = memberFinder(type.args, (member) => member.name);
  const closest = (value: unknown): Member | undefined => literals.get(value) ?? members[indexOf(value)!];
  const [byForm, byTag] = [new Map<unknown, Member[]>(), new Map<unknown, Member[]>()];
  let objects: Objects | undefined;

  /** The closest first. Only a tag that one has is kept, so data cannot fill the map. */
  function ownersOf(tag: unknown): Member[] {
    const owners =
      byTag.get(tag) ??
      classes
        .filter((member) => typeof tag === "string" && tag in linkOf(member.type).family)
        .sort((a, b) => linksOf(b.type).length - linksOf(a.type).length);
    if (owners[0]) byTag.set(tag, owners);
    return owners;
  }

  /** For an input that names no class. */
  function candidatesFor(input: unknown): Member[] {
    const form = formOfData(input);
    let found =
      byForm.get(form) ??
      byForm
        .set(
          form,
          members.filter((member) => hasForm(member.type, form)),
        )
        .get(form)!;
    if (form === "Record") found = (objects ??= objectsOf(found)).narrow(input as Fields);
    else if (form !== "Array") {
      if (typeof input !== "object" || input === null) return closest(input) ? [closest(input)!] : found;
      found = members.filter((member) => acceptor(member.type)(input));
    }
    // The one that the input fits as it is comes first: `{ at: string }` before `{ at: Date }`.
    const first = (found[1] ?? predicates[0]) && closest(input);
    return first && (found.includes(first) || predicates.includes(first))
      ? [first, ...found.filter((member) => member !== first)]
      : found;
  }

  /** The member that needs no search. */
  function plainMember(input: unknown): Member | undefined {
    return isNothing(input) ? (input === null ? nothing : undefined) : (sole ?? literals.get(input));
  }

  function readersOf(data: unknown): Member[] {
    const only = plainMember(data);
    if (only) return [only];
    const isObject = formOfData(data) === "Record";
    let found = isObject ? tagReaders.flatMap((read) => ownersOf(read(data))) : [];
    if (found[0]) return found;
    found = candidatesFor(data);
    if (isObject && classes[0]) found = found.concat(classes.filter(({ plan }) => fallbackFor(plan, data)));
    if (found[0] || (isObject && byForm.get("Record")![0])) return found;
    // What no member lays claim to can still be of the only one that might have written it.
    found = members.filter(({ plan }) => (plan.instance ? addTag : isObject && plan.tagIn));
    return found[1] ? [] : found;
  }

  function noMember(input: unknown): Fault {
    const { key, choices } = (formOfData(input) === "Record" && !tagOf(input) && objects) || {};
    return key === undefined ? expected(name, input) : expected(choices!, (input as Fields)[key]);
  }

  /** For a mark that is not just the name of a member. Those that it finds read the mark themselves. */
  function readersOfMark(label: string): Member[] {
    const owners = ownersOf(label);
    const found = owners[0] ? owners : members.filter((member) => answersTo(member.type, label));
    return found[0] ? found : sole ? [sole] : ["object", "schema", "dynamic"].flatMap(ofKind);
  }

  /** The instance of a predicate may take any value of a wider type. */
  function within(value: unknown, data: unknown): unknown {
    return !predicates[0] || isFault(value) || closest(value)
      ? value
      : expected(name, (data as Fields).value);
  }

  // It calls the members itself, to leave the stack room for the deepest data.
  const decode: Convert = (data, depth) => {
    const label = markOf(data);
    const named = label !== undefined && labelled.get(label);
    if (named) return within(unmark(named.plan.decode, data, depth), data);
    // The mark of an object type that has changed, of a member that was not followed then, or of the enum as such.
    if (label !== undefined && (label[0] === "{" || label === "unknown" || label === type.name))
      return unmark(decode, data, depth + 1);
    const readers = label === undefined ? readersOf(data) : readersOfMark(label);
    if (!readers[0]) return label === undefined ? noMember(data) : expected(name, data);
    const value = readers[1]
      ? firstToTake(readers, "decode", data, depth).result
      : readers[0].plan.decode(data, depth);
    return label === undefined ? value : within(value, data);
  };

  function isReadBy(writer: Member, data: unknown, depth: number): boolean {
    const readers = markOf(data) === undefined ? readersOf(data) : [];
    const { room } = call;
    // Earlier releases take the first member that fits at all, and they may read this too.
    const earlier = addTag ? [] : readers.slice(0, readers.indexOf(writer));
    const isRead =
      readers.includes(writer) &&
      (!readers[1] || firstToTake(readers, "decode", data, depth, writer).member === writer) &&
      (!earlier[0] || isFault(firstToTake(earlier, "decode", data, depth).result));
    call.room = room;
    return isRead;
  }

  function writersOf(value: unknown): Member[] {
    const only = plainMember(value);
    if (only) return [only];
    const owners = ownersOf(tagOf(value));
    return owners[0] ? owners : Object(value) === value || closest(value) ? candidatesFor(value) : [];
  }

  /** Adds the tag or the mark that the data needs, to be read by the member that wrote it. */
  function told(writer: Member, value: unknown, data: unknown, depth: number): unknown {
    if (isFault(data) || (data === value && plainMember(data) === writer)) return data;
    // A Date, a bigint or a Set is marked even with no rival, so that the union can gain one later.
    const keepsForm = writer === sole || !formOf(writer.type) || hasForm(writer.type, formOfData(value));
    if ((keepsForm || addTag || data === null) && isReadBy(writer, data, depth)) return data;
    const tagged = addTag?.(writer.plan, data) ?? data;
    return tagged !== data && isReadBy(writer, tagged, depth) ? tagged : mark(writer.label, data);
  }

  const encode: Convert = (value, depth) => {
    const writers = writersOf(value);
    const trial = writers[1] && firstToTake(writers, "encode", value, depth);
    if (trial) return told(trial.member, value, trial.result, depth);
    return writers[0]
      ? told(writers[0], value, writers[0].plan.encode(value, depth), depth)
      : noMember(value);
  };

  return { type, members, sole, readersOf, encode, decode };
}

/** The members that an object may be of. If all that have discriminants share one, that is looked up. */
interface Objects {
  key: string | undefined;
  choices: string;
  narrow(input: Fields): Member[];
}

function objectsOf(members: Member[]): Objects {
  const literals = new Map(members.map((member) => [member, discriminants(member.type)]));
  const told = Array.from(literals.values()).filter(({ size }) => size > 0);
  const key =
    members[1] && Array.from(told[0]?.keys() ?? []).find((name) => told.every((own) => own.has(name)));
  const values = Array.from(new Set(told.flatMap((own) => own.get(key!) ?? [])));
  const having = (value?: unknown): Member[] =>
    members.filter((member) => literals.get(member)!.get(key!)?.includes(value) ?? true);
  const byValue = new Map(values.map((value) => [value, having(value)]));
  const others = having();
  return {
    key,
    choices: `the ${key} ${values.map((value) => JSON.stringify(value)).join(" or ")}`,
    narrow(input) {
      const found = byValue.get(input[key!]) ?? others;
      const fitting = found[1]
        ? found.filter((member) =>
            Array.from(literals.get(member)!).every(([name, own]) => own.includes(input[name])),
          )
        : [];
      return fitting[0] ? fitting : found;
    },
  };
}
