import { library } from '#nodes/library.ts';
import {
  beginPlay,
  blueprint,
  call,
  functionGraph,
  get,
  node,
  print,
  set,
  testProject,
  type NodeRef,
} from '#nodes/testing.ts';
import { compileProject } from '#runtime/compiler/compile.ts';
import { formatProblem } from '#runtime/project/problem.ts';
import type { Project } from '#runtime/project/schema.ts';
import { race, type Contestant } from '../measure.ts';
import { figure, type Row, type Table } from '../report.ts';

const ROUNDS = 31;
const LARGE = 20_000;
const SIZES = [2000, LARGE];
const variables = [{ name: 'Count', type: 'int' }];

/** One event with a long exec chain. Each link is ten nodes: arithmetic, a branch, a call and a print. */
function execChain(size: number): Project {
  const event = beginPlay();
  let last = (step: NodeRef): unknown => event.on('Then', step);
  for (let i = 0; i < size / 10; i++) {
    const count = set('Count', node('Int.Add', { A: get('Count'), B: i }));
    const branch = node('Flow.Branch', { Condition: node('Int.Less', { A: count, B: 0 }) });
    const note = call('Note');
    last(count.on('Then', branch.on('True', note, print(get('Count'))).on('False', note.in('Exec'))));
    const end = set('Count', i);
    (note.next.get('Then') as NodeRef).on('Then', end);
    last = (step) => end.on('Then', step);
  }
  return testProject(blueprint({ variables, graphs: { Note: functionGraph({}, () => []) } }, event));
}

/** One Set, fed by a long chain of pure nodes. */
function dataChain(size: number): Project {
  let value = get('Count');
  for (let i = 0; i < size; i++) value = node('Int.Add', { A: value, B: i });
  return testProject(blueprint({ variables }, beginPlay(set('Count', value))));
}

/**
 * Every compile starts from nothing: no symbols or analyses are carried over. The small graph is compiled
 * several times in each round, or the median would be a round that happened to miss the garbage collector.
 */
function compiling(project: Project, times: number): Contestant {
  const compile = (): string => compileProject(project, library).problems.map(formatProblem).join('\n');
  return { name: 'Compiler', prepare: () => () => Array.from({ length: times }, compile).join('') };
}

export function benchCompiler(): Table[] {
  const shapes = [
    ['Exec chain of mixed nodes', execChain],
    ['Chain of pure nodes', dataChain],
  ] as const;
  const rows = shapes.map(([label, make]): Row => {
    const timings = race(
      SIZES.map((size) => compiling(make(size), LARGE / size)),
      ROUNDS,
    );
    for (const { result } of timings) if (result !== '') throw new Error(result);
    const [small, large] = timings.map(({ milliseconds }, i) => (milliseconds * SIZES[i]!) / LARGE);
    return { label, figures: [figure(small!), figure(large!)], ratio: large! / small!, goal: { atMost: 12 } };
  });
  return [
    { title: 'Compile time', headings: ['Graph', ...SIZES.map((size) => `${figure(size)} nodes, ms`), 'Ratio'], rows },
  ];
}
