import { deftypeclass } from "classy.macro";

const Zero = deftypeclass`zero() {}`;
const Naught = deftypeclass`extends Zero; static zero() {}`;
