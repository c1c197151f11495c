import { defclass } from "classy.macro";

const Maker = defclass`
  async make(parts) { return () => { for await (const part of parts); } }
`;
