import { describe, expect, test } from "vitest";
import { compile, engines } from "./support/engines.ts";
import { post } from "./support/post.ts";
import { Project } from "./support/project.ts";

describe.each(engines)("%s", (engine) => {
  test("a parent builds a child from another file: it works, or the error names the cycle", async () => {
    const project = new Project("cycle").withApp("cycle");
    await compile(project, engine);
    expect(await project.run("node dist/child-first.js")).toBe("refund of -20\n");
    expect(await project.fail("node dist/parent-first.js")).toMatch(/Error: (?=.*Refund)(?=.*Order).*cycle/);
  });

  test("methods work on an immer draft", async () => {
    const project = post("immer").write({
      "src/main.ts": `
        import { isDraft, produce } from "immer";
        import { Letter } from "./letter.js";
        import { Parcel } from "./parcel.js";
        const before = { bag: [Letter.new({ to: "Oslo" })] };
        const after = produce(before, ({ bag }) => {
          bag[0].grams = 250;
          console.log(isDraft(bag[0]), Letter.is(bag[0]), Parcel.dispatch.label(bag[0]));
          bag.push(Letter.struct(bag[0]));
        });
        console.log([...before.bag, ...after.bag].map(Parcel.dispatch.price).join());`,
    });
    await compile(project, engine);
    expect(await project.run("node dist/main.js")).toBe("true true Letter to Oslo €5.00\n200,500,500\n");
  });

  test("Redux Toolkit's checks take a value for plain data", async () => {
    const project = post("redux").write({
      "src/main.ts": `
        import { configureStore, createSlice } from "@reduxjs/toolkit";
        import { Letter } from "./letter.js";
        import { Parcel } from "./parcel.js";
        const reducers = { post: (bag, { payload }) => void bag.push(payload) };
        const { reducer, actions } = createSlice({ name: "bag", initialState: [], reducers });
        const store = configureStore({ reducer });
        console.error = () => console.log("refused");
        store.dispatch(actions.post(Letter.new({ to: "Oslo" })));
        console.log(Parcel.dispatch.label(store.getState()[0]));
        store.dispatch({ type: "native", payload: new (class {})() });`,
    });
    await compile(project, engine);
    expect(await project.run("node dist/main.js")).toBe("Letter to Oslo €2.00\nrefused\n");
  });

  test("a minified build reads what a development build wrote", async () => {
    const project = post("minified").write({
      "src/write.js":
        'import { Letter } from "./letter.js"; console.log(JSON.stringify(Letter.new({ to: "Lima" })));',
      "src/read.js": `
        import "./letter.js";
        import { Parcel } from "./parcel.js";
        console.log(Parcel.dispatch.label(JSON.parse(process.argv[2])));`,
    });
    await compile(project, engine);
    await project.run("esbuild dist/read.js --bundle --minify --outfile=read.min.js");
    expect(await project.run('node read.min.js "$(node dist/write.js)"')).toBe("Letter to Lima €2.00\n");
  });
});
