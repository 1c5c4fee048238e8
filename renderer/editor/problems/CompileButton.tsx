import { CircleAlert, CircleCheck, Hammer, TriangleAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Command } from '../commands/command.ts';
import { Button } from '../controls/Button.tsx';
import { compileNow } from '../state/compilation.ts';
import { showPanel } from '../state/workspace.ts';
import { counted, useProblemCounts } from './all-problems.ts';
import './problems.css';

export const compileCommand: Command = {
  id: 'project.compile',
  title: 'Compile',
  icon: Hammer,
  shortcuts: ['F7'],
  menu: ['File', 'save'],
  everywhere: true,
  run() {
    compileNow();
    showPanel('compiler-results');
  },
};

export function CompileButton(): ReactElement {
  const { errors, warnings } = useProblemCounts();
  const [icon, tone, verdict] =
    errors > 0
      ? [CircleAlert, 'error', counted(errors, 'error')]
      : warnings > 0
        ? [TriangleAlert, 'warning', counted(warnings, 'warning')]
        : [CircleCheck, 'success', 'Good to go'];
  return (
    <Button
      variant="ghost"
      className="compile-button"
      data-tone={tone}
      icon={icon}
      tooltip={`${verdict}. The project compiles as you edit.`}
      shortcut="F7"
      onClick={compileCommand.run}
    >
      Compile
    </Button>
  );
}
