import { act, createElement } from "react";
import { create } from "react-test-renderer";
import { Greeting } from "./greeting.js";

globalThis.IS_REACT_ACT_ENVIRONMENT = true;
let root;
await act(() => (root = create(null)));
for (const name of ["Ann", "Bob"]) {
  await act(() => root.update(createElement(Greeting, { name })));
  console.log(root.toJSON().join(""));
}
