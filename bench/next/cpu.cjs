// Preloaded into each process of a build. Turbopack kills its loaders' processes, so each reports as it goes.
const { renameSync, writeFileSync } = require("node:fs");
const { join } = require("node:path");
const { isMainThread } = require("node:worker_threads");

const file = join(process.env.BENCH_CPU_FOLDER, String(process.pid));
let reported = 0;

function report() {
  const { user, system } = process.cpuUsage();
  const used = (user + system) / 1000;
  // Writing at every turn would itself show in the figure.
  if (used - reported < 50) return;
  reported = used;
  writeFileSync(`${file}.new`, String(used));
  renameSync(`${file}.new`, file);
}

if (isMainThread) setInterval(report, 100).unref();
