import { type Code, code, union } from "./code.ts";

/** The members of all the types. The first type that has a member gives it. */
export function firstWins(types: readonly Code[]): Code {
  return types.map((type, index) => {
    if (index === 0) return type;
    const earlier = types.slice(0, index).map((other) => code`keyof ${other}`);
    return [" & ", omit(type, earlier)];
  });
}

export function omit(type: Code, names: readonly Code[]): Code {
  return code`classy$Omit<${type}, ${union(names)}>`;
}
