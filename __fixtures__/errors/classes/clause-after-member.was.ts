import { defclass } from "classy.macro";

const Disc = defclass`
  radius = 1;
  was "Circle";
`;
