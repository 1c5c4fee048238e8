import { Download, FilePlus2, FolderOpen, LifeBuoy, Package, Save, Upload, X } from 'lucide-react';
import type { Command } from '../commands/command.ts';
import { showExportGame } from '../export/ExportGameDialog.tsx';
import { toast } from '../state/toasts.ts';
import { pickFolder } from './FolderPicker.tsx';
import { chooseAndImport } from './file-transfer.ts';
import { newProject } from './NewProjectDialog.tsx';
import { exportProject } from './project-export.ts';
import { offerRecovery } from './recovery-offer.tsx';
import { saveProject } from './saving.ts';
import { closeProject, openProject } from './session-actions.ts';

export const newProjectCommand: Command = {
  id: 'project.new',
  title: 'New Project',
  icon: FilePlus2,
  menu: ['File', 'open'],
  run: () => newProject(),
};

export const openProjectCommand: Command = {
  id: 'project.open',
  title: 'Open Project',
  icon: FolderOpen,
  shortcuts: ['Ctrl+O'],
  menu: ['File', 'open'],
  async run() {
    const path = await pickFolder({ title: 'Open Project', projectsOnly: true });
    if (path !== undefined) await openProject(path);
  },
};

export const saveCommand: Command = {
  id: 'project.save',
  title: 'Save',
  icon: Save,
  shortcuts: ['Ctrl+S', 'Ctrl+Shift+S'],
  menu: ['File', 'save'],
  everywhere: true,
  run: saveProject,
};

export const importCommand: Command = {
  id: 'project.import',
  title: 'Import File',
  icon: Upload,
  menu: ['File', 'transfer'],
  run: chooseAndImport,
};

export const PROJECT_COMMANDS: readonly Command[] = [
  newProjectCommand,
  openProjectCommand,
  saveCommand,
  {
    id: 'project.recover',
    title: 'Recover Unsaved Work',
    icon: LifeBuoy,
    menu: ['File', 'save'],
    async run() {
      if (!(await offerRecovery())) toast('There is no unsaved work to recover.');
    },
  },
  importCommand,
  {
    id: 'project.export',
    title: 'Export Project as JSON',
    icon: Download,
    menu: ['File', 'transfer'],
    run: exportProject,
  },
  { id: 'project.exportGame', title: 'Export Game', icon: Package, menu: ['File', 'transfer'], run: showExportGame },
  { id: 'project.close', title: 'Close Project', icon: X, menu: ['File', 'close'], run: closeProject },
];
