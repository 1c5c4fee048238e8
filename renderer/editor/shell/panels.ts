// Every panel and document editor. A feature adds its line here, with `lazy(() => import(...))` if it is heavy.
// The shell itself opens the panel `viewport` (the level), and the editors `graph` and `blueprint-viewport`.
import { SlidersHorizontal } from 'lucide-react';
import type { ComponentType } from 'react';
import { DetailsPanel } from '../details/DetailsPanel.tsx';
import type { DocumentEditor, PanelDeclaration } from './panel.ts';

export const PANELS: readonly PanelDeclaration[] = [
  { id: 'details', title: 'Details', icon: SlidersHorizontal, area: 'right', component: DetailsPanel },
];

export const DOCUMENT_EDITORS: readonly DocumentEditor[] = [];

/** Groups of controls that follow the toolbar's own, such as Play, Pause and Stop. */
export const TOOLBAR_GROUPS: readonly ComponentType[] = [];
