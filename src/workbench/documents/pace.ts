const SLICE_MS = 4;

/** Returns a function to await between the steps of long work. It lets input and painting in every few milliseconds. */
export function createPace(): () => Promise<void> {
  let start = performance.now();
  return async () => {
    if (performance.now() - start < SLICE_MS) return;
    await new Promise(setImmediate);
    start = performance.now();
  };
}
