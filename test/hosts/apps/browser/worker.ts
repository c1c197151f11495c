// Nothing here names or constructs a Letter, and yet the bundle must keep its methods.
import "./src/letter.js";
import { Parcel } from "./src/parcel.js";

addEventListener("message", (event) => postMessage(Parcel.dispatch.label(event.data)));
