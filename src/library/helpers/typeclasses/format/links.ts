// Type classes, instances and the search that joins them, each of which refers to the others.
import type { Origin } from "../../classes/link-format.ts";
import type { TypeSyntax } from "../../types/syntax.ts";
import type { Type } from "../../types/type.ts";
import type { ClassyClass, Method, Methods } from "../../values/class-format.ts";
import type { WeakList } from "../calling/weak.ts";
import type { Hooks, SumShape } from "./shapes.ts";
import type { Subject } from "./subjects.ts";

export interface TypeClass {
  __classy__: TypeClassLink;
}

/** `__classy__` is not enumerable, so that an instance is a plain object of functions. */
export type Instance = Methods & { __classy__?: InstanceLink };

export interface InstanceLink {
  kind: "instance";
  link: TypeClassLink;
  /** What the instance was declared for, type variables included. */
  types: Subject[];
  samples?: Method;
  /** Its laws are waived. */
  lawless?: true;
  /** For a local instance: its module. */
  source?: string;
  /** For an instance derived `via` another: that one, and the way back from its values. */
  via?: { instance: Instance; from(value: unknown): unknown };
  /** The same instance with methods that dispatch by value, for the elements of a collection. */
  forElements?: Instance;
  /** For one that serves narrower types than it was declared for: those, and the instance that it stands in for. */
  asked?: Subject[];
  wider?: Instance;
}

export interface Signature {
  /** For each type parameter, the argument that picks the instance. Absent when only `summon` can. */
  picks?: number[];
  /** Makes the call by value. It is written out for each method, so that V8 tunes each one to its own callers. */
  dispatch?(
    byTag: Record<string, Method | undefined>,
    find: (value: unknown, tag?: string) => Instance,
  ): Method;
  /** In its place, where more than one value picks the instance. `picks` then has the first, unless it is an item. */
  gathers?: Gathering;
  abstract?: boolean;
  operator?: string;
  /** In its place, on a method of one parameter. */
  prefix?: string;
  /** `null` where there is no annotation. Parts that mention no type parameter are `"?"`. */
  takes?: (TypeSyntax | null)[];
  gives?: TypeSyntax;
}

/** An argument that holds values of a type parameter. */
export type Source = [place: number, form: "one" | "optional" | "items" | "rest"];

export interface Gathering {
  /** Where the values are, if that is the same in every call. */
  places?: number[];
  /** The call by value, unless only a superclass can make it. `context` opens its errors. */
  dispatch(link: TypeClassLink, name: string, context: string): Method | undefined;
  /** What replaces the method in `self`, the instance for a union. */
  forUnion(link: TypeClassLink, name: string, shape: SumShape, self: Instance): Method;
}

export interface MethodLink extends Signature {
  owner: TypeClassLink;
  /** The index of the superclass that the method comes through, unless it is the type class's own. */
  through?: number;
}

export interface Superclass {
  link: TypeClassLink;
  /** For each of its parameters, the index of the subclass's parameter that fills it, or -1. */
  indexes: number[];
  types(types: Subject[]): Subject[];
}

export interface Law {
  name: string;
  parameters: [name: string, type: TypeSyntax][];
  check: Method;
}

export interface TypeClassDefinition {
  name: string;
  /** `["T"]` when absent. */
  parameters?: string[];
  extends?: unknown[];
  methods: Record<string, Signature>;
  defaults?(self: Instance): Methods;
  /** Alternatives, each a list of methods that are enough together. */
  minimal?: string[][];
  /** Each adds an optional feature to the link: `structural`, `combination`, `provable`, `following`… */
  features?: ((link: TypeClassLink) => void)[];
  derive?(self: Instance): Hooks;
  laws?(self: Instance): Law[];
}

export interface TypeClassLink extends Omit<TypeClassDefinition, "methods"> {
  version: 1;
  kind: "typeclass";
  parameters: string[];
  superclasses: Superclass[];
  /** Superclasses' methods first. */
  methods: Map<string, MethodLink>;
  /** Its static functions, inherited ones too. */
  statics?: Methods;
  candidates: Candidate[];
  index?: CandidateIndex;
  /** Local instances by label, kept only so that laws can be checked against them. */
  locals: Map<string, Instance>;
  /** Replaced, never emptied, whenever an earlier answer may have become wrong. */
  cache: Cache;
  /** Asked when no candidate fits. */
  prove?: Provider;
  combine?: Provider;
  /** Each is given by a feature, and is a step of `chooseInstance`. */
  tuples?(link: TypeClassLink, type: Type, search: Search, found?: Resolution): Resolution | undefined;
  objects?(link: TypeClassLink, type: Type, search: Search): Resolution | undefined;
  structure?: Search["structure"];
  refine?(link: TypeClassLink, types: Subject[], search: Search, found: Resolution): Resolution;
  /** It takes those steps. One that a release compiled does not. */
  stepwise?: true;
  /** On the prelude's that need no resolver: the link that they have without it. */
  data?: object;
  /** On those too: checks that a class may derive it, and gives the function that marks it. */
  admit?(owner: ClassyClass): () => void;
  /** The tags whose answers were kept without reading type arguments from the value. */
  trusted?: Set<unknown>;
  /** More to say when there is no instance for these types. */
  advice?(types: Subject[]): string;
  typeOf(value: unknown): Subject;
  resolve(types: Subject[], search: Search): Resolution;
  /** `resolve` for one value, through the cache. The answer is about that value, so the caller is volatile. */
  find(value: unknown, search: Search): Resolution;
  /** The superclasses' instances. */
  inherit(types: Subject[], search: Search): Instance[] | Failure;
  /** Fills `self` with the given methods, then defaults, then inherited methods. */
  assemble(self: Instance, given: Methods, inherited: Methods[], types: Subject[]): Instance;
  /** Methods that find the instance from their arguments. `context` opens their "no instance" error. */
  dispatchers(context: string): Instance;
  /** The instance for a type that is found by value. */
  byValue(): Instance;
  invalidate(): void;
}

/** The candidates by what their first type can match, so that no question visits them all. */
export interface CandidateIndex {
  /** The list that this describes. A module that knows of no index replaces the list to add to it. */
  list: Candidate[];
  byKey: Map<unknown, Set<Candidate>>;
  /** For a tag, those of its class and its ancestors that have a candidate. A value tells only its own. */
  ancestors: Map<string, Set<string>>;
  /** The links of the classes that report their new subclasses. */
  watched: WeakSet<object>;
  /** Holds the function that each of those calls, since they must not. */
  listeners?: WeakMap<object, unknown>;
  /** For each `definst` whose type may be made anew, its latest candidates. */
  runs?: Map<string, Candidate[]>;
  /** Its earlier ones, by their native class's prototype or their predicate. */
  retired?: WeakMap<object, Candidate[]>;
  hasWarned?: boolean;
}

export interface Cache<Entry = Instance> {
  number?: Entry;
  string?: Entry;
  primitives: Map<string, Entry>;
  tags: Record<string, Entry | undefined>;
  tagCount: number;
  prototypes: WeakMap<object, Entry>;
  /** By `typeof`, where some instance is for a literal: the answers for those literals, and for every other value. */
  literals?: Map<string, { members: Map<unknown, Entry | undefined>; other?: Entry }>;
  /** For types that their names tell apart. */
  byName?: Map<unknown, Resolution>;
  /** For arguments with different instances: a cache for the first that holds caches for the next. */
  mixed?: Cache<unknown>;
  /** Called when this cache is dropped. */
  watchers: WeakList<() => void>;
}

/** The state of one question, with the questions that it leads to. */
export interface Search {
  stack: { link: TypeClassLink; types: Subject[] }[];
  /** The answer depended on a value, and not only on its type, so it cannot be cached. */
  volatile?: boolean;
  /** The literals that a value was compared with. The answer holds for any other value of its type. */
  literals?: unknown[];
  /** A value is cyclic or very deep: its elements are checked when they are used, not now. */
  shallow?: boolean;
  /** No prerequisite is taken on trust, since the caller wants to know, and calls nothing. */
  thorough?: boolean;
  union?(link: TypeClassLink, types: Subject[], search: Search, whole?: Resolution): Resolution;
  /** The rest that only a written type can need. */
  step?: Step;
  structure?(link: TypeClassLink, type: Type, search: Search): Resolution;
  family?(link: TypeClassLink, types: Subject[], search: Search): Resolution | undefined;
  /** Hears what became of each candidate for the first question. */
  trace?(candidate: Candidate, verdict: string): void;
}

export interface Failure {
  instance?: undefined;
  reason(): string;
}
export type Resolution = { instance: Instance; candidate?: Candidate } | Failure;

/** A level, lower for a closer fit, then the ranks of the type arguments. */
export type Rank = [number, ...Rank[]];

export interface Match {
  rank: Rank;
  bindings: Map<string, Subject>;
  /** Literals and predicates, which are only tested when nothing closer applies. */
  tests: (() => boolean)[];
}

/** One instance for one list of types. */
export interface Candidate {
  types: Subject[];
  /** The module, with its package. */
  source?: Origin;
  /** The same without the package, for modules that know of none. Only this is there if one of those made the candidate. */
  origin?: Origin;
  definition?: InstanceDefinition;
  /** The branches before this one in its chain. */
  earlier: Candidate[];
  /** Derived only because a subclass needed it, so any other instance may take its place. */
  implied?: boolean;
  match(types: Subject[], search: Search): Match | undefined;
  apply(types: Subject[], match: Match, search: Search): Resolution;
}

/** Stands around `resolve`, for the types that bring it. */
export type Step = (link: TypeClassLink, types: Subject[], search: Search, resolve: Provider) => Resolution;
export type Provider = (types: Subject[], search: Search) => Resolution;
export type Deriver = (link: TypeClassLink, head: Subject[], origin: Origin, isLocal?: boolean) => Provider;
export type ArgumentMatcher = (
  pattern: Subject,
  type: Subject,
  match: Match,
  scope: MatchScope,
) => Rank[] | undefined;

export interface MatchScope {
  link: TypeClassLink;
  search: Search;
  definition: InstanceDefinition;
}

export interface Prerequisites {
  /** The constrained type variables, in the order in which `methods` takes their instances. */
  variables: string[];
  links: TypeClassLink[];
  solve(bindings: Map<string, Subject>, search: Search): Instance[] | Failure;
  /** From one instance for each constraint to one for each variable. */
  merge(instances: Instance[]): Instance[];
}

/** One `definst` template. Features arrive as functions, so that a file holds only those that it uses. */
export interface InstanceDefinition {
  for: TypeSyntax[];
  /** As in a class's link. */
  variant?: string;
  arguments?: ArgumentMatcher;
  where?: Prerequisites;
  /** On one for a bare type variable or `unknown`. */
  takesUnion?(link: TypeClassLink, whole: Candidate, types: Subject[], search: Search): boolean;
  /** On one whose type may be a native class or a predicate. */
  outruns?(link: TypeClassLink, candidate: Candidate): Candidate[];
  derive?: Deriver;
  methods?(self: Instance, ...prerequisites: Instance[]): Methods;
  /** More for the instance's link. */
  extras?(self: Instance, ...prerequisites: Instance[]): Pick<InstanceLink, "samples" | "lawless">;
}
