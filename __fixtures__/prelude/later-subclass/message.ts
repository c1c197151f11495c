import { defclass, summon } from "classy.macro";
import { Hash, Json, Ord, Show } from "classy.macro/prelude";

export const Message = defclass`
  abstract;
  deriving Ord, Hash, Show, Json;
  sent: Date;
  replyTo?: Message;
`;
export const Text = defclass`extends Message; body = "";`;

export const codec = summon(Json)`Message`;
console.log(Show.show(codec.decode({ __struct__: "Text", sent: "2031-01-01" })));
