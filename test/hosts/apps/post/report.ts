import { Crate } from "./crate.mjs";
import { Letter } from "./letter.js";
import { Parcel } from "./parcel.js";
import { Postcard } from "./postcard.js";

export function report(): string {
  const sent = [Letter.new({ to: "Oslo" }), Crate.new(), Postcard.new()];
  const received = JSON.parse(JSON.stringify(sent));
  return [...received.map(Parcel.dispatch.label), Crate.claim(received[1])].join("; ");
}
