import { infix, summon } from "classy.macro";
import { createElement, useState } from "react";
import { Join } from "./join.js";

export function Greeting({ name }) {
  const [opening] = useState("Hi ");
  return [infix(Join)`opening <> name`, createElement(Mark, { key: "mark", mark: "!" })];
}

function Mark({ mark }) {
  const [second] = useState("?");
  const join = summon(Join)`string`;
  return join.join(mark, second);
}
