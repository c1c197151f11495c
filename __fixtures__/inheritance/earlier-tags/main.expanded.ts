
function Message$channel(self) { classy$abstractCalled("Message", "channel", self); }
function Message$describe(self) { return "by " + Message$channel$dispatch(self); }
function Message$struct(fields) {
  return { __struct__: "Message" };
}
function Message$channel$dispatch(self) {
  switch (self?.__struct__) {
    case "Email": case "Mail": case "post\\Letter": return Email$channel(self);
    case "Newsletter": case "Digest": return Newsletter$channel(self);
    case "Message": return Message$channel(self);
  }
  classy$unknownTag("Message", "channel", self);
}
function Message$describe$dispatch(self) {
  switch (self?.__struct__) {
    case "Email": case "Mail": case "post\\Letter": case "Newsletter": case "Digest": case "Message": return Message$describe(self);
  }
  classy$unknownTag("Message", "describe", self);
}
const Message = {
  is: (value) => ["Message", "Email", "Mail", "post\\Letter", "Newsletter", "Digest"].includes(classy$tagOf(value)),
  dispatch: {
    describe: Message$describe$dispatch,
  },
};
function Email$channel(self) { return "email"; }
function Email$address(self) { return self.to; }
function Email$struct(fields) {
  const { to = "nobody" } = fields ?? {};
  return { __struct__: "Email", to };
}
function Email$address$dispatch(self) {
  switch (self?.__struct__) {
    case "Email": case "Mail": case "post\\Letter": return Email$address(self);
    case "Newsletter": case "Digest": return Newsletter$address(self);
  }
  classy$unknownTag("Email", "address", self);
}
const Email = {
  struct: Email$struct,
  is: (value) => ["Email", "Mail", "post\\Letter", "Newsletter", "Digest"].includes(classy$tagOf(value)),
  dispatch: {
    address: Email$address$dispatch,
  },
};
function Newsletter$channel(self) { return "newsletter"; }
function Newsletter$address(self) { return "everybody"; }
function Newsletter$struct(fields) {
  const { to = "nobody" } = fields ?? {};
  return { __struct__: "Newsletter", to };
}
const Newsletter = {
  is: (value) => ["Newsletter", "Digest"].includes(classy$tagOf(value)),
};
// With nothing after it, the word is a field.
function Edit$struct(fields) {
  const { was = null, now = 1 } = fields ?? {};
  return { __struct__: "Edit", was, now };
}
const Edit = {
  new: Edit$struct,
  is: (value) => classy$tagOf(value) === "Edit",
};

for (const tag of ["Mail", "post\\Letter", "Digest"]) {
  const stored = JSON.parse(JSON.stringify({ __struct__: tag, to: "ada" }));
  console.log(tag, Message.dispatch.describe(stored), Email.dispatch.address(stored));
  console.log(Message.is(stored), Email.is(stored), Newsletter.is(stored), Edit.is(stored));
}
console.log(Email.struct({ __struct__: "Mail", to: "ada" }), Edit.new());
