import { Project, type Toolchain } from "./project.ts";

/** What apps/post prints. It has a file of each extension, and classes that extend one another across them. */
export const report = "Letter to Oslo €2.00; Crate 1850; <b>Greetings</b> Postcard 200; 500";

export const post = (name: string, toolchain?: Toolchain) => new Project(name, toolchain).withApp("post");

/** Makes apps/post wrong, and gives what every host must then show: the cause, the place and the hint. */
export function breakTemplate(project: Project) {
  project.edit("src/letter.ts", "to: string;", "to: 10;");
  return /^(?=[^]*field-literal-type)(?=[^]*to = 10)(?=[^]*letter\.ts)[^]*\b8:\d/;
}

/** Makes apps/post throw in a method, and gives the place that a stack trace must name. */
export function throwInMethod(project: Project) {
  project.write({
    "src/main.ts": 'import { Letter } from "./letter.js"; Letter.open(Letter.new({ to: "" }));',
  });
  return /letter\.ts:10:29/;
}
