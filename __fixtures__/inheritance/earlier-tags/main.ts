import { defclass } from "classy.macro";

const Message = defclass`
  abstract channel(this): string;
  describe(this) { return "by " + this.channel() }
`;
const Email = defclass`
  extends Message;
  was "Mail",
    'post\\Letter';
  to = "nobody";
  channel(this) { return "email" }
  address(this) { return this.to }
`;
const Newsletter = defclass`
  was "Digest"
  extends Email
  channel(this) { return "newsletter" }
  address(this) { return "everybody" }
`;
// With nothing after it, the word is a field.
const Edit = defclass`was; now = 1`;

for (const tag of ["Mail", "post\\Letter", "Digest"]) {
  const stored = JSON.parse(JSON.stringify({ __struct__: tag, to: "ada" }));
  console.log(tag, Message.dispatch.describe(stored), Email.dispatch.address(stored));
  console.log(Message.is(stored), Email.is(stored), Newsletter.is(stored), Edit.is(stored));
}
console.log(Email.struct({ __struct__: "Mail", to: "ada" }), Edit.new());
