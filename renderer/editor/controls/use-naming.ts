import { useState } from 'react';
import { sequelOfLastStep } from '../state/document.ts';

/** Which row of a list is having its name typed. */
export interface Naming {
  readonly name: string | undefined;
  start(name: string): void;
  /** Call it right after the edit that added the row: adding and naming are then one undo step. */
  startForAdded(name: string | undefined): void;
  commit(rename: () => void): void;
  end(): void;
}

export function useNaming(): Naming {
  const [state, setState] = useState<{ readonly name?: string; readonly sequel?: Naming['commit'] }>({});
  return {
    name: state.name,
    start: (name) => setState({ name }),
    startForAdded: (name) => setState(name === undefined ? {} : { name, sequel: sequelOfLastStep() }),
    commit: (rename) => (state.sequel ? state.sequel(rename) : rename()),
    end: () => setState({}),
  };
}
