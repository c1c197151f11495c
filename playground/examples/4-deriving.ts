import { defclass, infix } from "classy.macro";
import { Eq, Ord, Show } from "classy.macro/prelude";

// Each instance is written from the fields.
const Version = defclass`
  deriving ${Eq}, ${Ord}, ${Show};
  major: number;
  minor = 0;
`;

const versions = [
  Version.new({ major: 2 }),
  Version.new({ major: 1, minor: 10 }),
  Version.new({ major: 1, minor: 9 }),
];

for (const version of versions.sort(Ord.compare)) {
  console.log(Show.show(version));
}

const copy = structuredClone(versions);
console.log(infix(Eq)`${copy} == ${versions}`);
