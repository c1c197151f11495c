import type { Node } from "@babel/types";
import { rangeOf } from "../module/tree.ts";
import { failAt, type Template } from "./template.ts";

/** Refuses what TypeScript forbids and Babel's parser lets through. */
export function checkEarlyErrors(template: Template, node: Node): void {
  const refuse = (at: Node, reason: string): never => failAt(template, "syntax", rangeOf(at), { reason });
  if (node.type === "AssignmentPattern" && "optional" in node.left && node.left.optional) {
    refuse(node, "A parameter with a default cannot also have a `?`");
  }
  if (node.type !== "ClassBody") return;
  const methods = node.body.filter((member) => member.type === "ClassMethod");
  const [, second] = methods.filter(({ kind }) => kind === "constructor");
  if (second) refuse(second.key, "A class can have only one constructor");
  for (const { kind, typeParameters } of methods) {
    if (kind !== "method" && typeParameters)
      refuse(typeParameters, "An accessor cannot have type parameters");
  }
}
