import { useState, type ReactElement } from 'react';
import { Button } from '../controls/Button.tsx';
import { Dialog, showDialog } from '../controls/Dialog.tsx';
import { matchesSearch, SearchField } from '../controls/SearchField.tsx';
import type { Command } from './command.ts';
import { shortcutRows, type ShortcutRow } from './shortcut-rows.ts';
import './commands.css';

function ShortcutSheet({ rows, onClose }: { readonly rows: readonly ShortcutRow[]; onClose(): void }): ReactElement {
  const [search, setSearch] = useState('');
  const shown = rows.filter(({ category, title, keys }) => matchesSearch([category, title, ...keys].join(' '), search));
  return (
    <Dialog title="Keyboard and Mouse Shortcuts" onClose={onClose} actions={<Button onClick={onClose}>Done</Button>}>
      <SearchField label="Search Shortcuts" value={search} onChange={setSearch} />
      <div className="shortcut-sheet" tabIndex={0}>
        {[...new Set(shown.map(({ category }) => category))].map((category) => (
          <section key={category} aria-label={category}>
            <h3>{category}</h3>
            <ul>
              {shown
                .filter((row) => row.category === category)
                .map(({ title, keys }, index) => (
                  <li key={index}>
                    <span className="spacer">{title}</span>
                    {keys.map((key) => (
                      <kbd key={key}>{key}</kbd>
                    ))}
                  </li>
                ))}
            </ul>
          </section>
        ))}
        {shown.length === 0 && <p className="muted">Nothing matches. Try fewer letters.</p>}
      </div>
    </Dialog>
  );
}

export function showShortcutSheet(commands: readonly Command[]): void {
  void showDialog((close) => <ShortcutSheet rows={shortcutRows(commands)} onClose={() => close()} />);
}
