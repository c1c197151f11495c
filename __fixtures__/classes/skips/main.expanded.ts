
const Larger = /*#__PURE__*/ classy$typeClass({
  name: "Larger",
  methods: {
    larger: { abstract: true, picks: [0], gathers: /*#__PURE__*/ classy$severalArguments(0, 1), takes: ["$T", "$T"], gives: "$T" },
  },
  features: [classy$narrowing],
});
const Print = /*#__PURE__*/ classy$typeClass({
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
});
const made = { Print };

export const Account = /*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Account",
  build(fields, tag) {
    const { name = "", password = classy$missingField(tag, "password"), seen: $2_0, "last seen": $2 = $2_0 !== void 0 ? $2_0 : 0 } = fields ?? {};
    return { __struct__: tag, name, password, "last seen": $2 };
  },
  types: { password: "string" },
  defaults: { name: "", password: void 0, "last seen": 0 },
  skips: () => ({ password: [Larger, Print], "last seen": [made.Print, (made.Print)] }),
  versions(made) {
    classy$earlierNames(made, { "last seen": ["seen"] });
  },
});
const mixins = { Account };
const Admin = classy$linkClass(classy$origin, {
  tag: "Admin",
  parents: [["mixins.Account", () => mixins.Account]],
  extend: (build) => (fields, tag) => {
    const value = build(fields, tag);
    ({ token: value.token = "" } = fields ?? {});
    return value;
  },
  defaults: { token: "" },
  skips: () => ({ token: [Larger] }),
});
function Closed$struct(fields) {
  const { secret = 1 } = fields ?? {};
  return { __struct__: "Closed", secret };
}
const Closed = {
  new: Closed$struct,
};

for (const { __classy__ } of [Account, Admin]) {
  for (const [field, typeClasses] of Object.entries<any[]>(__classy__.skips()))
    console.log(field, typeClasses.map((each) => each.__classy__.name).join());
}
console.log(Closed.new().secret);
