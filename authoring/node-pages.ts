// The node reference in docs/nodes/, written from the declarations.
import type { Library } from '#runtime/declare/library.ts';
import { describeNodes, type NodeDescription, type PinDescription } from './node-reference.ts';

const NOTICE = '<!-- Generated from the node declarations by `npm run docs`. -->';

/** Markdown by file name. A page holds one category, or one part of the two large ones. */
export function nodePages(library: Library): Map<string, string> {
  const groups = new Map<string, NodeDescription[]>();
  for (const node of describeNodes(library)) groups.set(groupOf(node), [...(groups.get(groupOf(node)) ?? []), node]);
  const titles = [...groups.keys()].toSorted();
  const pages = new Map(
    titles.map((title) => [fileOf(title), page(`Nodes: ${title}`, groups.get(title)!.flatMap(entry))]),
  );
  const rows = titles.map((title) => `| [${title}](${fileOf(title)}) | ${groups.get(title)!.length} |`);
  const intro = [
    'Each entry gives the id that project files use, the pins with their types and defaults, and the names that Unreal has for the node.',
    "Where settings decide a node's pins, the entry shows them for one example. `wirework nodes --json` prints the same data.",
  ];
  return pages.set(
    'README.md',
    page('Node reference', [...intro, '', '| Page | Nodes |', '| --- | --- |', ...rows, '']),
  );
}

function groupOf({ category }: NodeDescription): string {
  const [outer = '', inner] = category.split('|');
  return inner !== undefined && (outer === 'Math' || outer === 'Utilities') ? `${outer}, ${inner}` : outer;
}

function fileOf(title: string): string {
  return `${title.toLowerCase().replace(/[^a-z\d]+/g, '-')}.md`;
}

function page(title: string, lines: readonly string[]): string {
  return [NOTICE, '', `# ${title}`, '', ...lines].join('\n');
}

function entry({ type, title, description, settings, example, pins, unreal }: NodeDescription): string[] {
  const code = (text: string): string => `\`${text}\``;
  const pinText = (pin: PinDescription): string =>
    `${code(pin.name)} ${escape(pin.type)}${pin.default === undefined ? '' : ` = ${code(JSON.stringify(pin.default))}`}`;
  const pinsGoing = (direction: PinDescription['direction']): string[] =>
    pins.filter((pin) => pin.direction === direction).map(pinText);
  const facts: [string, string[]][] = [
    [
      'Settings',
      settings.map(
        (name) => code(name) + (example?.[name] === undefined ? '' : ` (here ${code(JSON.stringify(example[name]))})`),
      ),
    ],
    ['In', pinsGoing('input')],
    ['Out', pinsGoing('output')],
    ['Unreal', unreal.map(code)],
  ];
  const list = facts.filter(([, items]) => items.length > 0).map(([label, items]) => `- ${label}: ${items.join(', ')}`);
  return [`## ${type}`, '', `**${escape(title)}.** ${escape(description)}`, '', ...list, ''];
}

function escape(text: string): string {
  return text.replace(/[\\*<`]/g, '\\$&');
}
