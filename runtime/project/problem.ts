/** Where something is in a project. Each key narrows the one before it. */
export interface Place {
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;
  readonly asset?: string;
  /** A variable, component, field or placed actor. */
  readonly member?: string;
  readonly graph?: string;
  readonly node?: string;
  /** The node's title, which a reader recognises sooner than its id. */
  readonly title?: string;
  readonly pin?: string;
}

/** Something wrong in a file, in a graph or during play. The message names the cause and says what to do. */
export interface Problem extends Place {
  readonly severity: 'error' | 'warning';
  readonly message: string;
}

export function hasErrors(problems: readonly Problem[]): boolean {
  return problems.some((problem) => problem.severity === 'error');
}

/** For example `content/BP_Door.blueprint.json: BP_Door > EventGraph > Branch (k3f9) > Condition`. */
export function formatPlace({ file, line, column, asset, member, graph, node, title, pin }: Place): string {
  const position = [file, line, column].filter((part) => part !== undefined).join(':');
  const path = [asset, member, graph, node && title ? `${title} (${node})` : node, pin].filter(Boolean).join(' > ');
  return [position, path].filter(Boolean).join(': ');
}

export function formatProblem(problem: Problem): string {
  return [problem.severity, formatPlace(problem), problem.message].filter(Boolean).join(': ');
}
