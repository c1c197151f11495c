
export const Entity = /*#__PURE__*/ classy$openClass(() => "classy.macro:base.ts", {
  tag: "Entity",
  build(fields, tag) {
    const { id = 0 } = fields ?? {};
    return { __struct__: tag, id };
  },
  defaults: { id: 0 },
  methods: {
    label(self) { return "entity"; },
  },
  dispatcher: classy$tableDispatcher,
  readTag: (value) => value?.__struct__,
});
