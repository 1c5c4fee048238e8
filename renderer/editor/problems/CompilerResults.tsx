import { CircleCheck } from 'lucide-react';
import type { ReactElement } from 'react';
import { labelOf } from '#runtime/project/names.ts';
import { formatPlace, type Problem } from '#runtime/project/problem.ts';
import { EmptyState } from '../controls/EmptyState.tsx';
import { Hint } from '../controls/Section.tsx';
import { reveal } from '../state/workspace.ts';
import { useAllProblems } from './all-problems.ts';
import { SeverityIcon } from './ProblemMark.tsx';
import './problems.css';

const MAX_ROWS = 300;

/** A file is named only where there is a line to go to, or no asset to open. */
function shortPlace(problem: Problem): string {
  const { file, line, asset, member, graph, node, title, pin } = problem;
  if (file !== undefined && (line !== undefined || asset === undefined)) return formatPlace(problem);
  return formatPlace({ asset, member, graph, node: title ?? node, pin: pin && labelOf(pin) });
}

export function CompilerResults(): ReactElement {
  const problems = useAllProblems();
  if (problems.length === 0)
    return (
      <EmptyState icon={CircleCheck} title="No problems">
        The project compiles as you edit. Press Play to try it.
      </EmptyState>
    );
  return (
    <div className="panel-scroll">
      <ProblemList problems={problems} />
    </div>
  );
}

/** Each row goes to its place, after `onReveal`. */
export function ProblemList({
  problems,
  onReveal,
}: {
  readonly problems: readonly Problem[];
  onReveal?(): void;
}): ReactElement {
  function go(problem: Problem): void {
    onReveal?.();
    reveal(problem);
  }
  return (
    <>
      <ul aria-label="Problems">
        {problems.slice(0, MAX_ROWS).map((problem, index) => (
          <li key={index}>
            <button type="button" className="problem" onClick={() => go(problem)}>
              <SeverityIcon severity={problem.severity} />
              <span className="selectable">
                {problem.message} <span className="problem-place">{shortPlace(problem)}</span>
              </span>
            </button>
          </li>
        ))}
      </ul>
      {problems.length > MAX_ROWS && <Hint>{problems.length - MAX_ROWS} more will show as these are mended.</Hint>}
    </>
  );
}
