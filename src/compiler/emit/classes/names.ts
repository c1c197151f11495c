import {
  type ClassModel,
  classNameOf,
  type FieldModel,
  hasTables,
  type MethodModel,
} from "../../model/classes/class-model.ts";
import { type Context, uniqueName } from "../context.ts";
import { propertyAccess } from "../literals.ts";

/** The generated names of one class. */
export interface ClassNames {
  readonly struct: string;
  readonly tag: string;
  readonly calls: string;
  /** The object that receives the dispatchers that an open class gets as it loads. */
  readonly table: string;
  /** Whether `dispatchers` are functions of the module. */
  readonly hasSwitches: boolean;
  readonly methods: ReadonlyMap<string, string>;
  readonly dispatchers: ReadonlyMap<string, string>;
  readonly defaults: ReadonlyMap<string, string>;
  readonly constants: ReadonlyMap<string, string>;
}

export interface ClassContext extends Context {
  readonly classNames: ReadonlyMap<ClassModel, ClassNames>;
}

/** Names everything before any code is written, since a parent's dispatchers mention its children's methods. */
export function nameClasses(context: Context, models: readonly ClassModel[]): ClassContext {
  return { ...context, classNames: new Map(models.map((model) => [model, nameClass(context, model)])) };
}

function nameClass(context: Context, model: ClassModel): ClassNames {
  const name = (...parts: string[]): string => uniqueName(context, classNameOf(model), ...parts);
  const nameEach = (members: string[], ...suffix: string[]): Map<string, string> =>
    new Map(members.map((member) => [member, name(member, ...suffix)]));
  const methods = [...model.ownMethods.keys()];
  const introduced = methods.filter((method) => model.dispatchers.get(method) === model);
  const computed = model.ownFields.filter(({ syntax }) => syntax.value?.kind === "computed");
  return {
    // An ancestor's `switch` may call a method before the class is defined, and so before it has its table.
    hasSwitches:
      !hasTables(model) || model.family.length > 1 || (model.parents.length > 0 && callsOwnDispatcher(model)),
    methods: nameEach(methods),
    dispatchers: nameEach(introduced, "dispatch"),
    defaults: nameEach(
      computed.map(({ syntax }) => syntax.name),
      "default",
    ),
    constants: nameEach([...model.ownConstants.keys()]),
    struct: name("struct"),
    tag: name("tag"),
    calls: name("calls"),
    table: name("dispatchers"),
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

export function constantName(context: ClassContext, { owner, syntax }: FieldModel): string {
  return namesOf(context, owner).constants.get(syntax.name)!;
}

export function dispatcherName(context: ClassContext, model: ClassModel, method: string): string {
  const introducer = model.dispatchers.get(method)!;
  const { dispatchers, table, hasSwitches } = namesOf(context, introducer);
  return hasSwitches ? dispatchers.get(method)! : table + propertyAccess(method);
}

/** Whether its methods call one that it introduces. */
export function callsOwnDispatcher(model: ClassModel): boolean {
  return [...model.calls].some(
    ([{ call }, { kind }]) => kind === "dispatch" && model.dispatchers.get(call!.name) === model,
  );
}
