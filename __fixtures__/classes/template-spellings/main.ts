import { defclass } from "classy.macro";

const Command = defclass`
  @(was("cmd")) name = "ls";
  @(was)("args") flags = "";
  help(this) { return \`run \x60\${this.name} \${this.flags}\x60 with $\{HOME}\` }
  forget(this) { return (function (this: unknown) { return delete (this as any) })() }
`;

const command = Command.struct({ cmd: "cd", args: "-P" });
console.log(Command.help(command), Command.forget(command));
