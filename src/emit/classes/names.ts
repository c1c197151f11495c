import type { ClassModel, FieldModel, MethodModel } from "../../model/classes/class-model.ts";
import { isHoisted } from "../../model/classes/classes.ts";
import { type Context, uniqueName } from "../context.ts";

/** The generated names of one class. */
export interface ClassNames {
  /** The class itself. */
  readonly variable: string;
  readonly struct: string;
  readonly build: string;
  readonly calls: string;
  readonly tables: string;
  readonly methods: ReadonlyMap<string, string>;
  readonly dispatchers: ReadonlyMap<string, string>;
  readonly defaults: ReadonlyMap<string, string>;
}

export interface ClassContext extends Context {
  readonly classNames: ReadonlyMap<ClassModel, ClassNames>;
}

/** Names everything before any code is written, since a parent's dispatchers mention its children's methods. */
export function nameClasses(context: Context, models: readonly ClassModel[]): ClassContext {
  return { ...context, classNames: new Map(models.map((model) => [model, nameClass(context, model)])) };
}

function nameClass(context: Context, model: ClassModel): ClassNames {
  const { site } = model.syntax.template;
  const name = (...parts: string[]): string => uniqueName(context, site.variableName ?? model.tag, ...parts);
  const nameEach = (members: string[], ...suffix: string[]): Map<string, string> =>
    new Map(members.map((member) => [member, name(member, ...suffix)]));
  const methods = [...model.ownMethods.keys()];
  const introduced = methods.filter((method) => model.dispatchers.get(method) === model);
  const computed = model.ownFields.filter(({ syntax }) => syntax.value?.kind === "computed");
  return {
    methods: nameEach(methods),
    dispatchers: nameEach(introduced, "dispatch"),
    defaults: nameEach(
      computed.map(({ syntax }) => syntax.name),
      "default",
    ),
    variable: isHoisted(site) ? site.variableName! : name("class"),
    struct: name("struct"),
    build: name("build"),
    calls: name("calls"),
    tables: name("tables"),
  };
}

export function namesOf(context: ClassContext, model: ClassModel): ClassNames {
  return context.classNames.get(model)!;
}

export function methodName(context: ClassContext, { owner, syntax }: MethodModel): string {
  return namesOf(context, owner).methods.get(syntax.name)!;
}

export function defaultName(context: ClassContext, { owner, syntax }: FieldModel): string {
  return namesOf(context, owner).defaults.get(syntax.name)!;
}

export function dispatcherName(context: ClassContext, model: ClassModel, method: string): string {
  return namesOf(context, model.dispatchers.get(method)!).dispatchers.get(method)!;
}
