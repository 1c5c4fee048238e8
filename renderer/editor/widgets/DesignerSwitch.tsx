import { LayoutTemplate, Workflow } from 'lucide-react';
import type { ReactElement } from 'react';
import { Button } from '../controls/Button.tsx';
import { useSymbols } from '../state/compilation.ts';
import { openDesigner, openGraphOf } from '../state/workspace.ts';
import { widgetClass } from './designer-state.ts';
import './designer.css';

interface Props {
  readonly asset: string;
  readonly mode: 'designer' | 'graph';
}

/** Nothing for an asset that is not a Widget Blueprint. */
export function DesignerSwitch({ asset, mode }: Props): ReactElement | undefined {
  useSymbols();
  if (!widgetClass(asset)) return undefined;
  return (
    <div className="segmented designer-switch" role="group" aria-label="Editing mode">
      <Button icon={LayoutTemplate} aria-pressed={mode === 'designer'} onClick={() => openDesigner(asset)}>
        Designer
      </Button>
      <Button icon={Workflow} aria-pressed={mode === 'graph'} onClick={() => mode === 'graph' || openGraphOf(asset)}>
        Graph
      </Button>
    </div>
  );
}
