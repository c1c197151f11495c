// An entry of its own in dist/, so that the server is put to work before the parser loads.
import type { Handlers } from "../view.ts";
import { actions } from "./actions.ts";
import { assistance } from "./assistance.ts";
import { completion } from "./completion.ts";
import { decorations } from "./decorations.ts";
import { diagnostics } from "./diagnostics.ts";
import { formatting } from "./formatting.ts";
import { navigation } from "./navigation.ts";
import { references } from "./references.ts";
import { structure } from "./structure.ts";

export { typeFile } from "../../typed-file.ts";
export { diagnose } from "./diagnostics.ts";

export const handlers: Handlers = {
  ...actions,
  ...assistance,
  ...completion,
  ...decorations,
  ...diagnostics,
  ...formatting,
  ...navigation,
  ...references,
  ...structure,
};
