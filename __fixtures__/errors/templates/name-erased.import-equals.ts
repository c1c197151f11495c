import { defclass } from "classy.macro";

namespace Data { export const sizes = { small: 1 } }
import Sizes = Data.sizes;
const Dog = defclass`
  size = Sizes.small;
`;
