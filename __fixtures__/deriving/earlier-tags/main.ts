import { defclass, definst, deftypeclass, summon } from "classy.macro";
import { Eq, Json, Ord, Show } from "classy.macro/prelude";

const Priority = deftypeclass`abstract priority(value: T): number;`;
const Names = deftypeclass`
  abstract names(value: T): string;
  @derive product(shape) { return { names: (value) => shape.fields.map(({ name }) => name + "=" + (value as any)[name]).join() } }
  @derive sum(shape) { return { names: (value) => shape.cases.map(({ name }) => name).join() + ": " + shape.caseOf(value).instance.names(value) } }
`;

const Message = defclass`abstract; deriving ${Eq}, ${Ord}, ${Show}, ${Json}, Names;`;
const Email = defclass`extends Message; was "Mail"; @was("address") to = "nobody";`;
definst(Priority)`for Message; priority(message) { return 1 }`;
definst(Priority)`for Email; priority(email) { return 2 }`;

const mail = JSON.parse('{ "__struct__": "Mail", "address": "ada" }');
const sms = JSON.parse('{ "__struct__": "Sms", "number": 7 }');
const email = Email.new({ to: "ada" });
console.log(Priority.priority(mail), Show.show(mail), Json.encode(mail));
console.log(Eq.equal(mail, email), Eq.equal(email, mail), Eq.equal(Email.new(), mail), Ord.compare(email, mail));
try {
  Priority.priority(sms);
} catch {
  console.log("Sms is not known yet");
}

const Text = (() => defclass("Text")`extends Message; was "Sms"; number = 0;`)();
console.log(Priority.priority(sms), summon(Show)`Message[]`.show([mail, sms]));
console.log(summon(Eq)`Message`.equal(sms, Text.new({ number: 7 })), Ord.compare(mail, sms));
console.log(summon(Names)`Message`.names(mail));

const Subject = defclass`deriving ${Show} via string; was "Title"; @was("title") text = "";`;
console.log(Show.show(JSON.parse('{ "__struct__": "Title", "title": "Hello" }')));
