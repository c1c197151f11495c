import { defclass } from "classy.macro";

const Dog = defclass`
  price(this) { return \`in \${ and cents\` }
`;
