import { defclass } from "classy.macro";

const Dog = defclass`
  name = \`dog ${1}\`;
`;
