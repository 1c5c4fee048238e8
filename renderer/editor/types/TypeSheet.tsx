import { Plus } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { AssetIcon, useAssetStyle } from '../content/asset-style.tsx';
import { Button } from '../controls/Button.tsx';
import { EmptyState } from '../controls/EmptyState.tsx';
import { useRevealedRow } from '../find/use-revealed-row.ts';
import { useAllProblems } from '../problems/all-problems.ts';
import './types.css';

interface Props {
  readonly asset: string;
  /** What the asset holds, as in "Add Field". */
  readonly noun: string;
  /** Shown in place of the children while there is nothing to list. */
  readonly emptyHint: string | false;
  readonly options?: ReactNode;
  readonly children: ReactNode;
  onAdd(): void;
}

/** What the editors of structs, enums and interfaces have in common. */
export function TypeSheet({ asset, noun, emptyHint, options, children, onAdd }: Props): ReactElement {
  const { label, icon } = useAssetStyle(asset);
  const sheet = useRevealedRow(asset);
  return (
    <>
      <div className="panel-bar type-bar">
        <Button icon={Plus} className="add-button" onClick={onAdd}>
          Add {noun}
        </Button>
        {options}
        <span className="spacer" />
        <AssetIcon asset={asset} />
        <span className="muted truncate">{label}</span>
      </div>
      <FirstProblem asset={asset} />
      {emptyHint ? (
        <EmptyState icon={icon} title={`${asset} is empty`}>
          {emptyHint}
        </EmptyState>
      ) : (
        <div className="panel-scroll">
          <div ref={sheet} className="type-sheet">
            {children}
          </div>
        </div>
      )}
    </>
  );
}

export function FirstProblem({ asset }: { readonly asset: string }): ReactElement | undefined {
  const problem = useAllProblems().find((candidate) => candidate.asset === asset);
  return (
    problem && (
      <p role="alert" className={`type-problem tone-${problem.severity}`}>
        {[problem.member ?? problem.graph, problem.member && problem.pin, problem.message].filter(Boolean).join(': ')}
      </p>
    )
  );
}

export function Headings({
  className,
  titles,
}: {
  readonly className: string;
  readonly titles: readonly string[];
}): ReactElement {
  return (
    <div className={`type-row type-headings ${className}`} aria-hidden>
      {titles.map((title) => (
        <span key={title}>{title}</span>
      ))}
    </div>
  );
}
