import type TypeScript from "typescript";

/** What typescript-eslint's parser gives its rules, when it is asked for types. */
export interface Services {
  readonly program: TypeScript.Program;
  readonly esTreeNodeToTSNodeMap: WeakMap<object, TypeScript.Node>;
  readonly tsNodeToESTreeNodeMap: WeakMap<TypeScript.Node, object>;
}

export function hasTypes(services: object): services is Services {
  return "program" in services && Boolean(services.program) && "esTreeNodeToTSNodeMap" in services;
}
