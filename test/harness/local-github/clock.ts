/** Real time plus an offset, so that a test can skip ahead without waiting. */
export function createClock() {
  let offset = 0;
  const now = () => new Date(Date.now() + offset);
  return {
    now,
    advance(seconds) {
      offset += seconds * 1000;
    },
    seconds: () => Math.floor(now().getTime() / 1000),
    timestamp: () => timestamp(now()),
  };
}

/** GitHub's times are whole seconds. */
export const timestamp = (date) => date.toISOString().replace(/\.\d+Z$/, 'Z');
