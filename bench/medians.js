/** The median of each number across samples of one shape, in that same shape. */
export function medians(samples) {
  if (typeof samples[0] === 'object') {
    return Object.fromEntries(
      Object.keys(samples[0]).map((key) => [key, medians(samples.map((sample) => sample[key]))]),
    );
  }
  const ordered = samples.toSorted((a, b) => a - b);
  const middle = (ordered.length - 1) / 2;
  return (ordered[Math.floor(middle)] + ordered[Math.ceil(middle)]) / 2;
}
