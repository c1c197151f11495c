import assert from "node:assert/strict";
import { standardSchemaResolver } from "@hookform/resolvers/standard-schema";
import { FormApi } from "@tanstack/form-core";
import { defclass, summon } from "classy.macro";
import { codec, Json } from "classy.macro/prelude";

const Guest = defclass`
  deriving ${Json};
  fullName: string;
  arrives: Date;
  @check named(this) {
    return this.fullName !== "" || { path: ["fullName"], message: "is needed" };
  }
`;
const guests = codec(summon(Json)`Guest`, { names: "snake_case" });
const filled = { full_name: "Ida", arrives: "2031-05-06" };

const form = new FormApi({ defaultValues: { ...filled, full_name: "" }, validators: { onSubmit: guests } });
form.mount();
await form.handleSubmit();
assert.deepEqual(Object.keys(form.state.errorMap.onSubmit ?? {}), ["full_name"]);

const resolve = standardSchemaResolver(guests);
const options = { fields: {}, shouldUseNativeValidation: false };
assert.deepEqual(
  (await resolve(filled, {}, options)).values,
  Guest.new({ fullName: "Ida", arrives: new Date("2031-05-06") }),
);
assert.equal(
  (await resolve({ ...filled, full_name: "" }, {}, options)).errors.full_name?.message,
  "is needed",
);
