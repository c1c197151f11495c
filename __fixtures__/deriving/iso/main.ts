import { defclass, definst, deftypeclass, summon } from "classy.macro";

const Iso = deftypeclass`<A, B>; abstract to(a: A): B; abstract from(b: B): A;`;
interface Tree { label?: string; children: Tree[] }
type Branches = { children: Branches[]; label?: string };

const Row = defclass`was "OldRow"; @was("key") id: number; tree: Tree; on: true | false = true; owner?: Owner;`;
const User = defclass`owner?: Owner; on = false; tree: Branches; id = 0;`;
definst(Iso)`for Row, User; derived`;
const Owner = defclass`name = "";`;
const Admin = defclass`extends User; level = 1;`;

const { to, from } = summon(Iso)`Row, User`;
const tree = { children: [] };
console.log(to(Row.new({ id: 7, tree })), from(User.new({ tree })), to({ __struct__: "OldRow", key: 3, tree }).id);
attempt(() => from(Admin.new({ tree })));

const Box = defclass`<T>; item: T;`;
const Crate = defclass`<T>; item: T;`;
console.log(definst(Iso)`local; for Box, Crate; derived`.to(Box.new({ item: 1 })));

// What only the running program shows
const derive = (A, B) => attempt(() => definst(Iso)`local; for ${A}, ${B}; derived`);
derive(User, Admin);
derive(defclass("A")`at: Date[];`, defclass("B")`at: string[];`);
derive(defclass("A")`at: { x: number };`, defclass("B")`at: { x?: number };`);
derive(defclass("A")`size = 1;`, defclass("B")`size: 1 | 2;`);
derive(Row, Date);

function attempt(action: () => unknown) {
  try {
    console.log("no error:", action());
  } catch (error) {
    console.log(String(error));
  }
}
