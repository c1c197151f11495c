import assert from "node:assert/strict";
import { Modules } from "../modules.ts";
import { type Evaluation, type Parent, World } from "./model.ts";
import { BASE, type IdentityProgram, printFiles, TAGS } from "./programs.ts";

type Factory = (parent: unknown, stamp: number) => unknown;

/** Loads and reloads files and calls their functions. After each step, every tag must mean what the model says. */
export function checkIdentity(program: IdentityProgram): "ran" | "refused" {
  const sources = printFiles(program);
  const loads = new Map<number, { load: number; factories: Factory[] }>();
  const world = new World();
  let [stamp, current, wasRefused] = [0, 0, false];
  const modules = new Modules({
    now: () => stamp,
    expose: (factories: Factory[]) => loads.set(current, { load: stamp, factories }),
  });
  const base = modules.load(BASE, "swc");

  function attempt(evaluation: Evaluation | undefined, run: () => unknown): void {
    const rival = evaluation && world.define(evaluation);
    if (!rival) run();
    else {
      wasRefused = true;
      const paths = [rival, evaluation].map(({ file }) =>
        sources[file].filename.replace(/node_modules\/\w+\//, ""),
      );
      assert.throws(
        run,
        new RegExp(`^TypeError: .*${rival.tag}.*: one in \\S*${paths[0]} and one in \\S*${paths[1]}`),
      );
    }
    for (const tag of TAGS) probe(world, base, tag);
  }

  for (const { file, reloads, factory, parent } of program.steps) {
    const { plan, factories, onLoad } = program.files[file];
    current = file;
    if (reloads || !loads.has(file)) {
      const load = ++stamp;
      const run = loads.has(file)
        ? () => modules.evaluate(sources[file].filename)
        : () => modules.load(sources[file], plan.engine);
      attempt(onLoad ? { ...onLoad[0], parent: onLoad[1], file, load, site: -1, stamp } : undefined, run);
    }
    const site = factory % factories.length;
    const { load, factories: compiled } = loads.get(file)!;
    attempt({ ...factories[site], parent, file, load, site, stamp: ++stamp }, () =>
      compiled[site](base[parent], stamp),
    );
  }
  return wasRefused ? "refused" : "ran";
}

function probe(world: World, base, tag: string): void {
  const value = { __struct__: tag };
  for (const root of ["Base", "Other"] satisfies Parent[]) {
    const expected = world.classOf(root, tag);
    assert.equal(base[root].is(value), expected !== undefined, `${root}.is(${tag})`);
    if (expected)
      assert.equal(base[root].dispatch.stamp(value), expected.stamp, `${root}.dispatch.stamp(${tag})`);
  }
  const instance = world.instanceFor(tag);
  if (instance) assert.equal(base.Stamp.of(value), instance.stamp, `Stamp.of(${tag})`);
  else assert.throws(() => base.Stamp.of(value), /no Stamp for/);
}
