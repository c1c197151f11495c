
function Account$labels$default() { return [console.log("a default is made")].slice(1); }
function Account$struct(fields) {
  const { user: $0_0, login: $0_1, name = $0_0 !== void 0 ? $0_0 : $0_1 !== void 0 ? $0_1 : classy$missingField("Account", "name"), constructor: $1_0, "made-by": $1_1, maker = $1_0 !== void 0 ? $1_0 : $1_1 !== void 0 ? $1_1 : "unknown", tags: $2_0, labels = $2_0 !== void 0 ? $2_0 : Account$labels$default() } = { __proto__: null, ...fields };
  return { __struct__: "Account", name, maker, labels };
}
const Account = {
  struct: Account$struct,
  new: Account$struct,
};
function Sized$struct(fields) {
  const { size: $0_0, width = $0_0 !== void 0 ? $0_0 : 1, size: $1_0, height = $1_0 !== void 0 ? $1_0 : 1 } = fields ?? {};
  return { __struct__: "Sized", width, height };
}
const Sized = {
  struct: Sized$struct,
  new: Sized$struct,
  is: (value) => ["Sized", "Avatar"].includes(classy$tagOf(value)),
  dispatch: {},
};
function Admin$struct(fields) {
  const { root: $0_0, user: $0_1, login: $0_2, name = $0_0 !== void 0 ? $0_0 : $0_1 !== void 0 ? $0_1 : $0_2 !== void 0 ? $0_2 : "admin", constructor: $1_0, "made-by": $1_1, maker = $1_0 !== void 0 ? $1_0 : $1_1 !== void 0 ? $1_1 : "unknown", tags: $2_0, labels = $2_0 !== void 0 ? $2_0 : Account$labels$default(), rank: $3_0, level = $3_0 !== void 0 ? $3_0 : null } = { __proto__: null, ...fields };
  return { __struct__: "Admin", name, maker, labels, level };
}
const Admin = {
  new: Admin$struct,
};
function Owner$new(login) { return Owner.struct({ login, tags: [] }); }
function Owner$struct(fields) {
  const { root: $0_0, user: $0_1, login: $0_2, name = $0_0 !== void 0 ? $0_0 : $0_1 !== void 0 ? $0_1 : $0_2 !== void 0 ? $0_2 : "admin", constructor: $1_0, "made-by": $1_1, maker = $1_0 !== void 0 ? $1_0 : $1_1 !== void 0 ? $1_1 : "unknown", tags: $2_0, labels = $2_0 !== void 0 ? $2_0 : Account$labels$default(), rank: $3_0, level = $3_0 !== void 0 ? $3_0 : null } = { __proto__: null, ...fields };
  return { __struct__: "Owner", name, maker, labels, level };
}
const Owner = {
  struct: Owner$struct,
  new: Owner$new,
};
function Avatar$struct(fields) {
  const { user: $0_0, login: $0_1, name = $0_0 !== void 0 ? $0_0 : $0_1 !== void 0 ? $0_1 : classy$missingField("Avatar", "name"), constructor: $1_0, "made-by": $1_1, maker = $1_0 !== void 0 ? $1_0 : $1_1 !== void 0 ? $1_1 : "unknown", tags: $2_0, labels = $2_0 !== void 0 ? $2_0 : Account$labels$default(), size: $3_0, width = $3_0 !== void 0 ? $3_0 : 1, size: $4_0, height = $4_0 !== void 0 ? $4_0 : 1 } = { __proto__: null, ...fields };
  return { __struct__: "Avatar", name, maker, labels, width, height };
}
const Avatar = {
  struct: Avatar$struct,
};

console.log(Account.struct({ login: "ada", tags: [] }));
console.log(Account.new({ login: "older", user: "old", constructor: "Ferrari" }));
console.log(Account.new({ name: "new", user: "old", maker: undefined, "made-by": "hand", labels: [] }));
console.log(Admin.new({ user: "ada", rank: 0, tags: [] }), Admin.new({ user: "ada", root: "bo", tags: [] }));
console.log(Admin.new(), Owner.new("cy"));
console.log(Avatar.struct(Object.freeze({ user: "ada", size: 9, height: 2, tags: [] })));
try {
  Account.struct(JSON.parse("{}"));
} catch (error) {
  console.log(String(error));
}
