import { SearchX } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { EmptyState } from '../controls/EmptyState.tsx';
import { matchesSearch, SearchField } from '../controls/SearchField.tsx';
import { Section } from '../controls/Section.tsx';
import { usePlay } from '../play/play-session.ts';
import { useSymbols } from '../state/compilation.ts';
import { ASSET_DRAG, PLACEABLE_DRAG } from '../state/drag-types.ts';
import { placeInLevel } from './level-actions.ts';
import { blueprintOffers, builtInOffers, type Offer } from './placeables.ts';
import './scene.css';

/** Everything that can go in a level, to drag into the viewport or to click. */
export function PlaceActors(): ReactElement {
  // The offers are read from the symbols.
  useSymbols();
  const [search, setSearch] = useState('');
  const offers = [...builtInOffers(), ...blueprintOffers()].filter(({ label, group }) =>
    matchesSearch(`${label} ${group}`, search),
  );
  return (
    <>
      <div className="panel-bar">
        <SearchField label="Search Classes" value={search} onChange={setSearch} />
      </div>
      {offers.length === 0 ? (
        <EmptyState icon={SearchX} title="No class matches">
          Try fewer letters.
        </EmptyState>
      ) : (
        <div className="panel-scroll">
          {[...new Set(offers.map(({ group }) => group))].map((title) => (
            <Section key={title} title={title}>
              <div className="placeables">
                {offers
                  .filter(({ group }) => group === title)
                  .map((offer) => (
                    <Tile key={offer.label} offer={offer} />
                  ))}
              </div>
            </Section>
          ))}
        </div>
      )}
    </>
  );
}

function Tile({ offer: { label, icon: Icon, group, description, actor } }: { readonly offer: Offer }): ReactElement {
  const playing = usePlay(({ status }) => status !== 'stopped');
  return (
    <button
      type="button"
      title={description ?? label}
      disabled={playing}
      draggable={!playing}
      onDragStart={({ dataTransfer }) =>
        dataTransfer.setData(group === 'Blueprints' ? ASSET_DRAG : PLACEABLE_DRAG, label)
      }
      onClick={() => placeInLevel(actor)}
    >
      <Icon />
      <span>{label}</span>
    </button>
  );
}
