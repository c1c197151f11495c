import { defclass } from "classy.macro";

const Maker = defclass`
  make(parts) { const [this] = parts }
`;
