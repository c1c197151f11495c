import { kindOfValue } from "../../helpers/values/kind-of-value.ts";
import { valueName } from "../../helpers/values/value-name.ts";
import type { Fields } from "../values/kinds.ts";
import { quote, shorten } from "../values/quote.ts";
import { call } from "./call.ts";
import { Fault, gather, type Problem } from "./fault.ts";
import type { Key } from "./format.ts";
import { markOf } from "./mark.ts";

export interface Issue {
  message: string;
  path: Key[];
  cause?: unknown;
}

export function refuse(problem: Problem, cause?: unknown): Fault {
  call.room--;
  call.hasFaults = true;
  return Object.assign(new Fault(), { problem, cause });
}

export function expected(what: Problem, found: unknown, advice = "", tagKey = call.dialect.tagKey): Fault {
  return refuse(
    (isSecret) =>
      `expected ${typeof what === "string" ? shorten(what, 300) : what()}` +
      (isSecret ? "" : `, but got ${describe(found, tagKey)}`) +
      advice,
  );
}

/** What a schema, a `@check` or an instance reports. A step of a path may be a key, or an object that has one. */
export function faultOfIssues(
  issues: readonly { message: string; path?: readonly unknown[] | undefined; cause?: unknown }[],
): Fault | undefined {
  let faults: Fault | undefined;
  for (const { message, path = [], cause } of issues) {
    const fault = Array.from(path).reduceRight(
      (inner: Fault, step) => {
        const key = typeof step === "object" ? (step as Fields).key : step;
        return gather(undefined, typeof key === "number" ? key : String(key), inner);
      },
      refuse(message, cause),
    );
    faults = gather(faults, undefined, fault);
    if (call.room < 1) break;
  }
  return faults;
}

export function issuesOf(root: Fault, limit: number): Issue[] {
  const issues: Issue[] = [];
  const path: (Key | undefined)[] = [];
  const visit = ({ problem, cause, parts = [], isSecret }: Fault, isInSecret?: boolean): void => {
    isSecret ||= isInSecret;
    if (problem !== undefined) {
      const message = typeof problem === "string" ? problem : problem(isSecret);
      issues.push({ message, path: path.filter((key) => key !== undefined), cause });
    }
    for (const [key, fault] of parts) {
      if (issues.length >= limit) return;
      path.push(key);
      visit(fault, isSecret);
      path.pop();
    }
  };
  visit(root);
  return issues;
}

function describe(value: unknown, tagKey: string): string {
  const kind = kindOfValue(value);
  if (kind === "string") return quote(value as string);
  if (["null", "undefined", "number", "boolean"].includes(kind)) return String(value);
  if (kind === "Array") return `an array of length ${(value as unknown[]).length}`;
  if (kind !== "class" && kind !== "Record") return `a value of type ${valueName(value)}`;
  const { [tagKey]: written, __struct__: tag = written } = value as Fields;
  if (Object(tag) !== tag && tag !== undefined) return `the tag ${describe(tag, tagKey)}`;
  const name = markOf(value);
  return name === undefined ? "an object" : `the type ${quote(name)}`;
}
