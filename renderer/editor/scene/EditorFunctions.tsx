import type { ReactElement } from 'react';
import { callInEditor, editorFunctions } from '#authoring/level/call-in-editor.ts';
import { loadPhysics } from '#runtime/physics/rapier.ts';
import { labelOf } from '#runtime/project/names.ts';
import { hasErrors } from '#runtime/project/problem.ts';
import type { ClassInfo } from '#runtime/symbols/members.ts';
import type { LogEntry } from '#runtime/world/log.ts';
import { Button } from '../controls/Button.tsx';
import { Section } from '../controls/Section.tsx';
import { writeLog } from '../play/output-log.ts';
import { freshSeed, OUTPUT_LOG } from '../play/play-session.ts';
import { compileNow } from '../state/compilation.ts';
import { apply, currentProject } from '../state/document.ts';
import { toast } from '../state/toasts.ts';
import { showPanel } from '../state/workspace.ts';

interface Props {
  readonly level: string;
  readonly actor: string;
  readonly info: ClassInfo;
}

function onLog(entry: LogEntry): void {
  writeLog(entry);
  showPanel(OUTPUT_LOG);
}

async function run(level: string, actor: string, name: string): Promise<void> {
  await loadPhysics();
  const { program, symbols, problems } = compileNow();
  if (hasErrors(problems))
    return toast(`${name} cannot run while the project has errors. See Compiler Results.`, 'error');
  const edit = callInEditor(
    { project: currentProject(), symbols, program },
    { level, actor, function: name, seed: freshSeed(), onLog },
  );
  if (edit) apply(edit);
}

/** A button for each of a placed actor's Call In Editor functions. */
export function EditorFunctions({ level, actor, info }: Props): ReactElement | undefined {
  const functions = editorFunctions(info);
  if (functions.length === 0) return undefined;
  return (
    <Section title="Actions">
      <div className="editor-functions">
        {functions.map(({ name, spec }) => (
          <Button key={name} title={spec.tooltip} onClick={() => void run(level, actor, name)}>
            {labelOf(name)}
          </Button>
        ))}
      </div>
    </Section>
  );
}
