import { defclass } from "classy.macro";

const Button = defclass`label = () => "the field";`;
const Submit = defclass`
  extends Button;
  label() { return "the static function" }
  describe(this) { return this.label() }
`;

console.log(Submit.dispatch.describe(Submit.new()), "/", Submit.label());
