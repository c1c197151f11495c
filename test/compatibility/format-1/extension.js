// Compiled from extension.ts and frozen. Never regenerate it.
import { Describe, Document, Signed } from "./library.js";

function Contract$on$default() { return new Date(0); }
function Contract$kind(self) { return "signed " + Contract$calls.super.kind(self); }
function Contract$signer(self) { return "a notary"; }
const Contract$calls = { super: { kind: null } };
export const Contract = classy$link({
  tag: "legal/Contract",
  parents: [["Document from './library.js'", () => Document], ["Signed from './library.js'", () => Signed]],
  defaults: { pages: 12, on: Contract$on$default },
  methods: { kind: Contract$kind, signer: Contract$signer },
  bind: (...linked) => classy$bindCalls(Contract$calls, ...linked),
  extras: { types: () => ({ on: "Date" }) },
});

export const Print = /*#__PURE__*/ classy$namedTypeClass("office/Print@1", /*#__PURE__*/ classy$typeClass({
  name: "Print",
  methods: {
    print: {
      abstract: true,
      picks: [0],
      takes: ["$T"],
      gives: "?",
      dispatch: (byTag, find) => (...args) => {
        const tag = args[0]?.__struct__;
        if (typeof tag === "string") return (byTag[tag] ?? find(args[0], tag).print)(...args);
        return find(args[0]).print(...args);
      },
    },
  },
}));
classy$instance(Describe, classy$origin, {
  for: [["named", "Contract", Contract]],
  methods: (self) => ({
    describe(contract) { return "contract " + contract.title; },
  }),
});

function classy$origin() {
  return "extension.ts";
}
function classy$addCandidates(link, added) {
  const kept = link.candidates.filter(old => !added.some(candidate => classy$replacesCandidate(link, candidate, old)));
  link.candidates = [...kept, ...added];
  for (const {
    types
  } of added) for (const type of types) classy$watchSubclasses(link, type);
  link.invalidate();
}
function classy$ancestorsOf(start) {
  const seen = new Set();
  const ancestors = [];
  const visit = current => {
    const {
      tag,
      parents
    } = current.__classy__;
    if (seen.has(tag)) return;
    seen.add(tag);
    for (const parent of [...parents].reverse()) visit(parent);
    ancestors.push(current);
  };
  visit(start);
  return ancestors.reverse();
}
function classy$argumentRank(rank, index) {
  return rank[index] ?? [4e6];
}
function classy$asCause(failure) {
  return {
    reason: () => `there is ${failure.reason()}`
  };
}
function classy$assembleInstance(link, self, given, inherited, types) {
  const defaults = link.defaults?.(self);
  for (const [name, {
    through
  }] of link.methods) {
    const source = Object.hasOwn(given, name) ? given : through === undefined ? defaults : inherited[through];
    self[name] = source[name];
  }
  return Object.defineProperty(self, "__classy__", {
    value: {
      kind: "instance",
      link,
      types
    }
  });
}
function classy$bindCalls(tables, linked, inherited) {
  const {
    tag,
    defaults,
    family
  } = linked.__classy__;
  for (const [kind, slots] of Object.entries(tables)) {
    for (const name of Object.keys(slots)) {
      if (kind === "super" || kind === "staticSuper") {
        const member = inherited.get(name);
        if (!member || member.openIn || !member.isMethod === (kind === "super")) {
          throw new TypeError(`${tag} inherits no ${name} that super can call`);
        }
        slots[name] = member.run;
        continue;
      }
      const isField = Object.hasOwn(defaults, name);
      const dispatcher = Object.hasOwn(linked.dispatch, name) ? linked.dispatch[name] : undefined;
      if (!dispatcher && !isField && Object.hasOwn(linked, name)) {
        throw new TypeError(`${name} is a static function, so call it as ${tag}.${name}(…)`);
      }
      const find = self => {
        const owner = isField ? undefined : family[classy$tagOf(self)]?.();
        const method = dispatcher ?? (owner && Object.hasOwn(owner.dispatch, name) && owner[name]);
        return method ? (...args) => method(self, ...args) : self[name]?.bind(self);
      };
      const call = (self, ...args) => {
        const found = find(self);
        if (!found) throw new TypeError(`${tag} calls this.${name}(…), which "${classy$tagOf(self)}" does not have`);
        return found(...args);
      };
      slots[name] = kind === "optional" ? find : dispatcher ?? call;
    }
  }
}
function classy$chainCandidates(link, origin, chain) {
  const candidates = [];
  for (const definition of chain) {
    classy$checkTypeCount(link, definition.for);
    const earlier = [...candidates];
    for (const types of classy$headsOf(definition)) candidates.push(classy$makeCandidate(link, types, definition, origin, earlier));
  }
  return candidates;
}
function classy$checkMethods(link, names, subject, mayGiveInherited) {
  for (const name of names) {
    const owner = link.methods.get(name)?.owner;
    if (!owner) {
      throw new TypeError(`${subject} has ${name}, which is not a method of ${link.name}. Its methods are: ${[...link.methods.keys()].join(", ")}`);
    }
    if (owner !== link && !mayGiveInherited) {
      throw new TypeError(`${subject} has ${name}, which belongs in an instance of ${owner.name}, unless this one is local`);
    }
  }
  const missing = classy$missingMethods(link, names);
  if (missing) throw new TypeError(`${subject} does not implement ${missing}`);
}
function classy$checkTypeCount(link, types) {
  if (types.length !== link.parameters.length) {
    throw new TypeError(`${link.name} takes one type for each of <${link.parameters.join(", ")}>, but got ${types.length}`);
  }
}
function classy$chooseInstance(link, types, search) {
  const splitsUnion = !link.prove && search.union && types.some(type => type.kind === "union");
  const matches = new Map();
  for (const candidate of link.candidates) {
    const match = candidate.match(types, search);
    if (match && (!splitsUnion || match.rank.some(rank => rank[0] === -1))) matches.set(candidate, match);
  }
  let found = classy$closestInstance(link, matches, types, search);
  if (found?.instance) return found;
  if (splitsUnion) return search.union(link, types, search);
  found = link.prove?.(types, search) ?? link.combine?.(types, search) ?? found;
  if (found?.instance) return found;
  const cause = found;
  return {
    reason: () => `no ${link.name} for ${classy$typeNames(types)}${cause ? `, because ${cause.reason()}` : ""}${link.advice?.(types) ?? ""}`
  };
}
function classy$classOfTag(ancestor, tag) {
  if (ancestor.__classy__.tag === tag) return ancestor;
  try {
    return ancestor.__classy__.family[tag]?.();
  } catch {
    return undefined;
  }
}
function classy$closestInstance(link, matches, types, search) {
  const trace = search.stack.length === 1 ? search.trace : undefined;
  if (matches.size === 1 && !trace) {
    const [candidate, match] = matches.entries().next().value;
    const found = match.tests.every(test => test()) ? candidate.apply(types, match, search) : undefined;
    return found?.instance ? {
      instance: found.instance,
      candidate
    } : found;
  }
  const attempts = new Map();
  const attempt = candidate => {
    const match = matches.get(candidate);
    if (match && !attempts.has(candidate)) {
      attempts.set(candidate, match.tests.every(test => test()) ? candidate.apply(types, match, search) : undefined);
    }
    return attempts.get(candidate);
  };
  let failure;
  const best = [];
  for (const [candidate, {
    rank
  }] of [...matches].sort((a, b) => classy$compareRanks(a[1].rank, b[1].rank))) {
    const closer = best.find(other => {
      const otherRank = matches.get(other).rank;
      return other.definition === candidate.definition || classy$isAsClose(otherRank, rank) && !classy$isAsClose(rank, otherRank);
    });
    const earlier = closer ? undefined : candidate.earlier.find(other => attempt(other)?.instance);
    if (closer) trace?.(candidate, `lost: ${classy$typeNames(closer.types)} is more specific`);else if (earlier) trace?.(candidate, `lost: ${classy$typeNames(earlier.types)} comes earlier in its chain`);else {
      const found = attempt(candidate);
      if (found?.instance) best.push(candidate);else if (found) {
        failure ??= found;
        trace?.(candidate, `lost: ${found.reason()}`);
      }
    }
  }
  if (best.length < 2) return best[0] ? {
    instance: attempt(best[0]).instance,
    candidate: best[0]
  } : failure;
  for (const candidate of best) trace?.(candidate, "tied");
  const others = new Map([...matches].filter(([candidate]) => !best.includes(candidate)));
  const fallback = best.every(candidate => candidate.types[0].kind === "union") && classy$closestInstance(link, others, types, search);
  if (fallback && fallback.instance) return fallback;
  const names = best.map(candidate => classy$typeNames(candidate.types)).join(" and for ");
  throw new TypeError(`${link.name} is ambiguous for ${classy$typeNames(types)}: the instances for ${names} fit equally well`);
}
function classy$compareRanks(a, b) {
  let order = a[0] - b[0];
  for (let index = 1; order === 0 && index < Math.max(a.length, b.length); index++) {
    order = classy$compareRanks(classy$argumentRank(a, index), classy$argumentRank(b, index));
  }
  return order;
}
function classy$copyData(data, copies) {
  if (!data || typeof data !== "object") return data;
  if (copies.has(data)) return copies.get(data);
  const isArray = Array.isArray(data);
  if (!isArray && Object.prototype.toString.call(data) !== "[object Object]") return structuredClone(data);
  const copy = isArray ? [...data] : Object.setPrototypeOf({
    ...data
  }, Object.getPrototypeOf(data));
  copies.set(data, copy);
  for (const key of Object.keys(copy)) copy[key] = classy$copyData(copy[key], copies);
  return copy;
}
function classy$dispatchersOf(link, context) {
  const dispatchers = {};
  for (const [name, method] of link.methods) dispatchers[name] = classy$methodDispatcher(link, name, method, context);
  return dispatchers;
}
function classy$elementTypeNames(elements, depth) {
  const names = new Set();
  let count = 0;
  for (const element of elements) {
    names.add(classy$heldTypeName(element, depth));
    if (++count === 50) break;
  }
  return [...names].join(" | ") || "never";
}
function classy$emptyCache() {
  return {
    number: undefined,
    string: undefined,
    primitives: new Map(),
    tags: classy$newTables(),
    tagCount: 0,
    prototypes: new WeakMap(),
    literals: undefined,
    watchers: new Set()
  };
}
function classy$enumType(name, value) {
  const members = value;
  const entries = Object.entries(members).filter(([key, member]) => !(typeof member === "string" && typeof members[member] === "number" && `${members[member]}` === key));
  if (entries.length === 0 || entries.some(([, member]) => Object(member) === member)) {
    throw new TypeError(`${name} is not a type: expected a class, a predicate or an enum`);
  }
  const args = entries.map(([key, member]) => ({
    ...classy$literalType(member),
    name: key
  }));
  return {
    kind: "union",
    name,
    args,
    lineage: [],
    value
  };
}
function classy$extendsTypeClass(link, ancestor) {
  return link === ancestor || link.superclasses.some(superclass => classy$extendsTypeClass(superclass.link, ancestor));
}
function classy$findForArguments(link, picks, args) {
  if (picks.length === 1) return link.find(args[picks[0]], {
    stack: []
  });
  let cache = link.cache;
  for (let index = 0; index < picks.length - 1; index++) {
    const value = args[picks[index]];
    cache = classy$recall(cache, value) ?? classy$remember(cache, value, classy$emptyCache());
  }
  const last = args[picks[picks.length - 1]];
  const known = classy$recall(cache, last);
  if (known) return known;
  const search = {
    stack: []
  };
  const types = [];
  for (const pick of picks) types.push(link.typeOf(args[pick]));
  const found = link.resolve(types, search);
  if (found.instance && !search.volatile && !search.literals) classy$remember(cache, last, found);
  return found;
}
function classy$findForValue(link, value, search) {
  const {
    cache
  } = link;
  const cached = classy$recall(cache, value) ?? classy$recallLiteral(cache, value);
  if (cached) {
    classy$noteDependent(link, search);
    return {
      instance: cached
    };
  }
  const {
    stack,
    shallow,
    union
  } = search;
  const own = {
    stack,
    shallow,
    union,
    volatile: false,
    literals: undefined
  };
  const found = link.resolve([link.typeOf(value)], own);
  search.shallow ||= own.shallow;
  if (found.instance && !own.volatile) {
    if (!own.literals) classy$remember(cache, value, found.instance);else if (typeof value !== "object") classy$rememberLiteral(cache, value, own.literals, found.instance);
  }
  return found;
}
function classy$givenMethods(link, types, definition, self, dictionaries) {
  const given = {
    ...definition.methods?.(self, ...dictionaries)
  };
  if (types[0].kind !== "class") return given;
  for (const [name, {
    owner,
    picks
  }] of link.methods) {
    if (owner !== link || Object.hasOwn(given, name)) continue;
    const method = classy$methodOfClass(types[0].value, name, picks?.[0] ?? 0);
    if (method) given[name] = method;
  }
  return given;
}
function classy$headsOf(definition) {
  let heads = [[]];
  for (const type of definition.for.map(classy$readType)) {
    const members = type.kind === "union" && !type.name && !definition.derive ? type.args : [type];
    heads = heads.flatMap(head => members.map(member => [...head, member]));
  }
  return heads;
}
function classy$heldTypeName(value, depth) {
  if (Object(value) !== value) return value === null ? "null" : typeof value;
  const tag = value.__struct__;
  if (typeof tag === "string") return tag;
  const name = Object.getPrototypeOf(value)?.constructor?.name || "Object";
  if (depth > 2 || !["Array", "Set", "Map"].includes(name)) return name;
  const collection = value;
  const keys = name === "Map" ? `${classy$elementTypeNames(collection.keys(), depth + 1)}, ` : "";
  return `${name}<${keys}${classy$elementTypeNames(collection.values(), depth + 1)}>`;
}
function classy$inheritInstances(link, types, search) {
  const instances = [];
  for (const superclass of link.superclasses) {
    const found = superclass.link.resolve(superclass.types(types), search);
    if (found.instance) instances.push(found.instance);else if (types.some(type => type.kind === "predicate")) instances.push(superclass.link.byValue());else return classy$asCause(found);
  }
  return instances;
}
function classy$instance(typeClass, origin, ...chain) {
  const link = classy$typeClassLink(typeClass, "The argument of definst");
  const candidates = classy$chainCandidates(link, origin, chain);
  for (const {
    types,
    definition
  } of candidates) {
    if (definition.derive) continue;
    const inherited = link.inherit(types, {
      stack: []
    });
    if (!Array.isArray(inherited) && types.every(type => type.kind !== "union")) {
      throw new TypeError(`The ${link.name} instance for ${classy$typeNames(types)} needs its superclasses' instances to exist already, but ${inherited.reason()}`);
    }
  }
  classy$addCandidates(link, candidates);
}
function classy$isAsClose(a, b) {
  if (a[0] !== b[0]) return a[0] < b[0];
  for (let index = 1; index < Math.max(a.length, b.length); index++) {
    if (!classy$isAsClose(classy$argumentRank(a, index), classy$argumentRank(b, index))) return false;
  }
  return true;
}
function classy$isBuiltIn(owner) {
  return /^\s*function \w+\(\)\s*\{\s*\[native code\]/.test(Function.prototype.toString.call(owner));
}
function classy$isConstructor(value, name) {
  const {
    prototype
  } = value;
  if (!prototype) return false;
  return classy$isBuiltIn(value) || /^class\b/.test(Function.prototype.toString.call(value)) || Object.getOwnPropertyNames(prototype).length > 1 || /(^|\.)[A-Z][\w$]*$/.test(name);
}
function classy$isWildcard(type) {
  return type.kind === "variable" || type.kind === "unknown" || type.kind === "dynamic";
}
function classy$joinFamilies(linked) {
  const {
    tag
  } = linked.__classy__;
  const lineage = new Set([linked]);
  const tags = new Set();
  for (const {
    __classy__: ancestor
  } of lineage) {
    const namesake = ancestor.family[tag];
    const repeated = tags.has(ancestor.tag) ? ancestor.tag : namesake && !namesake.linked && tag;
    if (repeated) throw new TypeError(`Two classes in one family have the tag "${repeated}". Give one its own tag`);
    tags.add(ancestor.tag);
    for (const parent of ancestor.parents) lineage.add(parent);
  }
  for (const {
    dispatch,
    __classy__: ancestor
  } of lineage) {
    ancestor.family[tag] = Object.assign(() => linked, {
      linked: true
    });
    for (const name of Object.keys(dispatch)) classy$tableOf(ancestor, name)[tag] = linked[name];
  }
  for (const ancestor of lineage) ancestor.__classy__.onSubclass?.forEach(notify => notify(linked));
}
function classy$levelOf(pattern, type, scope) {
  if (pattern.kind === "tuple") return type.kind === "tuple" || type.held && Array.isArray(type.held[0]) ? 1 : undefined;
  if (pattern.kind !== "class") {
    const index = type.lineage.indexOf(pattern.lineage[0]);
    return index < 0 ? undefined : pattern.name === "Object" ? 9e5 : 2 + index;
  }
  if (type.kind !== "class") return undefined;
  const ancestor = pattern.value;
  const actual = type.value ?? classy$classOfTag(ancestor, type.name);
  if (!actual && type.name in ancestor.__classy__.family) scope.search.volatile = true;
  const index = actual ? classy$ancestorsOf(actual).findIndex(each => each.__classy__.tag === pattern.name) : -1;
  return index < 0 ? undefined : 2 + index;
}
function classy$link(definition) {
  const {
    tag,
    defaults: own = {},
    methods = {},
    statics = {},
    abstract,
    finish
  } = definition;
  const heritages = definition.parents.map(([label, read]) => classy$readParent(tag, label, read));
  const parents = heritages.flatMap(({
    parent
  }) => parent ?? []);
  const defaults = {};
  const inherited = new Map();
  for (const heritage of heritages) {
    for (const [name, value] of heritage.defaults) if (!Object.hasOwn(defaults, name)) defaults[name] = value;
    for (const [name, member] of heritage.members) {
      const earlier = inherited.get(name);
      if (!earlier || earlier.openIn && !member.openIn) inherited.set(name, member);
    }
  }
  Object.assign(defaults, own);
  const members = new Map(inherited);
  for (const [name, run] of Object.entries(statics)) members.set(name, {
    run
  });
  for (const [name, run] of Object.entries(methods)) {
    members.set(name, {
      run,
      isMethod: true,
      openIn: abstract?.includes(name) ? tag : undefined
    });
  }
  const build = classy$linkBuild(defaults, own, heritages.length === 1 ? parents[0]?.__classy__ : undefined, definition.extend);
  const struct = finish ? fields => finish(build(fields, tag)) : fields => build(fields, tag);
  const family = Object.create(null);
  const ownLink = {
    version: 1,
    tag,
    parents,
    defaults,
    build,
    family,
    ...definition.extras
  };
  if (abstract) ownLink.abstract = {};
  const functions = [];
  const dispatch = {};
  for (const [name, {
    run,
    isMethod,
    openIn
  }] of members) {
    const parent = parents.find(parent => Object.hasOwn(parent.dispatch, name));
    if (parent && !isMethod) {
      throw new TypeError(`${name} is a static function in ${tag}, but a method in ${parent.__classy__.tag}`);
    }
    if (openIn && !ownLink.abstract) {
      throw new TypeError(`${tag} does not implement ${name}, which ${openIn} declares abstract`);
    }
    if (openIn) ownLink.abstract[name] = openIn;
    if (isMethod) dispatch[name] = parent?.dispatch[name] ?? classy$tableDispatcher(classy$tableOf(ownLink, name), tag, name);
    functions.push([name, run]);
  }
  const is = value => classy$tagOf(value) in family;
  const linked = Object.fromEntries([...Object.entries({
    struct,
    new: struct,
    is
  }), ...functions, ...Object.entries({
    dispatch,
    __classy__: ownLink
  })]);
  definition.bind?.(linked, inherited);
  classy$joinFamilies(linked);
  return linked;
}
function classy$linkBuild(defaults, own, onlyParent, extend = build => build) {
  const isConstant = value => value !== undefined && typeof value !== "function";
  const hidesOverrides = inherited => Object.keys(own).every(name => !Object.hasOwn(inherited, name) || isConstant(inherited[name]) && isConstant(own[name]));
  if (onlyParent && hidesOverrides(onlyParent.defaults)) return extend(onlyParent.build);
  const entries = Object.entries(defaults);
  const isShadowed = entries.some(([name]) => name in Object.prototype);
  return (fields, tag) => {
    const given = isShadowed ? {
      __proto__: null,
      ...fields
    } : fields;
    const value = {
      __struct__: tag
    };
    for (const [name, initial] of entries) {
      let field = given?.[name];
      if (field === undefined) {
        field = typeof initial === "function" ? initial() : initial === undefined ? classy$missingField(tag, name) : initial;
      }
      value[name] = field;
    }
    return value;
  };
}
function classy$literalType(value) {
  const name = typeof value === "string" ? JSON.stringify(value) : String(value) + (typeof value === "bigint" ? "n" : "");
  return {
    kind: "literal",
    name,
    args: [],
    lineage: classy$primitiveLineage(typeof value),
    value
  };
}
function classy$makeCandidate(link, types, definition, origin, earlier) {
  const provide = definition.derive?.(link, types, origin);
  if (!provide) {
    const names = Object.keys(classy$givenMethods(link, types, definition, {}, []));
    classy$checkMethods(link, names, `The ${link.name} instance for ${classy$typeNames(types)}`, false);
  }
  const memos = {};
  return {
    types,
    origin,
    definition,
    earlier,
    match: (asked, search) => classy$matchTypes(types, asked, {
      link,
      search,
      definition
    }),
    apply(asked, match, search) {
      const prerequisites = definition.where?.solve(match.bindings, search) ?? [];
      if (!Array.isArray(prerequisites)) return prerequisites;
      if (provide) {
        const found = provide(asked, search);
        if (definition.extras && found.instance?.__classy__) {
          const dictionaries = definition.where?.merge(prerequisites) ?? [];
          Object.assign(found.instance.__classy__, definition.extras(found.instance, ...dictionaries));
        }
        return found;
      }
      const inherited = link.inherit(asked, search);
      if (!Array.isArray(inherited)) return inherited;
      const memo = classy$memoFor(memos, [...prerequisites, ...inherited]);
      if (!memo.instance) {
        const self = {};
        const dictionaries = definition.where?.merge(prerequisites) ?? [];
        memo.instance = link.assemble(self, classy$givenMethods(link, types, definition, self, dictionaries), inherited, types);
        Object.assign(self.__classy__, definition.extras?.(self, ...dictionaries));
      }
      return {
        instance: memo.instance
      };
    }
  };
}
function classy$matchType(pattern, type, match, scope) {
  const held = type.held ?? (type.kind === "literal" ? [type.value] : undefined);
  switch (pattern.kind) {
    case "unknown":
    case "dynamic":
      return [4e6];
    case "variable":
      {
        const bound = match.bindings.get(pattern.name);
        if (bound) return classy$sameType(bound, type) ? [3e6] : undefined;
        match.bindings.set(pattern.name, type);
        return [scope.definition.where?.variables.includes(pattern.name) ? 3e6 : 4e6];
      }
    case "literal":
      if (!held || typeof held[0] !== typeof pattern.value) return undefined;
      (scope.search.literals ??= []).push(pattern.value);
      match.tests.push(() => classy$sameLiteral(held[0], pattern.value));
      return [0];
    case "predicate":
      if (!held) return type.value === pattern.value ? [2] : undefined;
      match.tests.push(() => {
        scope.search.volatile = true;
        return Boolean(pattern.value(held[0]));
      });
      return [1e6];
    case "union":
      return classy$matchUnion(pattern, type, match, scope);
  }
  const level = classy$levelOf(pattern, type, scope);
  if (level === undefined) return undefined;
  const ranks = scope.definition.arguments ? scope.definition.arguments(pattern, type, match, scope) : [];
  return ranks && [level, ...ranks];
}
function classy$matchTypes(patterns, types, scope) {
  const match = {
    rank: [0],
    bindings: new Map(),
    tests: []
  };
  for (const [index, pattern] of patterns.entries()) {
    const rank = classy$matchType(pattern, types[index], match, scope);
    if (!rank) return undefined;
    match.rank.push(rank);
  }
  return match;
}
function classy$matchUnion(pattern, type, match, scope) {
  if (type.kind === "union" && classy$sameType(pattern, type)) return [-1];
  const fits = pattern.args.flatMap(member => {
    const own = {
      ...match,
      tests: []
    };
    const rank = classy$matchType(member, type, own, scope);
    return rank ? [{
      level: rank[0],
      tests: own.tests
    }] : [];
  });
  if (fits.length === 0) return undefined;
  if (fits.every(({
    tests
  }) => tests.length > 0)) {
    match.tests.push(() => fits.some(({
      tests
    }) => tests.every(test => test())));
  }
  return [Math.min(...fits.map(({
    level
  }) => level)) + 0.5];
}
function classy$memoFor(root, instances) {
  let memo = root;
  for (const instance of instances) {
    const next = memo.next ??= new WeakMap();
    if (!next.has(instance)) next.set(instance, {});
    memo = next.get(instance);
  }
  return memo;
}
function classy$methodDispatcher(link, name, method, context) {
  const {
    picks,
    through
  } = method;
  if (!picks) {
    const superclass = through === undefined ? undefined : link.superclasses[through].link;
    if (superclass?.methods.get(name).picks) return superclass.byValue()[name];
    return () => {
      throw new TypeError(`${context}${link.name}.${name} has no argument that tells the type. Reach it through summon(${link.name})\`…\`.${name}`);
    };
  }
  const orThrow = found => {
    if (found.instance) return found.instance;
    throw new TypeError(`${context || `${link.name}.${name}: `}${found.reason()}`);
  };
  if (picks.length > 1 || !method.dispatch) {
    return (...args) => orThrow(classy$findForArguments(link, picks, args))[name](...args);
  }
  const byTag = classy$newTables();
  let cache = classy$emptyCache();
  const forget = () => {
    cache = classy$emptyCache();
    for (const tag in byTag) byTag[tag] = undefined;
  };
  const search = value => {
    if (cache !== link.cache) (cache = link.cache).watchers.add(forget);
    return orThrow(link.find(value, {
      stack: []
    }));
  };
  return method.dispatch(byTag, (value, tag) => {
    if (tag === undefined) return classy$recall(cache, value) ?? search(value);
    const instance = cache.tags[tag] ?? search(value);
    if (cache.tags[tag] === instance) byTag[tag] = instance[name];
    return instance;
  });
}
function classy$methodOfClass(owner, name, pick) {
  if (owner.dispatch && Object.hasOwn(owner.dispatch, name)) {
    const dispatch = owner.dispatch[name];
    return pick === 0 ? dispatch : (...args) => dispatch(...args.splice(pick, 1), ...args);
  }
  const isStatic = Object.hasOwn(owner, name) && !["struct", "is", "dispatch"].includes(name);
  return isStatic ? owner[name] : undefined;
}
function classy$methodsOf(link, own) {
  const methods = new Map();
  link.superclasses.forEach(({
    link: superclass,
    indexes
  }, through) => {
    for (const [name, method] of superclass.methods) {
      const rival = methods.get(name)?.owner;
      if (rival && classy$extendsTypeClass(rival, method.owner)) continue;
      if (rival && !classy$extendsTypeClass(method.owner, rival)) {
        throw new TypeError(`${link.name} inherits ${name} from both ${rival.name} and ${method.owner.name}`);
      }
      const picks = link.parameters.map((_, index) => method.picks?.[indexes.indexOf(index)] ?? -1);
      methods.set(name, {
        ...method,
        through,
        picks: picks.includes(-1) ? undefined : picks
      });
    }
  });
  for (const [name, signature] of Object.entries(own)) methods.set(name, {
    ...signature,
    owner: link
  });
  return methods;
}
function classy$missingField(tag, field) {
  throw new TypeError(`${tag} needs a value for its required field ${field}`);
}
function classy$missingMethods(link, names) {
  const open = [...link.methods].filter(([name, method]) => method.owner === link && method.abstract && !names.includes(name));
  if (open.length > 0) return open.map(([name]) => name).join(", ");
  if (!link.minimal || link.minimal.some(needed => needed.every(name => names.includes(name)))) return "";
  return link.minimal.map(needed => needed.join(" and ")).join(" or ");
}
function classy$namedEntries() {
  const globals = globalThis;
  return globals[Symbol.for("classy.macro/type-classes@1")] ??= new Map();
}
function classy$namedEntry(name) {
  const entries = classy$namedEntries();
  if (!entries.has(name)) entries.set(name, {
    links: [],
    offers: new Map()
  });
  return entries.get(name);
}
function classy$namedType(name, value, args) {
  if (value === undefined) throw new TypeError(`The type ${name} is undefined. Is there an import cycle?`);
  if (value === null) return classy$readType("null");
  if (typeof value === "function") {
    if (!classy$isConstructor(value, name)) return {
      kind: "predicate",
      name,
      args,
      lineage: [value],
      value
    };
    const lineage = classy$prototypeLineage(value.prototype);
    const builtIn = lineage[0];
    if (/^(Number|String|Boolean|BigInt|Symbol)$/.test(typeof builtIn === "string" ? builtIn : "")) {
      return classy$readType(builtIn.toLowerCase());
    }
    return typeof builtIn === "string" ? {
      kind: "builtin",
      name: builtIn,
      args,
      lineage
    } : {
      kind: "native",
      name,
      args,
      lineage,
      value
    };
  }
  if (typeof value !== "object") return classy$literalType(value);
  const link = value.__classy__;
  if (!link) return classy$enumType(name, value);
  if (link.version !== 1) {
    throw new TypeError(`${name} has link format ${link.version}, but this module reads format 1. Compile both with the same major version of classy.macro`);
  }
  if (link.tag !== undefined) return {
    kind: "class",
    name: link.tag,
    args,
    lineage: ["Object"],
    value
  };
  if (link.kind === "typeclass") return {
    kind: "typeclass",
    name: link.name,
    args,
    lineage: [value],
    value
  };
  throw new TypeError(`${name} is an instance, not a type`);
}
function classy$namedTypeClass(name, typeClass) {
  const link = typeClass.__classy__;
  const entry = classy$namedEntry(name);
  const unversioned = text => text.replace(/(.)@[^@/]*$/, "$1");
  link.advice = types => {
    for (const [other, {
      offers
    }] of classy$namedEntries()) {
      if (other === name || unversioned(other) !== unversioned(name)) continue;
      if ([...offers.values()].some(offer => offer.fits(link, types))) {
        return `. There is one for ${other}, but the version loaded here is ${name}`;
      }
    }
    return "";
  };
  for (const offer of entry.offers.values()) offer.addTo(link);
  entry.links.push(link);
  return typeClass;
}
function classy$newTables(...methods) {
  const tables = Object.setPrototypeOf({}, null);
  for (const method of methods) tables[method] = classy$newTables();
  return tables;
}
function classy$noteDependent(link, search) {
  const asker = search.stack.at(-1)?.link;
  if (asker && asker !== link) link.cache.watchers.add(asker.invalidate);
}
function classy$primitiveLineage(name) {
  return [name, name === "bigint" ? "BigInt" : name[0].toUpperCase() + name.slice(1)];
}
function classy$prototypeLineage(start) {
  const lineage = [];
  for (let prototype = start; prototype; prototype = Object.getPrototypeOf(prototype)) {
    const owner = Object.hasOwn(prototype, "constructor") && prototype.constructor;
    lineage.push(typeof owner === "function" && classy$isBuiltIn(owner) ? owner.name : prototype);
  }
  return lineage;
}
function classy$readParent(tag, label, read) {
  const refuse = (reason, cause) => {
    throw new TypeError(`${tag} cannot extend ${label}: ${reason}`, cause ? {
      cause
    } : {});
  };
  const missing = "it is not defined yet. If that module imports this one, the import cycle is the cause: " + "load this module first, or define both classes in one file";
  let value;
  try {
    value = read();
  } catch (error) {
    if (error?.name !== "ReferenceError") throw error;
    refuse(missing, error);
  }
  if (value === undefined) refuse(missing);
  if (typeof value === "function") refuse("it is a native class or a function. Define it with defclass");
  const link = value?.__classy__;
  if (link) {
    if (link.version !== 1) refuse(`it has link format ${link.version}, not 1. Compile both with one classy.macro`);
    const parent = value;
    const members = Object.keys(parent).flatMap(name => {
      if (/^(struct|new|is|dispatch|__classy__)$/.test(name)) return [];
      const isMethod = Object.hasOwn(parent.dispatch, name);
      const openIn = link.abstract && Object.hasOwn(link.abstract, name) ? link.abstract[name] : undefined;
      return [[name, {
        run: parent[name],
        isMethod,
        openIn
      }]];
    });
    return {
      parent,
      defaults: Object.entries(link.defaults),
      members
    };
  }
  if (!value || typeof value !== "object" || Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype)) {
    refuse("it is neither a class nor a plain object");
  }
  const heritage = {
    defaults: [],
    members: []
  };
  for (const [name, member] of Object.entries(value)) {
    if (name === "__struct__" || name === "__proto__") continue;
    if (typeof member !== "function") {
      const isConstant = member !== undefined && Object(member) !== member;
      heritage.defaults.push([name, isConstant ? member : () => classy$copyData(member, new Map())]);
    } else if (/^(struct|is|dispatch)$/.test(name)) refuse(`${name} cannot be the name of a method`);else if (name !== "new") heritage.members.push([name, {
      run: member.bind(value),
      isMethod: true
    }]);
  }
  return heritage;
}
function classy$readType(syntax) {
  const [head, ...rest] = typeof syntax === "string" ? [syntax] : syntax;
  if (head === "literal") return classy$literalType(rest[0]);
  const args = (head === "named" ? rest.slice(2) : rest).map(classy$readType);
  if (head === "named") return classy$namedType(rest[0], rest[1], args);
  if (head === "union" || head === "tuple") {
    return {
      kind: head,
      name: "",
      args,
      lineage: head === "tuple" ? ["Array", "Object"] : []
    };
  }
  if (head === "unknown") return {
    kind: "unknown",
    name: head,
    args,
    lineage: []
  };
  if (head === "?" || head === "opaque") return {
    kind: "dynamic",
    name: "unknown",
    args,
    lineage: []
  };
  if (head[0] === "$") return {
    kind: "variable",
    name: head.slice(1),
    args,
    lineage: []
  };
  if (head === "Record") return {
    kind: "builtin",
    name: head,
    args,
    lineage: [head, "Object"]
  };
  if (/^[a-z]/.test(head)) return {
    kind: "builtin",
    name: head,
    args,
    lineage: classy$primitiveLineage(head)
  };
  const above = Object.getPrototypeOf(globalThis[head].prototype);
  return {
    kind: "builtin",
    name: head,
    args,
    lineage: [head, ...(above ? classy$prototypeLineage(above) : [])]
  };
}
function classy$recall(cache, value) {
  if (typeof value === "number") return cache.number;
  if (typeof value === "string") return cache.string;
  if (value === null) return cache.primitives.get("null");
  if (typeof value !== "object" && typeof value !== "function") return cache.primitives.get(typeof value);
  const tag = value.__struct__;
  return typeof tag === "string" ? cache.tags[tag] : cache.prototypes.get(Object.getPrototypeOf(value));
}
function classy$recallLiteral(cache, value) {
  const known = cache.literals?.get(typeof value);
  return known?.members.has(value) ? known.members.get(value) : known?.other;
}
function classy$remember(cache, value, entry) {
  const tag = value?.__struct__;
  if (typeof value === "number") cache.number = entry;else if (typeof value === "string") cache.string = entry;else if (Object(value) !== value) cache.primitives.set(value === null ? "null" : typeof value, entry);else if (typeof tag === "string") {
    if (cache.tagCount++ < 10000) cache.tags[tag] = entry;
  } else if (Object.getPrototypeOf(value)) cache.prototypes.set(Object.getPrototypeOf(value), entry);
  return entry;
}
function classy$rememberLiteral(cache, value, literals, instance) {
  cache.literals ??= new Map();
  const known = cache.literals.get(typeof value) ?? {
    members: new Map(),
    other: undefined
  };
  cache.literals.set(typeof value, known);
  for (const literal of literals) if (!known.members.has(literal)) known.members.set(literal, undefined);
  if (known.members.has(value)) known.members.set(value, instance);else known.other = instance;
}
function classy$replacesCandidate(link, candidate, old) {
  if (!old.origin) return false;
  const [path, oldPath] = [candidate.origin(), old.origin()];
  const isSame = candidate.types.every((type, index) => classy$sameType(type, old.types[index])) && classy$variablePattern(candidate) === classy$variablePattern(old);
  if (isSame && path !== oldPath && !old.implied) {
    const isNamesake = old.types.some((type, index) => type.kind === "class" && type.value !== candidate.types[index].value);
    const advice = isNamesake ? "Two classes share that tag: give one its own" : "Remove one, or make it local";
    throw new TypeError(`There are two ${link.name} instances for ${classy$typeNames(old.types)}: one in ${oldPath} and one in ${path}. ${advice}`);
  }
  const isReloaded = path === oldPath && candidate.origin !== old.origin;
  const isNative = old.types.some(type => type.kind === "native");
  return isSame || isReloaded && !isNative && classy$typeNames(candidate.types) === classy$typeNames(old.types);
}
function classy$resolveInstance(link, types, search) {
  const {
    stack
  } = search;
  classy$noteDependent(link, search);
  if (stack.some(frame => frame.link === link && frame.types.every((type, index) => type === types[index]))) {
    return {
      reason: () => `no ${link.name} for ${classy$typeNames(types)} that does not need itself`
    };
  }
  if (stack.length > 200) throw new TypeError(`The search for an instance of ${link.name} goes on without end`);
  if (types.every(type => type.kind === "dynamic" || type.kind === "variable")) return {
    instance: link.byValue()
  };
  stack.push({
    link,
    types
  });
  const found = classy$chooseInstance(link, types, search);
  stack.pop();
  return found;
}
function classy$sameLiteral(a, b) {
  return a === b || Object.is(a, b);
}
function classy$sameType(a, b) {
  if (!a || !b || classy$isWildcard(a) || classy$isWildcard(b)) return (!a || classy$isWildcard(a)) && (!b || classy$isWildcard(b));
  if (a.kind !== b.kind) return false;
  if (a.kind === "literal") return classy$sameLiteral(a.value, b.value);
  if (a.kind === "union") {
    const covers = (x, y) => y.args.every(member => x.args.some(own => classy$sameType(own, member)));
    return a.name === b.name && covers(a, b) && covers(b, a);
  }
  if (a.kind === "class" ? a.name !== b.name : a.lineage[0] !== b.lineage[0]) return false;
  if (a.kind === "tuple" && a.args.length !== b.args.length) return false;
  return (a.args.length > b.args.length ? a : b).args.every((_, index) => classy$sameType(a.args[index], b.args[index]));
}
function classy$superclassOf(entry, name, parameters) {
  if (Array.isArray(entry)) return entry[0](name, parameters);
  const link = classy$typeClassLink(entry, `A superclass of ${name}`);
  const count = link.parameters.length;
  if (count > parameters.length) {
    throw new TypeError(`${name} must give ${link.name} ${count} type arguments, as in ${link.name}<${link.parameters}>`);
  }
  return {
    link,
    indexes: link.parameters.map((_, index) => index),
    types: types => types.slice(0, count)
  };
}
function classy$tableDispatcher(table, root, method) {
  return (self, ...args) => (table[self?.__struct__] ?? classy$unknownTag(root, method, self))(self, ...args);
}
function classy$tableOf(owner, method) {
  return (owner.tables ??= classy$newTables())[method] ??= classy$newTables();
}
function classy$tagOf(value) {
  try {
    const tag = value?.__struct__;
    return typeof tag === "string" ? tag : "";
  } catch {
    return "";
  }
}
function classy$typeClass(definition) {
  const lineages = new WeakMap();
  const parameters = definition.parameters ?? ["T"];
  const superclasses = (definition.extends ?? []).map(entry => classy$superclassOf(entry, definition.name, parameters));
  let byValue;
  const link = {
    ...definition,
    version: 1,
    kind: "typeclass",
    parameters,
    superclasses,
    methods: new Map(),
    candidates: [],
    locals: new Map(),
    cache: classy$emptyCache(),
    typeOf: value => classy$typeOfValue(value, lineages),
    resolve: (types, search) => classy$resolveInstance(link, types, search),
    find: (value, search) => classy$findForValue(link, value, search),
    inherit: (types, search) => classy$inheritInstances(link, types, search),
    assemble: (self, given, inherited, types) => classy$assembleInstance(link, self, given, inherited, types),
    dispatchers: context => classy$dispatchersOf(link, context),
    byValue() {
      if (!byValue) {
        byValue = link.dispatchers("");
        Object.assign(byValue, link.derive?.(byValue).dynamic?.());
      }
      return byValue;
    },
    invalidate() {
      const {
        watchers
      } = link.cache;
      link.cache = classy$emptyCache();
      for (const watcher of watchers) watcher();
    }
  };
  link.methods = classy$methodsOf(link, definition.methods);
  for (const addFeature of definition.features ?? []) addFeature(link);
  return Object.defineProperty(link.dispatchers(""), "__classy__", {
    value: link
  });
}
function classy$typeClassLink(value, role) {
  const link = value?.__classy__;
  if (link?.kind !== "typeclass") {
    const cause = value === undefined ? "undefined. Is there an import cycle?" : "not a type class";
    throw new TypeError(`${role} is ${cause}`);
  }
  if (link.version !== 1) {
    throw new TypeError(`${link.name} has link format ${link.version}, but this module reads format 1. Compile both with the same major version of classy.macro`);
  }
  return link;
}
function classy$typeName(type) {
  if (type.held) return classy$heldTypeName(type.held[0], 0);
  if (type.kind === "elements") return classy$elementTypeNames(type.value(), 0);
  if (type.kind === "union") return type.name || type.args.map(classy$typeName).join(" | ");
  if (type.kind === "tuple") return `[${classy$typeNames(type.args)}]`;
  return type.args.length > 0 ? `${type.name}<${classy$typeNames(type.args)}>` : type.name;
}
function classy$typeNames(types) {
  return types.map(classy$typeName).join(", ");
}
function classy$typeOfValue(value, lineages) {
  const held = [value];
  if (Object(value) !== value) {
    const name = value === null ? "null" : typeof value;
    return {
      kind: "builtin",
      name,
      args: [],
      lineage: classy$primitiveLineage(name),
      held
    };
  }
  const tag = value.__struct__;
  if (typeof tag === "string") return {
    kind: "class",
    name: tag,
    args: [],
    lineage: ["Object"],
    held
  };
  const prototype = Object.getPrototypeOf(value) ?? Object.prototype;
  let lineage = lineages.get(prototype);
  if (!lineage) lineages.set(prototype, lineage = classy$prototypeLineage(prototype));
  if (lineage[0] === "Object") return {
    kind: "builtin",
    name: "Record",
    args: [],
    lineage: ["Record", "Object"],
    held
  };
  if (typeof lineage[0] === "string") return {
    kind: "builtin",
    name: lineage[0],
    args: [],
    lineage,
    held
  };
  return {
    kind: "native",
    name: prototype.constructor?.name || "object",
    args: [],
    lineage,
    held
  };
}
function classy$unknownTag(root, method, value) {
  const tag = classy$tagOf(value);
  throw new TypeError(`Cannot dispatch ${method} on ${tag ? `the tag "${tag}"` : "a value with no __struct__ tag"}: ` + `it is not a loaded class in the family of ${root}. Import the module of its class.`);
}
function classy$variablePattern({
  types,
  definition
}) {
  const namesIn = type => type.kind === "variable" ? [type.name] : type.args.flatMap(namesIn);
  const names = types.flatMap(namesIn);
  const repeats = new Set(names).size < names.length ? names.map(name => names.indexOf(name)) : [];
  const constrained = types.map(type => type.kind === "variable" && !!definition.where?.variables.includes(type.name));
  return `${repeats} ${constrained}`;
}
function classy$watchSubclasses(link, type) {
  if (type.kind === "class") {
    const listeners = type.value.__classy__.onSubclass ??= [];
    if (!listeners.includes(link.invalidate)) listeners.push(link.invalidate);
  }
  for (const arg of type.args) classy$watchSubclasses(link, arg);
}
