import { documented } from "./documented.ts";
import type { Project } from "./project.ts";

export const engines = ["babel", "swc"] as const;
export type Engine = (typeof engines)[number];

/** Compiles src/ to dist/ one file at a time, with the engine's own command and the documented configuration. */
export function compile(project: Project, engine: Engine, flags = "") {
  project.write({ ...documented("Babel"), ...documented("SWC") });
  const commands = {
    babel: "babel src -d dist -x .js,.ts,.tsx --presets @babel/preset-typescript,@babel/preset-react",
    swc: "swc src -d dist --strip-leading-paths --extensions .js,.ts,.tsx",
  };
  return project.run(`${commands[engine]} ${flags}`);
}
