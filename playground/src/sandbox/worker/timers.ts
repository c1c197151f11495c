type Callback = (...values: unknown[]) => void;

const { setTimeout, setInterval, clearTimeout } = self as Window;
const POLL_MILLISECONDS = 10;

/** Keeps count of the program's timers from now on. The function that it gives waits until none is left. */
export function watchTimers(): () => Promise<void> {
  const pending = new Set<number>();
  const counted =
    (start: typeof setTimeout) =>
    (callback: Callback, delay?: number, ...values: unknown[]): number => {
      const id = start(() => {
        if (start === setTimeout) pending.delete(id);
        callback(...values);
      }, delay);
      pending.add(id);
      return id;
    };
  const clear = (id: number): void => {
    pending.delete(id);
    clearTimeout(id);
  };
  Object.assign(self, {
    setTimeout: counted(setTimeout),
    setInterval: counted(setInterval),
    clearTimeout: clear,
    clearInterval: clear,
  });

  return async () => {
    // At least once, so that the promises that the program left behind have their turn.
    do await new Promise((resolve) => setTimeout(resolve, POLL_MILLISECONDS));
    while (pending.size > 0);
  };
}
