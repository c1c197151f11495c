// Measures one generated program, in a process of its own. It is JavaScript so that no loader is in the way.
// The program exports `run`, which does `count` operations, and may export `prepare`, whose time is not counted.
import { pathToFileURL } from "node:url";
import { do_not_optimize, measure } from "mitata";

const { run, prepare, count } = await import(pathToFileURL(process.argv[2]).href);
const checksum = run(prepare?.());
const options = { min_cpu_time: 100e6, min_samples: 5, batch_threshold: 0 };

const warmUntil = performance.now() + 100;
while (performance.now() < warmUntil) do_not_optimize(run(prepare?.()));

const { samples } = await measure(function* () {
  yield { 0: () => prepare?.(), bench: (input) => do_not_optimize(run(input)) };
}, options);
// A busy neighbour slows a shared core for seconds on end, which moves the median but not the quickest samples.
const quick = samples.toSorted((left, right) => left - right)[Math.floor(samples.length / 100)];
console.log(JSON.stringify({ nanoseconds: quick / count, checksum }));
