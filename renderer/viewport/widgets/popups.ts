// What is drawn in front of all widgets: the list of an open combo box, or a tooltip.
import { WHITE } from '#runtime/math/color.ts';
import { MAX_LIST_ROWS, type ComboBoxString } from '#runtime/ui/combo-box.ts';
import { listBoxOf, toUnits, type Sight } from '#runtime/ui/screen.ts';
import type { World } from '#runtime/world/world.ts';
import { fieldStyle } from './looks.ts';
import { boxStyle, px, type Part } from './parts.ts';

const TOOLTIP_GAP = 24;

export function popupParts(world: World, sight: Sight): Part[] {
  const { openList, pointed, press } = world.state.ui;
  if (openList) return listParts(openList, sight);
  const { cursor, viewport } = world.state.input;
  const text = pointed?.lineage.find(({ ToolTipText }) => ToolTipText !== '')?.ToolTipText;
  if (!text || !cursor || press) return [];
  const { X, Y } = toUnits(cursor, viewport);
  // It opens towards the middle of the screen, where there is room.
  const shift = (near: boolean): string => (near ? px(TOOLTIP_GAP) : `calc(-100% - ${px(TOOLTIP_GAP)})`);
  const translate = `${shift(cursor.X < viewport.X / 2)} ${shift(cursor.Y < viewport.Y / 2)}`;
  return [
    { className: 'game-tooltip', text, style: { left: px(X), top: px(Y), translate }, attributes: { role: 'tooltip' } },
  ];
}

function listParts(combo: ComboBoxString, sight: Sight): Part[] {
  const box = listBoxOf(combo, sight);
  if (!box) return [];
  const { Options, firstRow, highlighted, rowHeight } = combo;
  const style = fieldStyle(combo, WHITE);
  const rows = Options.slice(firstRow, firstRow + MAX_LIST_ROWS).map((text, row) => ({
    className: 'game-option',
    text,
    style: {
      ...style,
      ...boxStyle({ at: { ...box.at, Y: box.at.Y + row * rowHeight }, size: { ...box.size, Y: rowHeight } }),
    },
    attributes: { role: 'option', 'aria-selected': `${firstRow + row === highlighted}` },
  }));
  const perOption = box.size.Y / Options.length;
  const thumb = boxStyle({
    at: { X: box.at.X + box.size.X - 16, Y: box.at.Y + firstRow * perOption },
    size: { X: 16, Y: rows.length * perOption },
  });
  const frame = { className: 'game-list', style: boxStyle(box) };
  return [...rows, frame, ...(rows.length < Options.length ? [{ className: 'game-thumb', style: thumb }] : [])];
}
