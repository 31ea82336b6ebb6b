export const scientific = (x: number): string => (x === 0 ? '0' : x.toExponential(0));

export function orbitName({ p, e }: { p: number; e: number }): string {
  return e === 0 ? `r = ${p}` : `p = ${p}, e = ${e}`;
}

/** Prints Markdown, ready for the docs. */
export function printTable(title: string, headings: string[], rows: (string | number)[][]): void {
  const lines = [headings, headings.map(() => '---'), ...rows].map(cells => `| ${cells.join(' | ')} |`);
  console.log(`\n### ${title}\n\n${lines.join('\n')}`);
}
