import { CircleAlert, TriangleAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Problem } from '#runtime/project/problem.ts';
import { Tooltip } from '../controls/Tooltip.tsx';

export function SeverityIcon({ severity, ...rest }: Pick<Problem, 'severity'>): ReactElement {
  const Icon = severity === 'error' ? CircleAlert : TriangleAlert;
  return <Icon {...rest} className={`tone-${severity}`} role="img" aria-label={severity} />;
}

/** Marks a row with the first of its problems, if it has any. */
export function ProblemMark({ problem }: { readonly problem: Problem | undefined }): ReactElement | undefined {
  return (
    problem && (
      <Tooltip text={problem.message}>
        <SeverityIcon severity={problem.severity} />
      </Tooltip>
    )
  );
}
