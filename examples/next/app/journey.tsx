"use client";

import { useState, useTransition } from "react";
import { Provider, useSelector, useStore } from "react-redux";
import { paintOnServer } from "./actions";
import { growInWorker } from "./grow-in-worker";
import { Picture } from "./picture";
import { arrived, createStore, turned, type State, type Stop } from "./store";
import type { Visit } from "./visit";

const stops: { stop: Stop; title: string; call: string }[] = [
  { stop: "component", title: "Server Component", call: "Orbit.new({ … })" },
  { stop: "store", title: "Redux store", call: "Shape.dispatch.turn" },
  { stop: "worker", title: "Web Worker", call: "Shape.dispatch.grow" },
  { stop: "action", title: "Server Action", call: "Shape.dispatch.paint" },
];

export function Journey({ first }: { first: Visit }) {
  const [store] = useState(() => createStore(first));
  return (
    <Provider store={store}>
      <SendButton />
      <ol className="stops">
        {stops.map((stop) => (
          <StopCard key={stop.stop} {...stop} />
        ))}
      </ol>
      <Data />
    </Provider>
  );
}

function SendButton() {
  const store = useStore<State>();
  const [travelling, startTravelling] = useTransition();

  async function send() {
    store.dispatch(turned());
    const { picture } = store.getState();
    if (!picture) return;
    const grown = await growInWorker(picture);
    store.dispatch(arrived({ stop: "worker", visit: grown }));
    store.dispatch(arrived({ stop: "action", visit: await paintOnServer(grown.picture) }));
  }

  return (
    <button disabled={travelling} onClick={() => startTravelling(send)}>
      Send it round
    </button>
  );
}

function StopCard({ stop, title, call }: (typeof stops)[number]) {
  const visit = useSelector((state: State) => state.visits[stop]);
  return (
    <li id={stop} className={visit ? "visited" : undefined}>
      <h2>{title}</h2>
      <code>{call}</code>
      {visit ? <Picture shape={visit.picture} /> : <div className="waiting">Not here yet</div>}
      <p>{visit && `A ${visit.description}, area ${Math.round(visit.area)}`}</p>
    </li>
  );
}

function Data() {
  const picture = useSelector((state: State) => state.picture);
  return (
    <details>
      <summary>All that travels is this data</summary>
      <pre>{JSON.stringify(picture, null, 2)}</pre>
    </details>
  );
}
