import { defclass } from "classy.macro";

const Money = defclass`
  cents = 0;
  implements Priced;
`;
