/** A limit on a ratio that was measured in this run. */
export type Goal = { readonly atLeast: number } | { readonly atMost: number };

export interface Row {
  readonly label: string;
  /** What was measured, with its unit. */
  readonly figures: readonly string[];
  readonly ratio?: number;
  readonly goal?: Goal;
}

export interface Table {
  readonly title: string;
  /** For the label, the figures and the ratio. */
  readonly headings: readonly string[];
  readonly rows: readonly Row[];
  readonly notes?: readonly string[];
}

export function missesGoal({ ratio = NaN, goal }: Row): boolean {
  return goal !== undefined && !('atLeast' in goal ? ratio >= goal.atLeast : ratio <= goal.atMost);
}

/** Three significant digits, which is more than two runs agree on. */
export function figure(value: number): string {
  return value.toLocaleString('en-US', { maximumSignificantDigits: 3 });
}

/** As Markdown, so that the docs can take it as it is. */
export function formatTable({ title, headings, rows, notes = [] }: Table): string {
  const goalOf = (row: Row): string => {
    if (!row.goal) return '';
    const limit = 'atLeast' in row.goal ? `at least ${row.goal.atLeast}` : `at most ${row.goal.atMost}`;
    return `${limit}: ${missesGoal(row) ? 'MISSED' : 'met'}`;
  };
  const cells = [
    [...headings, 'Goal'],
    ...rows.map((row) => [row.label, ...row.figures, row.ratio === undefined ? '' : figure(row.ratio), goalOf(row)]),
  ];
  const widths = cells[0]!.map((_, column) => Math.max(...cells.map((line) => line[column]!.length)));
  const [head, ...body] = cells.map(
    (line) => `| ${line.map((cell, column) => cell.padEnd(widths[column]!)).join(' | ')} |`,
  );
  return [
    `## ${title}`,
    '',
    head,
    `| ${widths.map((width) => '-'.repeat(width)).join(' | ')} |`,
    ...body,
    '',
    ...notes.flatMap((note) => [note, '']),
  ].join('\n');
}
