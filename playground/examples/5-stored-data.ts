import { defclass, summon } from "classy.macro";
import { Json } from "classy.macro/prelude";

// The class and a field were renamed, and a field is new.
const Task = defclass`
  deriving ${Json};
  was "Reminder";
  @was("text") title: string;
  due: Date;
  done = false;
`;
const tasks = summon(Json)`Task`;

const old = { __struct__: "Reminder", text: "Tea" };
console.log(tasks.decode({ ...old, due: "2031-05-04" }));

// Each field is checked against its type.
try {
  tasks.decode({ ...old, due: "soon" });
} catch (error) {
  console.log((error as Error).message);
}
