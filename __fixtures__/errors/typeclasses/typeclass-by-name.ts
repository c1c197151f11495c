import { summon } from "classy.macro";

summon("wire/Encode@1")`number`;
