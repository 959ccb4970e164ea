/** A headed table with a row for each entry of `results`. `columns` maps a heading to a function of a result. */
export function table(title, results, columns) {
  const line = (cells) => `| ${cells.join(' | ')} |`;
  const headings = Object.keys(columns);
  return [
    `### ${title}\n`,
    line(['', ...headings]),
    line(['---', ...headings.map(() => '--:')]),
    ...Object.entries(results).map(([name, result]) =>
      line([name, ...Object.values(columns).map((cell) => cell(result))]),
    ),
  ].join('\n');
}

/** A figure followed by its ratio to `base`, where there is one. */
export function withRatio(value, base, digits = 0) {
  return value.toFixed(digits) + (base ? ` (${(value / base).toFixed(2)}×)` : '');
}
