import { defclass } from "classy.macro";

const Dog = defclass`
  face = "😀é"; name: "Rex";
`;
