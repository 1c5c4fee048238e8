import type { ReactElement } from 'react';
import type { Graph } from '#runtime/project/schema.ts';
import { isA, type ClassInfo, type GraphSpecifiers } from '#runtime/symbols/members.ts';
import { Section } from '../controls/Section.tsx';
import { CategoryRow, ChoiceRow, FlagRow, TextRow } from './specifier-rows.tsx';

interface Props {
  readonly info: ClassInfo;
  /** A function or a macro. */
  readonly graph: Graph;
  update(changes: Partial<GraphSpecifiers>): void;
}

const ACCESS = [
  { value: 'public', label: 'Public', description: 'Any Blueprint can call it.' },
  { value: 'protected', label: 'Protected', description: 'This class and its children can call it.' },
  { value: 'private', label: 'Private', description: 'Only this class can call it.' },
] as const;

function isExecuted({ kind, pure }: Graph): boolean {
  return kind === 'function' && !pure;
}

/** The specifiers that most functions and macros want. */
export function GraphSpecifierRows({ info, graph, update }: Props): ReactElement {
  const isFunction = graph.kind === 'function';
  return (
    <>
      <CategoryRow value={graph.category} onChange={(category) => update({ category })} />
      <ChoiceRow
        label="Access"
        tooltip="Which Blueprints can call it."
        applies={isFunction && info.kind !== 'level'}
        choices={ACCESS.filter(({ value }) => value !== 'protected' || info.kind === 'blueprint')}
        value={graph.access}
        onChange={(access) => update({ access })}
      />
      <FlagRow
        label="Pure"
        tooltip="Its calls have no exec pins, and it runs whenever a node needs one of its outputs."
        applies={isFunction}
        value={graph.pure}
        onChange={(pure) => update({ pure })}
      />
      <FlagRow
        label="Call In Editor"
        tooltip="The Details of a placed actor get a button that runs it."
        applies={isExecuted(graph) && !graph.inputs?.length && info.kind === 'blueprint' && isA(info, 'Actor')}
        value={graph.callInEditor}
        onChange={(callInEditor) => update({ callInEditor })}
      />
    </>
  );
}

export function SealedRow({ info, graph, update }: Props): ReactElement {
  return (
    <FlagRow
      label="Sealed"
      tooltip="Child classes cannot override it."
      applies={graph.kind === 'function' && info.kind === 'blueprint' && graph.access !== 'private'}
      value={graph.sealed}
      onChange={(sealed) => update({ sealed })}
    />
  );
}

export function AdvancedGraphSpecifiers(props: Props): ReactElement {
  const { info, graph, update } = props;
  return (
    <Section title="Advanced" defaultOpen={false}>
      <TextRow
        label="Keywords"
        tooltip="More words that find it in the node search."
        value={graph.keywords}
        onChange={(keywords) => update({ keywords })}
      />
      <TextRow
        label="Compact Title"
        tooltip="Draws its nodes small, like an operator, with this in the middle."
        value={graph.compactTitle}
        onChange={(compactTitle) => update({ compactTitle })}
      />
      <FlagRow
        label="Exec"
        tooltip="Typing its name in the game's console runs it."
        applies={isExecuted(graph) && isA(info, 'Actor') && !graph.inputs?.some(({ byRef }) => byRef)}
        value={graph.exec}
        onChange={(exec) => update({ exec })}
      />
      <FlagRow
        label="Development Only"
        tooltip="A shipping build leaves its calls out."
        applies={isExecuted(graph)}
        value={graph.developmentOnly}
        onChange={(developmentOnly) => update({ developmentOnly })}
      />
      <SealedRow {...props} />
      <FlagRow
        label="Deprecated"
        tooltip="Every node that uses it gets a warning."
        value={graph.deprecated !== undefined}
        onChange={(on) => update({ deprecated: on ? '' : undefined })}
      />
      {graph.deprecated !== undefined && (
        <TextRow
          label="Message"
          tooltip="Follows the warning."
          placeholder="What to use instead"
          value={graph.deprecated}
          onChange={(deprecated = '') => update({ deprecated })}
        />
      )}
    </Section>
  );
}
