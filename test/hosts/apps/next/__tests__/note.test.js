import { Note, Shape } from "../model";

test("dispatches, with the options of withClassy", () => {
  expect(Shape.dispatch.label(Note.new())).toBe("note 1");
  expect(Object.isFrozen(Note.new())).toBe(true);
});

test("traces an error to its line", () => {
  expect(() => Note.tear(Note.new())).toThrow(
    expect.objectContaining({ stack: expect.stringContaining("note.ts:12:11") }),
  );
});
