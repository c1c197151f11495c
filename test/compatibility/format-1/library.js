// Compiled from library.ts and frozen. Never regenerate it.
import { Eq, Json } from "classy.macro/prelude";

function Document$kind(self) { return "document"; }
function Document$summary(self) { return Document$kind$dispatch(self) + " " + self.title; }
function Document$format() { return "A4"; }
function Document$build(fields, tag) {
  const { title = classy$missingField(tag, "title"), tags = [], pages = 1 } = fields ?? {};
  return { __struct__: tag, title, tags, pages };
}
function Document$struct(fields) { return Document$build(fields, "office/Document"); }
const Document$tables = /*#__PURE__*/ classy$newTables("kind", "summary");
function Document$kind$dispatch(self) {
  const tag = self?.__struct__;
  switch (tag) {
    case "office/Document": return Document$kind(self);
    case "office/Memo": return Memo$kind(self);
  }
  return (Document$tables.kind[tag] ?? classy$unknownTag("office/Document", "kind", self))(...arguments);
}
function Document$summary$dispatch(self) {
  const tag = self?.__struct__;
  switch (tag) {
    case "office/Document": case "office/Memo": return Document$summary(self);
  }
  return (Document$tables.summary[tag] ?? classy$unknownTag("office/Document", "summary", self))(...arguments);
}
export const Document = classy$deriving({
  struct: Document$struct,
  new: Document$struct,
  is: (value) => classy$tagOf(value) in Document.__classy__.family,
  kind: Document$kind,
  summary: Document$summary,
  format: Document$format,
  dispatch: {
    kind: Document$kind$dispatch,
    summary: Document$summary$dispatch,
  },
  __classy__: {
    version: 1,
    tag: "office/Document",
    parents: [],
    defaults: { title: void 0, tags: () => [], pages: 1 },
    build: Document$build,
    family: { __proto__: null, "office/Document": () => Document, "office/Memo": () => Memo },
    tables: Document$tables,
    types: () => ({ title: "string", tags: ["Array", "string"] }),
  },
}, classy$origin, [Eq, classy$derived], [Json, classy$derived]);

function Memo$kind(self) { return "memo"; }
function Memo$build(fields, tag) {
  const { title = classy$missingField(tag, "title"), tags = [], pages = 1 } = fields ?? {};
  return { __struct__: tag, title, tags, pages };
}
function Memo$struct(fields) { return Memo$build(fields, "office/Memo"); }
export const Memo = {
  struct: Memo$struct,
  new: Memo$struct,
  is: (value) => classy$tagOf(value) in Memo.__classy__.family,
  kind: Memo$kind,
  summary: Document$summary,
  format: Document$format,
  dispatch: {
    kind: Document$kind$dispatch,
    summary: Document$summary$dispatch,
  },
  __classy__: {
    version: 1,
    tag: "office/Memo",
    parents: [Document],
    defaults: { title: void 0, tags: () => [], pages: 1 },
    build: Memo$build,
    family: { __proto__: null, "office/Memo": () => Memo },
  },
};

function Signed$signer(self) { classy$abstractCalled("office/Signed", "signer", self); }
function Signed$build(fields, tag) {
  return { __struct__: tag };
}
function Signed$struct(fields) { return Signed$build(fields, "office/Signed"); }
const Signed$tables = /*#__PURE__*/ classy$newTables("signer");
function Signed$signer$dispatch(self) {
  const tag = self?.__struct__;
  switch (tag) {
    case "office/Signed": return Signed$signer(self);
  }
  return (Signed$tables.signer[tag] ?? classy$unknownTag("office/Signed", "signer", self))(...arguments);
}
export const Signed = {
  struct: Signed$struct,
  new: Signed$struct,
  is: (value) => classy$tagOf(value) in Signed.__classy__.family,
  signer: Signed$signer,
  dispatch: {
    signer: Signed$signer$dispatch,
  },
  __classy__: {
    version: 1,
    tag: "office/Signed",
    parents: [],
    defaults: {},
    build: Signed$build,
    family: { __proto__: null, "office/Signed": () => Signed },
    tables: Signed$tables,
    abstract: { signer: "office/Signed" },
  },
};

export const Describe = /*#__PURE__*/ classy$typeClass({
  name: "Describe",
  methods: {
    describe: {
      abstract: true,
      picks: [0],
      takes: ["$T"],
      gives: "?",
      dispatch: (byTag, find) => (...args) => {
        const tag = args[0]?.__struct__;
        if (typeof tag === "string") return (byTag[tag] ?? find(args[0], tag).describe)(...args);
        return find(args[0]).describe(...args);
      },
    },
    loud: {
      picks: [0],
      takes: ["$T"],
      gives: "?",
      dispatch: (byTag, find) => (...args) => {
        const tag = args[0]?.__struct__;
        if (typeof tag === "string") return (byTag[tag] ?? find(args[0], tag).loud)(...args);
        return find(args[0]).loud(...args);
      },
    },
  },
  defaults: (self) => ({
    loud(value) { return self.describe(value).toUpperCase(); },
  }),
});
classy$instance(Describe, classy$origin, {
  for: ["number"],
  methods: (self) => ({
    describe(value) { return "#" + value; },
  }),
});
classy$instance(Describe, classy$origin, {
  for: [["Array", "$T"]],
  arguments: classy$matchArguments,
  where: classy$where(["T"], [Describe, "$T"]),
  methods: (self, T) => ({
    describe(items) { return items.map((item) => T.describe(item)).join("+"); },
  }),
});
classy$optionalInstance(("office/Print@1"), classy$origin, {
  for: [["named", "Document", Document]],
  methods: (self) => ({
    print(document) { return "printing " + document.title; },
  }),
});

function classy$origin() {
  return "library.ts";
}
function classy$abstractCalled(tag, method, value) {
  throw new TypeError(`${method} is abstract in ${tag}, and was called on a ${classy$tagOf(value) || "value"}`);
}
function classy$acceptor(link, type, deep = false) {
  const {
    kind,
    name,
    lineage
  } = type;
  const inner = type.args.map(arg => classy$acceptor(link, arg, deep));
  if (kind === "literal") return value => classy$sameLiteral(value, type.value);
  if (kind === "predicate") return value => Boolean(type.value(value));
  if (kind === "union") return value => inner.some(accepts => accepts(value));
  if (kind === "class") {
    const {
      family
    } = type.value.__classy__;
    return value => {
      const tag = value?.__struct__;
      return typeof tag === "string" && tag in family;
    };
  }
  if (kind === "tuple") {
    return value => Array.isArray(value) && value.length === inner.length && inner.every((accepts, index) => accepts(value[index]));
  }
  if (kind !== "builtin" && kind !== "native") return () => true;
  if (name === "null") return value => value === null;
  if (kind === "builtin" && /^[a-z]/.test(name)) return value => typeof value === name;
  const hasType = name === "Array" ? Array.isArray : value => link.typeOf(value).lineage.includes(lineage[0]);
  const last = inner.at(-1);
  if (!deep || !last || kind === "native") return hasType;
  const itemsOf = value => name === "Record" ? Object.values(value) : [...(value.values?.() ?? [])];
  return value => hasType(value) && itemsOf(value).every(last);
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
function classy$argumentsFor(pattern, type, scope) {
  if (pattern.kind === "tuple") {
    if (type.held) scope.search.volatile = true;
    const members = type.held ? type.held[0] : type.args;
    if (members.length !== pattern.args.length) return undefined;
    return type.held ? Array.from(members, scope.link.typeOf) : type.args;
  }
  if (type.kind === "tuple") return type.args.length > 0 ? [{
    ...type,
    kind: "union",
    lineage: []
  }] : [];
  if (!type.held) return type.name === pattern.name ? type.args : [];
  const collection = type.held[0];
  switch (pattern.lineage[0]) {
    case "Array":
    case "Set":
      return [classy$elementsType(() => collection)];
    case "Map":
      return [classy$elementsType(() => collection.keys()), classy$elementsType(() => collection.values())];
    case "Record":
      return [classy$elementsType(() => Object.keys(collection)), classy$elementsType(() => Object.values(collection))];
    default:
      return [];
  }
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
function classy$boundMethods(methods, self) {
  return Object.fromEntries(Object.entries(methods).map(([name, method]) => [name, /\bthis\b/.test(`${method}`) ? method.bind(self) : method]));
}
function classy$caseInstance(link, product, sum, inherited, type) {
  const given = {};
  for (const [name, method] of link.methods) {
    if (method.owner === link) given[name] = (classy$isBinary(method, sum[name]) ? sum : product)[name];
  }
  return link.assemble({}, given, inherited, [type]);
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
function classy$checkDerivable(link, type) {
  const subject = `Cannot derive ${link.name} for ${classy$typeName(type)}`;
  if (link.parameters.length > 1) throw new TypeError(`${subject}: it has several type parameters`);
  if (type.kind !== "class" && type.kind !== "union" && type.kind !== "literal") {
    throw new TypeError(`${subject}: only a classy class, a union or an enum can be derived for`);
  }
  if (!link.combine && !link.derive?.({})[classy$hookFor(type)]) {
    throw new TypeError(`${subject}: it has no @derive ${classy$hookFor(type)} hook`);
  }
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
function classy$deriveSuperclasses(link, head, origin, derive, isLocal) {
  const providers = link.superclasses.map(({
    link: above,
    types
  }) => {
    if (classy$mustDerive(above, types(head), "isVia" in derive)) {
      if (isLocal) return derive(above, types(head), origin, true);
      const implied = classy$makeCandidate(above, types(head), {
        for: [],
        derive
      }, origin, []);
      classy$addCandidates(above, [{
        ...implied,
        implied: true
      }]);
    }
    return (asked, search) => above.resolve(asked, {
      ...search,
      union: classy$resolveUnion
    });
  });
  return (types, search) => {
    const instances = [];
    for (const [index, provide] of providers.entries()) {
      const found = provide(link.superclasses[index].types(types), search);
      if (!found.instance) return {
        reason: () => `there is ${found.reason()}`
      };
      instances.push(found.instance);
    }
    return instances;
  };
}
function classy$derived(link, head, origin, isLocal) {
  const root = head[0];
  classy$checkDerivable(link, root);
  const inherit = classy$deriveSuperclasses(link, head, origin, classy$derived, isLocal);
  const cases = {};
  const selfReliant = new WeakSet();
  let cache;
  let built = new Map();
  const build = (type, hook, search) => {
    if (cache !== link.cache) [cache, built] = [link.cache, new Map()];
    const key = `${hook} ${type.name}`;
    const known = built.get(key) ?? [];
    const earlier = known.find(entry => classy$sameType(entry.type, type));
    if (earlier) return earlier;
    const inherited = inherit([type], search);
    if (!Array.isArray(inherited)) return inherited;
    const self = {};
    built.set(key, [...known, {
      type,
      instance: self
    }]);
    try {
      const methods = link.combine ? {} : classy$runHook(link, hook, self, type, root, resolveCase, selfReliant);
      return {
        instance: link.assemble(self, methods, inherited, [type])
      };
    } catch (error) {
      built.delete(key);
      throw error;
    }
  };
  const resolveCase = type => {
    let found = classy$resolveTypes(link, [type]);
    const declared = found.instance && found.candidate?.types[0];
    const isOwn = declared && declared !== root && !classy$isCatchAll(declared);
    if (type.kind === "class" ? !isOwn || isLocal : declared === root || !found.instance) {
      const search = {
        stack: [],
        union: classy$resolveUnion
      };
      if (type.kind === "class" || classy$isEnumeration(type)) found = build(type, classy$hookFor(type), search);else if (found.instance) found = {
        reason: () => `no ${link.name} for ${classy$typeName(type)}`
      };
    }
    if (found.instance) return found.instance;
    throw new TypeError(`${link.name} for ${classy$typeName(root)}, case ${classy$typeName(type)}: ${found.reason()}`);
  };
  return ([asked], search) => {
    if (root.kind !== "class") return build(root, classy$hookFor(root), search);
    if (!asked.held) return build(asked, classy$hookFor(asked), search);
    const value = classy$classOfTag(root.value, asked.name);
    const type = {
      ...asked,
      held: undefined,
      value
    };
    const hasProduct = link.combine ?? link.derive({}).product;
    if (!hasProduct) return build(root, "sum", search);
    const product = build(type, "product", search);
    const isCase = classy$hookFor(root) === "sum" && classy$hookFor(type) === "product";
    if (!product.instance || !isCase || selfReliant.has(product.instance)) return product;
    const inherited = inherit([asked], search);
    if (!Array.isArray(inherited)) return inherited;
    const sum = build(root, "sum", search).instance ?? product.instance;
    const memo = classy$memoFor(cases, [product.instance, ...inherited]);
    return {
      instance: memo.instance ??= classy$caseInstance(link, product.instance, sum, inherited, type)
    };
  };
}
function classy$deriving(owner, origin, ...entries) {
  const {
    tag
  } = owner.__classy__;
  const links = entries.map(([typeClass]) => classy$typeClassLink(typeClass, `A type class that ${tag} derives`));
  entries.forEach(([typeClass, derive], index) => {
    const via = entries.find(([, other], at) => "isVia" in other && at > index && classy$extendsTypeClass(links[at], links[index]));
    classy$instance(typeClass, origin, {
      for: [["named", tag, owner]],
      derive: "isVia" in derive ? derive : via?.[1] ?? derive
    });
  });
  return owner;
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
function classy$elementsType(list) {
  return {
    kind: "elements",
    name: "",
    args: [],
    lineage: [],
    value: list
  };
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
function classy$enumerationShape(type) {
  const members = type.kind === "union" ? type.args : [type];
  const entries = members.map(({
    kind,
    name,
    value
  }) => {
    const member = kind === "literal" ? value : name === "null" ? null : undefined;
    return {
      name: type.kind === "union" && type.name ? name : String(member),
      value: member
    };
  });
  return {
    name: classy$typeName(type),
    type,
    entries
  };
}
function classy$extendsTypeClass(link, ancestor) {
  return link === ancestor || link.superclasses.some(superclass => classy$extendsTypeClass(superclass.link, ancestor));
}
function classy$familyShape(type, resolveCase) {
  const root = type.value;
  const cases = [];
  const byTag = new Map();
  const refresh = () => {
    for (const tag in root.__classy__.family) {
      const member = byTag.has(tag) ? undefined : classy$classOfTag(root, tag);
      if (!member || member.__classy__.abstract) continue;
      const memberType = classy$relativeType(type, member);
      const added = classy$lazyCase(memberType, cases.length, () => resolveCase(memberType));
      cases.push(added);
      byTag.set(tag, added);
    }
    return cases;
  };
  return classy$sumShape(type, refresh, value => {
    const tag = value?.__struct__;
    if (typeof tag === "string" && !byTag.has(tag) && tag in root.__classy__.family) refresh();
    return byTag.get(tag);
  });
}
function classy$fieldInstance(link, owner, field) {
  const context = `${link.name} for ${owner.name}, field ${field.name}: `;
  if (field.type.kind !== "dynamic") {
    const found = classy$resolveTypes(link, [field.type]);
    if (found.instance) return found.instance;
    throw new TypeError(context + found.reason());
  }
  const instance = link.dispatchers(context);
  for (const [name, {
    picks
  }] of link.methods) {
    if (picks || field.required) continue;
    instance[name] = (...args) => {
      const found = link.find(field.default(), {
        stack: []
      });
      if (!found.instance) throw new TypeError(context + found.reason());
      return found.instance[name](...args);
    };
  }
  return Object.assign(instance, link.derive?.(instance).dynamic?.());
}
function classy$fieldType(owner, name, args) {
  const {
    types,
    parameters = [],
    parents
  } = owner.__classy__;
  const own = types?.();
  if (own && Object.hasOwn(own, name)) {
    const given = parameters.slice(0, args.length);
    return classy$substitute(classy$readType(own[name]), new Map(given.map((parameter, index) => [parameter, args[index]])));
  }
  const parent = parents.find(each => Object.hasOwn(each.__classy__.defaults, name));
  return parent && classy$fieldType(parent, name, classy$inheritedArguments(owner, parent, args));
}
function classy$fieldsOf(type) {
  const owner = type.value;
  return Object.entries(owner.__classy__.defaults).map(([name, fallback]) => {
    const annotation = classy$fieldType(owner, name, type.args);
    return {
      name,
      type: annotation ?? classy$readType("?"),
      annotated: annotation !== undefined || fallback === undefined,
      required: fallback === undefined,
      default: () => typeof fallback === "function" ? fallback() : fallback
    };
  });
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
function classy$forwardSubclasses(link, shape, methods) {
  const {
    name: tag
  } = shape;
  for (const [name, own] of Object.entries(methods)) {
    const pick = link.methods.get(name).picks?.[0];
    if (pick === undefined) continue;
    methods[name] = (...args) => {
      const value = args[pick];
      const actual = value?.__struct__;
      if (actual === tag || actual === undefined) return own(...args);
      return shape.subclasses.caseOf(value).instance[name](...args);
    };
  }
  return methods;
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
function classy$hookFor(type) {
  if (type.kind === "class") return type.value.__classy__.abstract ? "sum" : "product";
  return classy$isEnumeration(type) ? "enumeration" : "sum";
}
function classy$inheritInstances(link, types, search) {
  const instances = [];
  for (const superclass of link.superclasses) {
    const found = superclass.link.resolve(superclass.types(types), search);
    if (found.instance) instances.push(found.instance);else if (types.some(type => type.kind === "predicate")) instances.push(superclass.link.byValue());else return classy$asCause(found);
  }
  return instances;
}
function classy$inheritedArguments(from, to, args) {
  const names = from.__classy__.parameters ?? [];
  if (args.length === 0) return [];
  return (to.__classy__.parameters ?? []).map(parameter => args[names.indexOf(parameter)] ?? classy$readType("?"));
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
function classy$instanceForElements(link, common) {
  const details = common.__classy__;
  if (!details) return common;
  if (!details.forElements) {
    details.forElements = {
      ...common
    };
    for (const [name, {
      picks
    }] of link.methods) if (picks) details.forElements[name] = link.byValue()[name];
  }
  return details.forElements;
}
function classy$isAsClose(a, b) {
  if (a[0] !== b[0]) return a[0] < b[0];
  for (let index = 1; index < Math.max(a.length, b.length); index++) {
    if (!classy$isAsClose(classy$argumentRank(a, index), classy$argumentRank(b, index))) return false;
  }
  return true;
}
function classy$isBinary({
  takes
}, method) {
  const annotated = takes?.filter(type => type !== null) ?? [];
  if (annotated.length === 0) return method.length > 1;
  return annotated.filter(type => typeof type === "string" && type[0] === "$").length > 1;
}
function classy$isBuiltIn(owner) {
  return /^\s*function \w+\(\)\s*\{\s*\[native code\]/.test(Function.prototype.toString.call(owner));
}
function classy$isCatchAll(type) {
  return classy$isWildcard(type) || type.kind === "predicate" || type.kind === "builtin" && type.name === "Object";
}
function classy$isConstructor(value, name) {
  const {
    prototype
  } = value;
  if (!prototype) return false;
  return classy$isBuiltIn(value) || /^class\b/.test(Function.prototype.toString.call(value)) || Object.getOwnPropertyNames(prototype).length > 1 || /(^|\.)[A-Z][\w$]*$/.test(name);
}
function classy$isEnumeration(type) {
  if (type.kind === "union") return type.args.every(member => member.kind !== "union" && classy$isEnumeration(member));
  return type.kind === "literal" || type.kind === "builtin" && (type.name === "null" || type.name === "undefined");
}
function classy$isWildcard(type) {
  return type.kind === "variable" || type.kind === "unknown" || type.kind === "dynamic";
}
function classy$joinTypes(types) {
  if (!types.every(type => type.held ?? type.kind === "elements")) {
    return {
      kind: "union",
      name: "",
      args: types,
      lineage: []
    };
  }
  return classy$elementsType(() => types.flatMap(type => type.held ?? [...type.value()]));
}
function classy$lazyCase(type, index, resolve) {
  let instance;
  return {
    name: type.kind === "class" ? type.name : classy$typeName(type),
    type,
    index,
    get instance() {
      return instance ??= resolve();
    }
  };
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
function classy$matchArgument(pattern, type, match, scope) {
  const isRepeated = pattern.kind === "variable" && match.bindings.has(pattern.name);
  const isPlural = type.kind === "elements" || type.kind === "union" && pattern.kind !== "union";
  if (!isPlural || classy$isWildcard(pattern) && !isRepeated) return classy$matchType(pattern, type, match, scope);
  if (type.kind === "union" && isRepeated) return classy$matchType(pattern, type, match, scope);
  const isHeld = type.kind === "elements";
  if (isHeld) scope.search.volatile = true;
  const members = isHeld ? Array.from(type.value(), scope.link.typeOf) : type.args;
  const found = new Map();
  let worst;
  for (const member of members) {
    const own = {
      ...match,
      bindings: new Map()
    };
    const rank = classy$matchType(pattern, member, own, scope);
    if (!rank) return undefined;
    if (!worst || classy$compareRanks(rank, worst) > 0) worst = rank;
    for (const [name, bound] of own.bindings) {
      if (!found.has(name)) found.set(name, match.bindings.has(name) ? [match.bindings.get(name)] : []);
      found.get(name).push(bound);
    }
  }
  for (const [name, types] of found) match.bindings.set(name, classy$joinTypes(types));
  return worst ?? [5e6];
}
function classy$matchArguments(pattern, type, match, scope) {
  if (pattern.args.length === 0 && pattern.kind !== "tuple") return [];
  const args = classy$argumentsFor(pattern, type, scope);
  if (!args) return undefined;
  const ranks = [];
  for (const [index, argument] of pattern.args.entries()) {
    const rank = classy$matchArgument(argument, args[index] ?? classy$readType("?"), match, scope);
    if (!rank) return undefined;
    ranks.push(rank);
  }
  return ranks;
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
function classy$methodsBeyondOneCase(link, methods = {}) {
  return Object.fromEntries(Object.entries(methods).filter(([name, method]) => {
    const signature = link.methods.get(name);
    return signature && (!signature.picks || classy$isBinary(signature, method));
  }));
}
function classy$methodsFromHook(link, hook, self, result) {
  const subject = `What @derive ${hook} of ${link.name} returns`;
  if (Object(result) !== result) throw new TypeError(`${subject} must be an object of methods`);
  const methods = classy$boundMethods(result, self);
  classy$checkMethods(link, Object.keys(methods), subject, true);
  return methods;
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
function classy$mustDerive(link, types, isVia) {
  const type = types[0];
  const fitting = link.candidates.filter(candidate => candidate.match(types, {
    stack: []
  }));
  if (fitting.some(candidate => !classy$isCatchAll(candidate.types[0]))) return false;
  if (isVia || link.combine || link.derive?.({})[classy$hookFor(type)]) return true;
  return fitting.length === 0 && type.kind !== "union";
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
function classy$newTables(...methods) {
  const tables = Object.setPrototypeOf({}, null);
  for (const method of methods) tables[method] = classy$newTables();
  return tables;
}
function classy$noteDependent(link, search) {
  const asker = search.stack.at(-1)?.link;
  if (asker && asker !== link) link.cache.watchers.add(asker.invalidate);
}
function classy$optionalInstance(name, origin, ...chain) {
  const entry = classy$namedEntry(name);
  const heads = chain.flatMap(definition => classy$headsOf(definition).map(types => ({
    definition,
    types
  })));
  const addTo = link => classy$addCandidates(link, classy$chainCandidates(link, origin, chain));
  for (const link of entry.links) addTo(link);
  entry.offers.set(`${origin()} ${heads.map(({
    types
  }) => classy$typeNames(types))}`, {
    addTo,
    fits: (link, asked) => heads.some(({
      definition,
      types
    }) => types.length === asked.length && classy$matchTypes(types, asked, {
      link,
      definition,
      search: {
        stack: []
      }
    })?.tests.every(test => test()))
  });
}
function classy$primitiveLineage(name) {
  return [name, name === "bigint" ? "BigInt" : name[0].toUpperCase() + name.slice(1)];
}
function classy$productShape(link, type, root, resolveCase) {
  let subclasses;
  let family;
  return {
    name: type.name,
    type,
    struct: type.value.struct,
    fields: classy$fieldsOf(type).map(field => {
      let instance;
      return {
        ...field,
        get instance() {
          return instance ??= classy$fieldInstance(link, type, field);
        }
      };
    }),
    get subclasses() {
      return subclasses ??= classy$familyShape(type, resolveCase);
    },
    get family() {
      return family ??= classy$familyShape(classy$relativeType(type, root.value), resolveCase);
    },
    handlesSubclasses: false
  };
}
function classy$prototypeLineage(start) {
  const lineage = [];
  for (let prototype = start; prototype; prototype = Object.getPrototypeOf(prototype)) {
    const owner = Object.hasOwn(prototype, "constructor") && prototype.constructor;
    lineage.push(typeof owner === "function" && classy$isBuiltIn(owner) ? owner.name : prototype);
  }
  return lineage;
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
function classy$relativeType(type, relative) {
  const args = classy$inheritedArguments(type.value, relative, type.args);
  return {
    kind: "class",
    name: relative.__classy__.tag,
    args,
    lineage: type.lineage,
    value: relative
  };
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
function classy$resolveBound(link, types, search) {
  if (search.stack.length > 64) search.shallow = true;
  const index = types.findIndex(type => type.kind === "elements");
  if (search.shallow && (index >= 0 || types.some(type => type.held))) {
    search.volatile = true;
    return {
      instance: link.byValue()
    };
  }
  if (index < 0) return link.resolve(types, search);
  search.volatile = true;
  let common;
  let isMixed = false;
  for (const element of types[index].value()) {
    if (types.length === 1 && common && classy$recall(link.cache, element) === common) continue;
    const found = types.length === 1 ? link.find(element, search) : classy$resolveBound(link, types.map((type, at) => at === index ? link.typeOf(element) : type), search);
    if (!found.instance) return found;
    isMixed ||= common !== undefined && common !== found.instance;
    common = found.instance;
  }
  return {
    instance: common && !isMixed ? classy$instanceForElements(link, common) : link.byValue()
  };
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
function classy$resolveTypes(link, types) {
  return link.resolve(types, {
    stack: [],
    union: classy$resolveUnion
  });
}
function classy$resolveUnion(link, types, search) {
  const position = types.findIndex(type => type.kind === "union");
  const union = types[position];
  const instances = [];
  for (const member of union.args) {
    const found = link.resolve(types.map((type, index) => index === position ? member : type), search);
    if (!found.instance) {
      return {
        reason: () => `no ${link.name} for ${classy$typeNames(types)}, because there is ${found.reason()}`
      };
    }
    instances.push(found.instance);
  }
  const common = instances.every(each => each === instances[0]) ? instances[0] : undefined;
  const self = {};
  const hooks = link.derive?.(self);
  const inherited = link.inherit(types, search);
  if (!Array.isArray(inherited)) return {
    reason: () => `no ${link.name} for ${classy$typeNames(types)}, because ${inherited.reason()}`
  };
  if (common && !hooks?.union && inherited.length === 0) return {
    instance: common
  };
  const shape = classy$unionShape(link, union, index => instances[index]);
  const replaced = classy$boundMethods(hooks?.union?.(shape) ?? (common ? {} : classy$methodsBeyondOneCase(link, hooks?.sum?.(shape))), self);
  const given = {};
  for (const [name, {
    owner,
    picks,
    abstract
  }] of link.methods) {
    if (owner !== link || !abstract && Object.keys(replaced).length > 0) continue;
    const pick = picks?.[position];
    given[name] = common?.[name] ?? (pick === undefined ? link.byValue()[name] : (...args) => shape.caseOf(args[pick]).instance[name](...args));
  }
  if (link.minimal && Object.keys(replaced).length > 0) {
    const enough = link.minimal.some(needed => needed.every(name => name in replaced));
    if (!enough) for (const name of link.minimal[0]) given[name] ??= link.byValue()[name];
  }
  return {
    instance: link.assemble(self, {
      ...given,
      ...replaced
    }, inherited, types)
  };
}
function classy$runHook(link, hook, self, type, root, resolveCase, selfReliant) {
  const hooks = link.derive(self);
  if (!hooks[hook]) throw new TypeError(`Cannot derive ${link.name} for ${classy$typeName(type)}: it has no @derive ${hook} hook`);
  if (hook === "enumeration") return classy$methodsFromHook(link, hook, self, hooks.enumeration(classy$enumerationShape(type)));
  if (hook === "sum") {
    const shape = type.kind === "class" ? classy$familyShape(type, resolveCase) : classy$unionShape(link, type, index => resolveCase(type.args[index]));
    return classy$methodsFromHook(link, hook, self, hooks.sum(shape));
  }
  const shape = classy$productShape(link, type, root.kind === "class" ? root : type, resolveCase);
  const methods = classy$methodsFromHook(link, hook, self, hooks.product(shape));
  if (!shape.handlesSubclasses) return classy$forwardSubclasses(link, shape, methods);
  selfReliant.add(self);
  return methods;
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
function classy$substitute(type, bindings) {
  if (type.kind === "variable") return bindings.get(type.name) ?? classy$readType("?");
  return type.args.length > 0 ? {
    ...type,
    args: type.args.map(arg => classy$substitute(arg, bindings))
  } : type;
}
function classy$sumShape(type, cases, find) {
  const name = type.kind === "class" ? type.name : classy$typeName(type);
  return {
    name,
    type,
    get cases() {
      return cases();
    },
    find,
    caseOf(value) {
      const found = find(value);
      if (found) return found;
      const advice = type.kind === "class" ? ". If it is a subclass, import its module" : "";
      throw new TypeError(`A value of type ${classy$heldTypeName(value, 0)} is not a case of ${name}${advice}`);
    }
  };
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
function classy$unionShape(link, type, instanceAt) {
  const cases = type.args.map((member, index) => classy$lazyCase(member, index, () => instanceAt(index)));
  const looseness = ({
    kind,
    value,
    lineage
  }) => kind === "literal" || kind === "tuple" || kind === "union" ? -1e6 : kind === "class" ? -classy$ancestorsOf(value).length - 1 : -lineage.length;
  const tests = cases.map(each => {
    const hasTwin = cases.some(other => other !== each && other.type.name === each.type.name);
    return {
      each,
      accepts: classy$acceptor(link, each.type, hasTwin)
    };
  }).sort((a, b) => looseness(a.each.type) - looseness(b.each.type));
  return classy$sumShape(type, () => cases, value => {
    for (const {
      each,
      accepts
    } of tests) if (accepts(value)) return each;
    return undefined;
  });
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
function classy$where(variables, ...written) {
  const constraints = written.map(([typeClass, ...syntax]) => {
    const link = classy$typeClassLink(typeClass, "A prerequisite");
    const types = syntax.slice(syntax.length > link.parameters.length ? 1 : 0).map(classy$readType);
    classy$checkTypeCount(link, types);
    return {
      link,
      types,
      subject: syntax[0]
    };
  });
  return {
    variables,
    links: constraints.map(({
      link
    }) => link),
    solve(bindings, search) {
      const instances = [];
      for (const {
        link,
        types
      } of constraints) {
        const found = classy$resolveBound(link, types.map(type => classy$substitute(type, bindings)), search);
        if (!found.instance) return classy$asCause(found);
        instances.push(found.instance);
      }
      return instances;
    },
    merge: instances => variables.map(variable => {
      const own = instances.filter((_, index) => constraints[index].subject === `$${variable}`);
      return own.length === 1 ? own[0] : Object.assign({}, ...own.reverse());
    })
  };
}
