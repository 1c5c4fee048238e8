import { Play } from 'lucide-react';
import type { ReactElement } from 'react';
import { create } from 'zustand';
import type { ExportedGame } from '#authoring/host-protocol.ts';
import { EXPORT_TARGETS, exportFolderName, type ExportTarget } from '#authoring/packaging/export-targets.ts';
import type { Problem } from '#runtime/project/problem.ts';
import { Button } from '../controls/Button.tsx';
import { Dialog, showDialog } from '../controls/Dialog.tsx';
import { FormField } from '../controls/FormField.tsx';
import { Select } from '../controls/Picker.tsx';
import { useAllProblems } from '../problems/all-problems.ts';
import { ProblemList } from '../problems/CompilerResults.tsx';
import { pickFolder } from '../project/FolderPicker.tsx';
import { useDocument } from '../state/document.ts';
import { useSession } from '../state/session.ts';
import { playExportedGame } from './ExportedGameDialog.tsx';
import { useExport, type ExportChoices } from './use-export.ts';
import './export.css';

const CONFIGURATIONS = {
  development: { label: 'Development', description: 'Keeps Print String, debug drawing and the console.' },
  shipping: { label: 'Shipping', description: 'Leaves out development-only nodes, debug drawing and the console.' },
};

/** They last as long as the window, since one export is usually followed by another. */
const useChoices = create<ExportChoices>(() => ({ target: 'web', shipping: false, parentFolder: '' }));

export async function showExportGame(): Promise<void> {
  const projectsFolder = useSession.getState().hostInfo?.projectsFolder ?? '';
  const exportsFolder = `${projectsFolder}${projectsFolder.startsWith('/') ? '/' : '\\'}Exports`;
  useChoices.setState(({ parentFolder }) => ({ parentFolder: parentFolder || exportsFolder }));
  await showDialog((close) => <ExportGameDialog onClose={close} />);
}

function ExportGameDialog({ onClose }: { onClose(): void }): ReactElement {
  const choices = useChoices();
  const { progress, exported, failure, cancelled, start, cancel } = useExport(choices);
  const errors = useAllProblems().filter(({ severity }) => severity === 'error');
  const busy = progress !== undefined;
  const refusal = errors.length > 0 ? { message: 'Mend these errors before you export.', problems: errors } : failure;
  return (
    <Dialog
      wide
      title="Export Game"
      onClose={busy ? cancel : onClose}
      onSubmit={start}
      actions={
        <>
          <Button onClick={busy ? cancel : onClose}>{busy ? 'Cancel' : 'Close'}</Button>
          <Button type="submit" variant="primary" disabled={busy || errors.length > 0}>
            Export
          </Button>
        </>
      }
    >
      <fieldset className="export-choices" disabled={busy}>
        <Choices />
      </fieldset>
      {progress && (
        <div className="export-outcome">
          <span>{progress.step}</span>
          <progress aria-label="Export" value={progress.done} />
        </div>
      )}
      {cancelled && (
        <p role="status" className="export-outcome muted">
          The export was cancelled, and nothing was changed.
        </p>
      )}
      {refusal && <Refusal message={refusal.message} problems={refusal.problems} onReveal={onClose} />}
      {exported && <Result exported={exported} />}
    </Dialog>
  );
}

function Choices(): ReactElement {
  const { target, shipping, parentFolder } = useChoices();
  const name = useDocument((state) => state.project.name);
  const browse = async (): Promise<void> =>
    useChoices.setState({ parentFolder: (await pickFolder({ title: 'Choose a Location' })) ?? parentFolder });
  return (
    <>
      <ChoiceField<ExportTarget>
        label="Target"
        options={EXPORT_TARGETS}
        value={target}
        onChange={(chosen) => useChoices.setState({ target: chosen })}
      />
      <ChoiceField
        label="Configuration"
        options={CONFIGURATIONS}
        value={shipping ? 'shipping' : 'development'}
        onChange={(chosen) => useChoices.setState({ shipping: chosen === 'shipping' })}
      />
      <div className="form-field">
        <FormField
          label="Location"
          value={parentFolder}
          onChange={(path) => useChoices.setState({ parentFolder: path })}
        >
          <Button onClick={browse}>Browse</Button>
        </FormField>
        <p className="muted">
          The game goes into a folder of its own there, {exportFolderName(name, target)}, with any unsaved changes.
        </p>
      </div>
    </>
  );
}

interface ChoiceFieldProps<T extends string> {
  readonly label: string;
  readonly options: Readonly<Record<T, { readonly label: string; readonly description: string }>>;
  readonly value: NoInfer<T>;
  onChange(value: T): void;
}

function ChoiceField<T extends string>({ label, options, value, onChange }: ChoiceFieldProps<T>): ReactElement {
  const choices = (Object.keys(options) as T[]).map((key) => ({ value: key, label: options[key].label }));
  return (
    <div className="form-field">
      <span className="muted">{label}</span>
      <div className="form-line">
        <Select label={label} value={value} choices={choices} onChange={onChange} />
      </div>
      <p className="muted">{options[value].description}</p>
    </div>
  );
}

function Refusal(props: {
  readonly message: string;
  readonly problems: readonly Problem[];
  onReveal(): void;
}): ReactElement {
  return (
    <div className="export-outcome">
      <p role="alert" className="tone-error selectable">
        {props.message}
      </p>
      {props.problems.length > 0 && (
        <div className="list-box">
          <ProblemList problems={props.problems} onReveal={props.onReveal} />
        </div>
      )}
    </div>
  );
}

function Result({ exported: { paths, advice, leftOut, page } }: { readonly exported: ExportedGame }): ReactElement {
  return (
    <div role="status" className="export-outcome selectable">
      <p className="tone-success">The game is exported.</p>
      <ul>
        {paths.map((path) => (
          <li key={path}>{path}</li>
        ))}
      </ul>
      <p className="muted">{advice}</p>
      {leftOut.length > 0 && <p className="muted">Left out, since nothing uses them: {leftOut.join(', ')}.</p>}
      {page !== undefined && (
        <Button icon={Play} autoFocus onClick={playExportedGame}>
          Play Exported Game
        </Button>
      )}
    </div>
  );
}
