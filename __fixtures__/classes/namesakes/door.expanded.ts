import { Label, Signal } from "./signal.js";

export const Opened = classy$derivingDescribed(classy$linkClass(() => "classy.macro:door.ts", {
  tag: "Opened",
  parents: [["Signal from './signal.js'", () => Signal]],
  extend: (build) => (fields, tag) => {
    const value = build(fields, tag);
    ({ door: value.door = 1 } = fields ?? {});
    return value;
  },
  defaults: { door: 1 },
  methods: {
    text(self) { return "door"; },
  },
}), Label);
