import { ChevronDown, Clapperboard, Grid3x3, Maximize, Monitor, RectangleVertical } from 'lucide-react';
import type { ReactElement } from 'react';
import { Button, IconButton } from '../controls/Button.tsx';
import { Menu, type MenuEntry } from '../controls/Menu.tsx';
import { NumberField } from '../controls/NumberField.tsx';
import { useDesigner } from './designer-state.ts';
import { DesignerSwitch } from './DesignerSwitch.tsx';
import { SCREEN_SIDE, SCREENS, type PreviewSize } from './screen-sizes.ts';

const GRID_STEPS = [1, 4, 5, 10, 20, 50];

interface Props {
  readonly asset: string;
  readonly size: PreviewSize;
  readonly animating: boolean;
  readonly zoom: number | undefined;
  onFit(): void;
  onSize(size: PreviewSize): void;
  onAnimating(animating: boolean): void;
}

export function DesignerBar({ asset, size, animating, zoom = 1, onFit, onSize, onAnimating }: Props): ReactElement {
  const grid = useDesigner((state) => state.grid);
  const { mode, X, Y } = size;
  const portrait = Y > X;
  const screens: MenuEntry[] = [
    ...SCREENS.map((screen) => ({
      label: screen.name,
      note: `${screen.X} × ${screen.Y}`,
      checked: mode === 'screen' && Math.max(X, Y) === screen.X && Math.min(X, Y) === screen.Y,
      run: () => onSize({ mode: 'screen', X: portrait ? screen.Y : screen.X, Y: portrait ? screen.X : screen.Y }),
    })),
    'separator',
    { label: 'Custom', checked: mode === 'custom', run: () => onSize({ ...size, mode: 'custom' }) },
    { label: 'Desired', checked: mode === 'desired', run: () => onSize({ ...size, mode: 'desired' }) },
  ];
  const steps = GRID_STEPS.map((step) => ({
    label: step === 1 ? 'No Snapping' : `${step} Units`,
    checked: step === grid,
    run: () => useDesigner.setState({ grid: step }),
  }));
  return (
    <div className="panel-bar designer-bar">
      <Menu entries={screens}>
        <Button variant="ghost" icon={Monitor} aria-label="Screen Size" tooltip="The size to preview at">
          {{ screen: `${X} × ${Y}`, custom: 'Custom', desired: 'Desired' }[mode]}
          <ChevronDown />
        </Button>
      </Menu>
      {mode === 'custom' && (
        <span className="designer-custom">
          <NumberField
            label="Width"
            value={X}
            integer
            step={2}
            {...SCREEN_SIDE}
            onChange={(width) => onSize({ ...size, X: width })}
          />
          <NumberField
            label="Height"
            value={Y}
            integer
            step={2}
            {...SCREEN_SIDE}
            onChange={(height) => onSize({ ...size, Y: height })}
          />
        </span>
      )}
      {mode === 'screen' && (
        <IconButton
          icon={RectangleVertical}
          label="Portrait"
          aria-pressed={portrait}
          onClick={() => onSize({ mode, X: Y, Y: X })}
        />
      )}
      <Menu entries={steps}>
        <Button
          variant="ghost"
          icon={Grid3x3}
          aria-label="Grid Snap"
          tooltip="The step that positions and sizes snap to"
        >
          {grid === 1 ? 'Off' : grid}
          <ChevronDown />
        </Button>
      </Menu>
      <Button variant="ghost" icon={Clapperboard} aria-pressed={animating} onClick={() => onAnimating(!animating)}>
        Animations
      </Button>
      <span className="spacer" />
      <Button
        variant="ghost"
        icon={Maximize}
        aria-label="Zoom to Fit"
        tooltip="Zoom to Fit"
        shortcut="F"
        onClick={onFit}
      >
        {Math.round(zoom * 100)}%
      </Button>
      <DesignerSwitch asset={asset} mode="designer" />
    </div>
  );
}
