import { Plus, Shapes } from 'lucide-react';
import type { ReactElement } from 'react';
import { Button } from '../controls/Button.tsx';
import { Menu, type MenuEntry, type MenuItem } from '../controls/Menu.tsx';
import { showPanel } from '../state/workspace.ts';
import { placeInLevel } from './level-actions.ts';
import { blueprintOffers, builtInOffers, type Offer } from './placeables.ts';

/** The others are a level down, to keep the menu short. */
const AT_HAND = ['Shapes', 'Basic', 'Lights', 'Camera'];

function itemOf({ label, icon, actor }: Offer): MenuItem {
  return { label, icon, run: () => placeInLevel(actor) };
}

function entries(): MenuEntry[] {
  const offers = [...builtInOffers(), ...blueprintOffers()];
  const groups = [...new Set(offers.map(({ group }) => group))].flatMap((label): MenuEntry[] => {
    const items = offers.filter(({ group }) => group === label).map(itemOf);
    return AT_HAND.includes(label) ? [...items, 'separator'] : [{ label, items }];
  });
  return [...groups, 'separator', { label: 'Place Actors Panel', icon: Shapes, run: () => showPanel('place-actors') }];
}

export function AddActorMenu(): ReactElement {
  return (
    <Menu entries={entries}>
      <Button icon={Plus} className="add-button" aria-label="Add Actor">
        Add
      </Button>
    </Menu>
  );
}
