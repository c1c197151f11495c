import { Letter } from "./src/letter.js";
import { Parcel } from "./src/parcel.js";
import { Postcard } from "./src/postcard.js";

const show = (id: string, text: string) => (document.getElementById(id)!.textContent = text);

// Made once: after a hot reload this old value must get the new methods.
const postcard = Postcard.new();
const showPostcard = () => show("page", Parcel.dispatch.label(postcard));
showPostcard();
import.meta.hot?.accept("./src/postcard.tsx", showPostcard);

const letter = Letter.new({ to: "Oslo" });
const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
worker.onmessage = (event) => show("worker", event.data);
worker.postMessage(letter);

const stored = decodeURIComponent(location.hash.slice(1));
show(
  "stored",
  stored ? Parcel.dispatch.label(JSON.parse(stored)) : JSON.stringify({ ...letter, to: "Lima" }),
);
