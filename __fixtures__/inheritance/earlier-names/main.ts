import { defclass } from "classy.macro";

const Account = defclass`
  @was("user", "login") name: string;
  @was("constructor") @was("made-by") maker = "unknown";
  @was("tags") labels = [console.log("a default is made")].slice(1);
`;
const Sized = defclass`
  @was("size") width = 1;
  @was("size") height = 1;
`;
const Admin = defclass`
  extends Account;
  @was("root") name = "admin";
  @was("rank") level?: number;
`;
const Owner = defclass`extends Admin; new(login: string) { return Owner.struct({ login, tags: [] }) }`;
const Avatar = defclass`extends Account, Sized`;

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
