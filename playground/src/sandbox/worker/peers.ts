// Takes the place of src/tools/peers.ts, which needs Node. The law runner asks it for fast-check alone.
import * as fastCheck from "fast-check";

export function loadPeer(): typeof fastCheck {
  return fastCheck;
}
