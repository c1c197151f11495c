
function Command$help(self) { return `run \x60${self.name} ${self.flags}\x60 with $\{HOME}`; }
function Command$forget(self) { return (function () { return delete (this); })(); }
function Command$struct(fields) {
  const { cmd: $0_0, name = $0_0 !== void 0 ? $0_0 : "ls", args: $1_0, flags = $1_0 !== void 0 ? $1_0 : "" } = fields ?? {};
  return { __struct__: "Command", name, flags };
}
function Command$help$dispatch(self) {
  switch (self?.__struct__) {
    case "Command": return Command$help(self);
  }
  classy$unknownTag("Command", "help", self);
}
function Command$forget$dispatch(self) {
  switch (self?.__struct__) {
    case "Command": return Command$forget(self);
  }
  classy$unknownTag("Command", "forget", self);
}
const Command = {
  struct: Command$struct,
  help: Command$help,
  forget: Command$forget,
};

const command = Command.struct({ cmd: "cd", args: "-P" });
console.log(Command.help(command), Command.forget(command));
