import { defclass } from "classy.macro";

const Option = defclass`static NONE = None.new();`;
const None = defclass`extends Option;`;
