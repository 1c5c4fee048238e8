import { Plug, Plus, X } from 'lucide-react';
import type { ReactElement } from 'react';
import { addInterface, removeInterface } from '#authoring/members/interface-list-edits.ts';
import { isA, type ClassInfo } from '#runtime/symbols/members.ts';
import { IconButton } from '../controls/Button.tsx';
import { Picker } from '../controls/Picker.tsx';
import { Hint, Section } from '../controls/Section.tsx';
import { useSymbols } from '../state/compilation.ts';
import { apply } from '../state/document.ts';

interface Props {
  readonly info: ClassInfo;
  /** As the Blueprint lists them, missing ones too. */
  readonly listed: readonly string[];
}

/** The interfaces that a Blueprint implements, in Class Settings. */
export function InterfaceList({ info, listed }: Props): ReactElement {
  const all = [...useSymbols().classes.values()].filter(({ kind }) => kind === 'interface').map(({ name }) => name);
  const inherited = all.filter((name) => isA(info, name) && !listed.includes(name));
  const choices = all.filter((name) => !isA(info, name)).map((name) => ({ value: name, label: name, icon: <Plug /> }));
  const add = (
    <Picker
      label="Interfaces"
      value={undefined}
      choices={choices}
      trigger={<IconButton icon={Plus} label="Add Interface" />}
      onChange={(name) => apply(addInterface(info.name, name))}
    />
  );
  return (
    <Section title="Implemented Interfaces" actions={choices.length > 0 && add}>
      {[...new Set(listed)].map((name) => (
        <div key={name} className="interface-row">
          <Plug className="muted" />
          <span className={`spacer truncate ${all.includes(name) ? '' : 'tone-error'}`}>{name}</span>
          <IconButton icon={X} label={`Remove ${name}`} onClick={() => apply(removeInterface(info.name, name))} />
        </div>
      ))}
      {inherited.map((name) => (
        <div key={name} className="interface-row muted">
          <Plug />
          <span className="spacer truncate">{name}</span>
          Inherited
        </div>
      ))}
      {listed.length + inherited.length === 0 && (
        <Hint>
          {all.length > 0
            ? 'Click + to implement an interface.'
            : 'Add a Blueprint Interface in the Content Browser first.'}
        </Hint>
      )}
    </Section>
  );
}
