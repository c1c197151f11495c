import { defclass } from "classy.macro";

const Deep = defclass`x = <T>(<T>(<T>(<T>(<T>(<T>(<T>(<T>(<T>(<T>(<T>(<T>(<T>(a)))))))))))))`;
