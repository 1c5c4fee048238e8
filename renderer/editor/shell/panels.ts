// Every panel and document editor. A feature adds its line here, with `lazy(() => import(...))` if it is heavy.
// The shell itself opens the panel `viewport` (the level), and the editors `graph` and `blueprint-viewport`.
import { Boxes, FolderOpen, Hammer, Settings, SlidersHorizontal } from 'lucide-react';
import type { ComponentType } from 'react';
import { ContentBrowser } from '../content/ContentBrowser.tsx';
import { DetailsPanel } from '../details/DetailsPanel.tsx';
import { MyBlueprint } from '../members/MyBlueprint.tsx';
import { CompilerResults } from '../problems/CompilerResults.tsx';
import { ProjectSettingsPanel } from '../project/ProjectSettingsPanel.tsx';
import type { DocumentEditor, PanelDeclaration } from './panel.ts';

export const PANELS: readonly PanelDeclaration[] = [
  // Holds the centre until the level viewport replaces this line.
  { id: 'viewport', title: 'Viewport', icon: Boxes, area: 'centre', component: () => null },
  { id: 'my-blueprint', title: 'My Blueprint', icon: Boxes, area: 'lower-left', component: MyBlueprint },
  { id: 'content-browser', title: 'Content Browser', icon: FolderOpen, area: 'bottom', component: ContentBrowser },
  { id: 'compiler-results', title: 'Compiler Results', icon: Hammer, area: 'bottom-right', component: CompilerResults },
  {
    id: 'project-settings',
    title: 'Project Settings',
    icon: Settings,
    area: 'centre',
    closed: true,
    component: ProjectSettingsPanel,
  },
  { id: 'details', title: 'Details', icon: SlidersHorizontal, area: 'right', component: DetailsPanel },
];

export const DOCUMENT_EDITORS: readonly DocumentEditor[] = [];

/** Groups of controls that follow the toolbar's own, such as Play, Pause and Stop. */
export const TOOLBAR_GROUPS: readonly ComponentType[] = [];
