import { library } from '#nodes/library.ts';
import { compileProject } from '#runtime/compiler/compile.ts';
import { formatProblem } from '#runtime/project/problem.ts';
import { World } from '#runtime/world/world.ts';
import { race, requireSameResult, type Contestant, type Timing } from '../measure.ts';
import { figure, type Goal, type Row, type Table } from '../report.ts';
import { behaveGraph } from './behave-graph.ts';
import { timeGodot } from './godot.ts';
import { ARITHMETIC, OTHER_WORKLOADS, type Workload } from './workloads.ts';

const ROUNDS = 7;
const SLOW_ROUNDS = 3;

function wirework({ project, results }: Workload): Contestant {
  const { program, problems } = compileProject(project, library);
  if (problems.length > 0) throw new Error(problems.map(formatProblem).join('\n'));
  return {
    name: 'Wirework',
    prepare() {
      const world = new World(program);
      world.construct();
      return () => {
        world.begin();
        const [actor] = world.actors;
        return resultText(results.map((variable) => actor!.get(variable) as number));
      };
    },
  };
}

function javaScript({ plain }: Workload): Contestant {
  return { name: 'Plain JavaScript', prepare: () => () => resultText(plain()) };
}

/** Six decimals is all that Godot prints. */
export function resultText(values: readonly number[]): string {
  return values.map((value) => value.toFixed(6)).join(' ');
}

const nanoseconds = ({ milliseconds }: Timing, { passes }: Workload): string => figure((milliseconds * 1e6) / passes);

function arithmeticTable(): Table {
  const [ours, plain] = race([wirework(ARITHMETIC), javaScript(ARITHMETIC)], ROUNDS);
  const [behave] = race(
    [{ name: 'behave-graph 0.9.13', prepare: () => behaveGraph(ARITHMETIC.passes, resultText) }],
    SLOW_ROUNDS,
  );
  const godot = timeGodot(ARITHMETIC.passes, SLOW_ROUNDS);
  requireSameResult([ours!, plain!, behave!, ...godot]);
  const row = (timing: Timing, goal?: Goal): Row => ({
    label: timing.name,
    figures: [nanoseconds(timing, ARITHMETIC)],
    ratio: timing.milliseconds / ours!.milliseconds,
    goal,
  });
  return {
    title: 'Arithmetic loop',
    headings: ['Engine', 'ns a pass', "Times Wirework's time"],
    rows: [
      row(behave!, { atLeast: 20 }),
      ...godot.map((timing, i) => row(timing, i === 0 ? { atLeast: 4 } : undefined)),
      row(ours!),
      row(plain!),
    ],
    notes: godot.length === 0 ? ['Godot was left out: `godot3-server` is not installed.'] : [],
  };
}

function workloadsTable(): Table {
  const rows = OTHER_WORKLOADS.map((workload): Row => {
    const timings = race([wirework(workload), javaScript(workload)], ROUNDS);
    requireSameResult(timings);
    const ratio = timings[0]!.milliseconds / timings[1]!.milliseconds;
    return {
      label: workload.name,
      figures: timings.map((timing) => nanoseconds(timing, workload)),
      ratio,
      goal: { atMost: 25 },
    };
  });
  return { title: 'Against plain JavaScript', headings: ['Workload', 'Wirework, ns', 'JavaScript, ns', 'Ratio'], rows };
}

export function benchInterpreter(): Table[] {
  // A game runs many kinds of graph, so the JIT must not see only the one that is being timed.
  for (const workload of [ARITHMETIC, ...OTHER_WORKLOADS]) wirework(workload).prepare()();
  return [arithmeticTable(), workloadsTable()];
}
