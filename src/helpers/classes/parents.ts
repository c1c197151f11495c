import type { Callable, Class } from "./link-format.ts";

export interface Inherited {
  run: Callable;
  /** Unset for a static function. */
  isMethod?: boolean;
  /** The tag of the class that declared it abstract. */
  openIn?: string;
}

/** What a class or a plain object hands down. */
export interface Heritage {
  parent?: Class;
  defaults: [string, unknown][];
  members: [string, Inherited][];
}

export function readParent(tag: string, label: string, read: () => unknown): Heritage {
  const refuse = (reason: string, cause?: unknown): never => {
    throw new TypeError(`${tag} cannot extend ${label}: ${reason}`, cause ? { cause } : {});
  };
  const missing =
    "it is not defined yet. If that module imports this one, the import cycle is the cause: " +
    "load this module first, or define both classes in one file";
  let value: unknown;
  try {
    value = read();
  } catch (error) {
    if ((error as Error | undefined)?.name !== "ReferenceError") throw error;
    refuse(missing, error);
  }
  if (value === undefined) refuse(missing);
  if (typeof value === "function") refuse("it is a native class or a function. Define it with defclass");

  const link = (value as Class | null)?.__classy__;
  if (link) {
    if (link.version !== 1)
      refuse(`it has link format ${link.version}, not 1. Compile both with one classy.macro`);
    const parent = value as Class;
    const members = Object.keys(parent).flatMap((name): Heritage["members"] => {
      if (/^(struct|new|is|dispatch|__classy__)$/.test(name)) return [];
      const isMethod = Object.hasOwn(parent.dispatch, name);
      const openIn = link.abstract && Object.hasOwn(link.abstract, name) ? link.abstract[name] : undefined;
      return [[name, { run: parent[name] as Callable, isMethod, openIn }]];
    });
    return { parent, defaults: Object.entries(link.defaults), members };
  }

  if (
    !value ||
    typeof value !== "object" ||
    Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype)
  ) {
    refuse("it is neither a class nor a plain object");
  }
  const heritage: Heritage = { defaults: [], members: [] };
  for (const [name, member] of Object.entries(value as object)) {
    if (name === "__struct__" || name === "__proto__") continue;
    if (typeof member !== "function") {
      const isConstant = member !== undefined && Object(member) !== member;
      heritage.defaults.push([name, isConstant ? member : () => copyData(member, new Map())]);
    } else if (/^(struct|is|dispatch)$/.test(name)) refuse(`${name} cannot be the name of a method`);
    else if (name !== "new") heritage.members.push([name, { run: member.bind(value), isMethod: true }]);
  }
  return heritage;
}

/** Unlike `structuredClone`, this keeps functions and prototypes. */
export function copyData(data: unknown, copies: Map<unknown, unknown>): unknown {
  if (!data || typeof data !== "object") return data;
  if (copies.has(data)) return copies.get(data);
  const isArray = Array.isArray(data);
  if (!isArray && Object.prototype.toString.call(data) !== "[object Object]") return structuredClone(data);
  const copy = isArray ? [...data] : Object.setPrototypeOf({ ...data }, Object.getPrototypeOf(data));
  copies.set(data, copy);
  for (const key of Object.keys(copy)) copy[key] = copyData(copy[key], copies);
  return copy;
}
