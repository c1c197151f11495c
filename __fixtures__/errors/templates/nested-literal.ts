import { defclass } from "classy.macro";

const Dog = defclass`
  help(this) { return \`run \\\`ls\\\` first\` }
`;
