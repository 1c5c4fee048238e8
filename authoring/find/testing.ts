// A small project in which one of everything is used, for the tests of finding.
import {
  beginPlay,
  blueprint,
  call,
  functionGraph,
  get,
  macroGraph,
  node,
  print,
  testProject,
} from '#nodes/testing.ts';
import type { Project } from '#runtime/project/schema.ts';

/** In BP_Test's event graph, `n0` is BeginPlay and `n1` is the Custom Event `Ring`. */
export function doorProject(): Project {
  const collapsed = macroGraph({ inputs: [{ name: 'In', type: 'exec' }] }, (inputs) => inputs.on('In', call('Ring')));
  return testProject(
    blueprint(
      {
        variables: [
          { name: 'Speed', type: 'float', default: 2.5 },
          { name: 'Key', type: 'S_Key' },
        ],
        components: [{ name: 'Hinge', type: 'SceneComponent' }],
        graphs: {
          Open: functionGraph({ inputs: [{ name: 'Angle', type: 'float' }] }, (entry) => [
            print(entry.out('Angle')),
            print(get('Speed')),
          ]),
          Setup: { ...collapsed, kind: 'collapsed', parent: 'EventGraph' },
        },
      },
      beginPlay(
        call('Open', { Angle: 90 }),
        node('Function.Call', { Target: node('Object.Self') }, { function: 'Use', class: 'I_Usable' }),
        node('Macro.Instance', {}, { macro: 'Setup' }),
      ),
      node('Event.Custom', {}, { name: 'Ring' }).on('Then', print('ding dong')),
      node('Struct.Break', { Struct: get('Key') }, { struct: 'S_Key' }),
      node('Object.Cast', {}, { class: 'BP_Lever' }),
      get('Speed'),
      get('Hinge'),
    ),
    {
      S_Key: { kind: 'struct', fields: [{ name: 'Teeth', type: 'int' }] },
      I_Usable: { kind: 'interface', functions: [{ name: 'Use' }] },
      BP_Lever: blueprint(
        { interfaces: ['I_Usable'] },
        node('Event.Override', {}, { function: 'Use' }).on('Then', print('dong')),
      ),
    },
  );
}
