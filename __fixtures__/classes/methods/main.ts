import { defclass } from "classy.macro";

const Stack = defclass`
  <T>;
  items: T[] = [];
  onPush = (item: T) => "pushed " + item;
  onPop;
  size = "a field";

  new(...items: T[]) { return Stack.struct({ items: Stack.tidy(items) }) }
  static empty() { return Stack.new() }
  limit() { return 10 }
  private tidy(items: T[]) { return items.filter((item) => item !== null) }
  private top(this) { return this.items.at(-1) }

  size(this) { return this.items.length }
  peek(self) { return self.top() + "/" + self.size() + "/" + this.size + "/" + self.tidy([null, 1]) }
  push(this, item: T): this;
  push(this, item: T, ...more: T[]): this;
  push(this, item: T, ...more: T[]) { return { ...this, items: [...this.items, item, ...more] } }
  map<U>(this, change: (item: T) => U = (item) => item as never) { return this.items.map(change) }
  notify(this) { return [this.onPush(1), this.onPop?.(2), this.size?.()] }
  nested(this) {
    const other = { name: "other", read() { return this.name } };
    return [[0].map(() => this["size"]()), other.read(), (this as any).size(), this!.size()];
  }
  *each(this) { yield* this.items }
  async total(this) { return (await Promise.all(this.each())).reduce((sum, item) => sum + item, 0) }
  async *later(this) { yield await this.total() }
  "odd name"(this) { return this.size() }
`;

const stack = Stack.push(Stack.new(1, null, 2), 3, 4);
console.log(stack.items, Stack.peek(stack), Stack.map(stack), Stack.notify(stack), Stack.nested(stack));
console.log(Stack.empty().items, Stack.limit(), Stack["odd name"](stack));
console.log(["top", "tidy"].map((name) => name in Stack), Object.keys(Stack.dispatch));
Stack.later(stack).next().then(console.log);
