// Each of these needs the templates expanded before Next's own transforms run.
import { defclass, infix } from "classy.macro";
import { Tool } from "kit";
import { Join } from "../../model";

const user = "guest";

async function greet(user: string) {
  async function action() {
    "use server";
    return infix(Join)`"Hi " <> user`;
  }
  return action();
}

let loads = 0;
const Store = defclass`
  static async load() {
    "use cache";
    return ++loads;
  }
  static plugin() {
    // @ts-expect-error There is no such file.
    return import(/* webpackIgnore: true */ "./optional.js").catch(() => "absent");
  }
`;

export default async function Page() {
  const facts = {
    greeting: `${await greet("Ada")}, not ${user}`,
    isCached: (await Store.load()) === (await Store.load()),
    plugin: await Store.plugin(),
    hasSubclass: Tool.is({ __struct__: "Saw" }),
    isFrozen: Object.isFrozen(Store.new()),
    ownLoader: "OWN_LOADER",
  };
  return <p>{JSON.stringify(facts)}</p>;
}
