// Runs one program, in a worker that is then thrown away.
import type { Report } from "../protocol.ts";
import { captureConsole, limited } from "./console.ts";
import { describeUncaught, evaluate } from "./evaluate.ts";
import { watchTimers } from "./timers.ts";

// With these, a program could swamp the frame with messages or threads.
for (const name of ["postMessage", "Worker"]) Reflect.set(globalThis, name, undefined);

addEventListener("message", ({ data, ports }: MessageEvent<string>) => void run(data, ports[0]!), {
  once: true,
});

async function run(code: string, port: MessagePort): Promise<void> {
  // Bound now, so that the program cannot get the port by replacing the method.
  const report: (report: Report) => void = port.postMessage.bind(port);
  const print = limited(report);
  const printUncaught = (thrown: unknown): void => print(describeUncaught(thrown));
  captureConsole(print);
  addEventListener("error", (event) => {
    event.preventDefault();
    printUncaught(event.error);
  });
  addEventListener("unhandledrejection", (event) => {
    event.preventDefault();
    printUncaught(event.reason);
  });

  const timersEnded = watchTimers();
  await evaluate(code).catch(printUncaught);
  await timersEnded();
  report({ kind: "idle" });
}
