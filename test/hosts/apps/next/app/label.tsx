"use client";

import { useEffect, useState } from "react";
import { Shape } from "../model";

export function Label({ shape }: { shape: Shape }) {
  const [answer, setAnswer] = useState<string>();
  const [isHydrated, setHydrated] = useState(false);
  useEffect(() => setHydrated(true), []);

  function askWorker() {
    const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
    worker.onmessage = ({ data }) => (setAnswer(data), worker.terminate());
    worker.postMessage(shape);
  }

  return (
    <>
      <p id="client">{Shape.dispatch.label(shape)}</p>
      {isHydrated && <button id="ask" onClick={askWorker} />}
      {answer && <p id="worker">{answer}</p>}
    </>
  );
}
