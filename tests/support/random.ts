/** Uniform draws in [0, 1) from Park and Miller's generator. */
export function seededRandom(seed) {
  let state = seed * 7919 + 1;
  return () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
}
