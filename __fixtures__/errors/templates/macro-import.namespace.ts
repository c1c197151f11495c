import * as classy from "classy.macro";

const Dog = classy.defclass``;
