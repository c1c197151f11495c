import type { CallTables, Members } from "./definition.ts";
import type { Callable, Class, Value } from "./link-format.ts";
import { tagOf } from "./values.ts";

export function bindCalls(tables: CallTables, linked: Class, inherited: Members): void {
  const { tag, defaults, family } = linked.__classy__;
  for (const [kind, slots] of Object.entries(tables)) {
    for (const name of Object.keys(slots)) {
      if (kind === "super" || kind === "staticSuper") {
        const member = inherited[name];
        if (!member || member.openIn || !member.isMethod === (kind === "super")) {
          throw new TypeError(`${tag} inherits no ${name} that super can call`);
        }
        slots[name] = member.run;
        continue;
      }
      const isField = Object.hasOwn(defaults, name);
      const dispatcher = Object.hasOwn(linked.dispatch, name) ? linked.dispatch[name] : undefined;
      if (!dispatcher && !isField && Object.hasOwn(linked, name)) {
        throw new TypeError(`${name} is a static function, so call it as ${tag}.${name}(…)`);
      }
      // A name that the class does not declare may be a method or a field of the value's own class.
      const find = (self: unknown): Callable | undefined => {
        const owner = isField ? undefined : family[tagOf(self)]?.();
        const method =
          dispatcher ?? (owner && Object.hasOwn(owner.dispatch, name) && (owner[name] as Callable));
        return method ? (...args) => method(self, ...args) : ((self as Value)[name] as Callable)?.bind(self);
      };
      const call: Callable = (self, ...args) => {
        const found = find(self);
        if (!found) throw new TypeError(`${tag} calls this.${name}(…), which "${tagOf(self)}" does not have`);
        return found(...args);
      };
      slots[name] = kind === "optional" ? find : (dispatcher ?? call);
    }
  }
}
