import { Suspense, type ReactElement } from 'react';
import { CommandButton } from '../commands/CommandButton.tsx';
import { redoCommand, undoCommand } from '../commands/edit-commands.ts';
import { classDefaultsCommand, classSettingsCommand, levelBlueprintCommand } from '../members/class-commands.ts';
import { CompileButton } from '../problems/CompileButton.tsx';
import { saveCommand } from '../project/project-commands.ts';
import { useDock } from './dock-sync.ts';
import { TOOLBAR_GROUPS } from './panels.ts';
import { splitCommand } from './window-commands.ts';

export function Toolbar(): ReactElement {
  // The split button's state lives in the dock, which a CommandButton does not follow.
  useDock((state) => state.split);
  return (
    <div className="toolbar" role="toolbar" aria-label="Main toolbar">
      <div className="toolbar-group">
        <CommandButton command={saveCommand} labelled />
        <CompileButton />
      </div>
      <div className="toolbar-group">
        <CommandButton command={undoCommand} />
        <CommandButton command={redoCommand} />
      </div>
      <div className="toolbar-group">
        <CommandButton command={classSettingsCommand} labelled />
        <CommandButton command={classDefaultsCommand} labelled />
        <CommandButton command={levelBlueprintCommand} labelled />
      </div>
      {TOOLBAR_GROUPS.map((Group, index) => (
        <div key={index} className="toolbar-group">
          <Suspense>
            <Group />
          </Suspense>
        </div>
      ))}
      <span className="spacer" />
      <CommandButton command={splitCommand} labelled />
    </div>
  );
}
