import assert from "node:assert/strict";
import { Ajv } from "ajv";
import { defclass, summon } from "classy.macro";
import { codec, Json } from "classy.macro/prelude";
import * as z from "zod";

const nick = z.string().optional();
const home = z.object({ flat: z.number().optional() });
const seen = z.coerce.date();
const Profile = defclass`
  deriving ${Json};
  nick: ${nick};
  home: ${home};
`;
const Visit = defclass`
  deriving ${Json};
  seen: ${seen};
`;

const target = "draft-07";
const profiles = codec(summon(Json)`Profile`);
const { input, output } = profiles["~standard"].jsonSchema;
assert.ok(
  new Ajv().validate(
    output({ target }),
    profiles.encode({ ...profiles.decode({ home: {} }), home: { flat: undefined } }),
  ),
);
assert.deepEqual(input({ target }).required, ["home"]);

const visits = codec(summon(Json)`Visit`)["~standard"].jsonSchema;
assert.throws(
  () => visits.input({ target }),
  /JSON Schema of seen cannot be derived \(Date cannot be represented/,
);
assert.ok(visits.input({ target, libraryOptions: { unrepresentable: "any" } }));
assert.deepEqual(
  visits.input({ target, libraryOptions: { schemas: { seen: { type: "string" } } } }).definitions,
  { seen: { type: "string" } },
);
