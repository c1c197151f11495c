// Preloaded into every host, which must not call home. `next dev` asks for its latest version, for one.
const { fetch } = globalThis;

globalThis.fetch = (input, init) => {
  const { hostname } = new URL(input.url ?? input);
  return ["", "127.0.0.1", "localhost"].includes(hostname)
    ? fetch(input, init)
    : Promise.reject(new Error(`The host tests are offline, and refused ${hostname}.`));
};
