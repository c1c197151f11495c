import { onLinked } from "./families.ts";
import type { Callable, Class, FailedCheck, Link } from "./link-format.ts";

/** `@check`, by name. A subclass in the same file calls this too, and one that links is reached, whoever compiled it. */
export function addChecks(made: Class, own: Record<string, Callable>): void {
  const link = made.__classy__;
  enforceChecks(made);
  link.checks = Object.entries(own).map(([name, check]) => (value) => {
    const verdict = check(value);
    return verdict === true ? verdict : failuresIn(verdict, name);
  });
  if (link.checks.length > 0) onLinked(link, enforceChecks);
}

export function enforceChecks(member: Class): void {
  const { struct, __classy__: link } = member;
  if (link.checks) return;
  link.checks = [];
  link.unchecked = struct;
  member.struct = (fields) => {
    const value = struct(fields);
    const issues = failedChecks(link, value);
    if (issues.length === 0) return value;
    const texts = issues.map(({ path, message }) =>
      path.length > 0 ? `${path.map(String).join(".")}: ${message}` : message,
    );
    throw Object.assign(new TypeError(`Invalid ${link.tag}: ${texts.join("; ")}`), { issues });
  };
  if (member.new === struct) member.new = member.struct as Callable;
}

/** What the checks of a class and of its ancestors find wrong with a value, an ancestor's first. */
export function failedChecks(link: Link, value: unknown): FailedCheck[] {
  let issues: FailedCheck[] = [];
  for (const check of checksOf(link)) {
    const verdict = check(value);
    if (verdict !== true) issues = issues.concat(verdict);
  }
  return issues;
}

/** An ancestor that is reached by two ways counts once. */
export function checksOf(link: Link): NonNullable<Link["checks"]> {
  return (link.allChecks ??= Array.from(
    new Set(link.parents.flatMap((parent) => checksOf(parent.__classy__)).concat(link.checks ?? [])),
  ));
}

/** `text && …` may give `""` or `null`, which fail as `false` does. A promise or a count says neither yes nor no. */
export function failuresIn(verdict: unknown, name: string): FailedCheck[] {
  if (verdict === true || verdict === undefined) return [];
  if (Array.isArray(verdict)) return verdict.flatMap((each) => failuresIn(each, name));
  if (!verdict) return [{ path: [], message: `fails the check ${name}` }];
  if (typeof verdict === "string") return [{ path: [], message: verdict }];
  const { path = [], message } = verdict as Partial<FailedCheck>;
  if (typeof message === "string") return [{ path: [path].flat(), message }];
  throw new TypeError(
    `@check ${name} must return a boolean, a message, { path, message } or a list of those`,
  );
}
