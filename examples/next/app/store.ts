import { configureStore, createSlice, type PayloadAction } from "@reduxjs/toolkit";
import { Shape } from "../shapes";
import { visit, type Visit } from "./visit";

export type Stop = "component" | "store" | "worker" | "action";

export interface State {
  picture: Shape | null;
  visits: Partial<Record<Stop, Visit>>;
}

const initialState: State = { picture: null, visits: {} };

const journey = createSlice({
  name: "journey",
  initialState,
  reducers: {
    arrived(state, { payload }: PayloadAction<{ stop: Stop; visit: Visit }>) {
      state.picture = payload.visit.picture;
      state.visits[payload.stop] = payload.visit;
    },
    turned(state) {
      if (!state.picture) return;
      // `state.picture` is an immer draft. Methods work on it as on any other copy of the data.
      state.picture = Shape.dispatch.turn(state.picture, 30);
      state.visits.store = visit(state.picture);
    },
  },
});

export const { arrived, turned } = journey.actions;

/** The default middleware stays on: its serializability check would complain of a native class instance. */
export function createStore(first: Visit) {
  const store = configureStore({ reducer: journey.reducer });
  store.dispatch(arrived({ stop: "component", visit: first }));
  return store;
}
