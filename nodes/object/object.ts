import { declareNode } from '#runtime/declare/node.ts';
import { bool, classOf, objectOf, string } from '#runtime/declare/pins.ts';
import { setting } from '#runtime/declare/settings.ts';
import { pureNode } from '#runtime/declare/simple-nodes.ts';
import { BOOL, referenceType } from '#runtime/types/type.ts';
import { Op } from '#runtime/vm/opcodes.ts';
import { isValid, type WorldObject } from '#runtime/world/world-object.ts';
import { findClass } from '../members.ts';
import { creationNode } from './creation.ts';

const [object, anyClass] = [objectOf('Object'), classOf('Object')];
const category = 'Utilities|Object';

export const self = declareNode('Object.Self', {
  category: 'Variables',
  description: 'The object that this graph belongs to.',
  keywords: 'this get a reference to',
  unreal: 'K2Node_Self',
  shape: (_, scope) => ({
    style: 'variable',
    inputs: [],
    outputs: [{ name: 'ReturnValue', label: 'Self', type: referenceType('object', scope.self) }],
    error:
      scope.self.kind === 'function-library'
        ? 'A function library has no Self. Pass the object in as an input.'
        : undefined,
  }),
  offers: (scope) => (scope.self.kind === 'function-library' ? [] : [{}]),
  lower: (code) => code.setOutput('ReturnValue', code.self()),
});

export const isValidObject = pureNode('Object.IsValid', {
  category,
  description: 'Whether an object reference is neither None nor destroyed.',
  keywords: 'null none',
  unreal: 'KismetSystemLibrary.IsValid',
  inputs: [object('Object')],
  output: bool(),
  op: Op.IsValid,
});

export const getClass = pureNode('Object.GetClass', {
  category,
  description: "Gives an object's class, or None for None.",
  unreal: 'GameplayStatics.GetObjectClass',
  inputs: [object('Object')],
  output: anyClass(),
  run: (target) => target?.class.name ?? null,
});

export const getDisplayName = pureNode('Object.GetDisplayName', {
  category,
  description: "Gives an object's name, or an empty string for None.",
  keywords: 'object name',
  unreal: ['KismetSystemLibrary.GetDisplayName', 'KismetSystemLibrary.GetObjectName'],
  inputs: [object('Object')],
  output: string(),
  run: (target) => target?.name ?? '',
});

export const getOuter = pureNode('Object.GetOuter', {
  title: 'Get Outer Object',
  category,
  description: 'Gives the object that another was made for or is a part of.',
  unreal: 'KismetSystemLibrary.GetOuterObject',
  inputs: [object('Object')],
  output: object(),
  run: (target) => target?.owner ?? null,
});

export const implementsInterface = declareNode('Object.DoesImplementInterface', {
  category,
  description: "Whether an object's class has an interface.",
  unreal: 'KismetSystemLibrary.DoesImplementInterface',
  settings: { class: setting.symbol() },
  shape: (settings, scope) => ({
    subtitle: findClass(scope, settings.class).name,
    style: 'pure',
    inputs: [object('TestObject')],
    outputs: [bool()],
  }),
  offers: ({ symbols }) =>
    [...symbols.classes.values()]
      .filter(({ kind }) => kind === 'interface')
      .map(({ name }) => ({ title: `Does Implement Interface ${name}`, with: { class: name } })),
  lower(code, settings) {
    const test = (target: WorldObject | null): boolean => isValid(target) && target.isA(settings.class);
    code.setOutput('ReturnValue', code.native(test, [code.input('TestObject')], BOOL));
  },
});

export const isValidClass = pureNode('Class.IsValid', {
  title: 'Is Valid Class',
  category,
  description: 'Whether a class reference is not None.',
  unreal: 'KismetSystemLibrary.IsValidClass',
  inputs: [anyClass('Class')],
  output: bool(),
  run: (name) => name !== null,
});

export const isChildOf = pureNode('Class.IsChildOf', {
  title: 'Class Is Child Of',
  category,
  description: 'Whether Test Class is Parent Class or descends from it.',
  unreal: 'KismetMathLibrary.ClassIsChildOf',
  inputs: [anyClass('TestClass'), anyClass('ParentClass')],
  output: bool(),
  run: (test, parent, call) =>
    test !== null && parent !== null && call.world.classNamed(test).info.ancestry.has(parent),
});

export const construct = creationNode('Object.Construct', {
  title: 'Construct Object from Class',
  category,
  description:
    'Makes a plain object, or a panel or a control for Add Child. Actors and user widgets have their own nodes.',
  keywords: 'new create',
  unreal: 'K2Node_GenericCreateObject',
  base: 'Object',
  except: ['Actor', 'ActorComponent', 'UserWidget', 'WidgetAnimation'],
  inputs: [object('Outer', undefined, { tooltip: 'What it is made for. Self when left empty.' })],
  titleFor: (name) => `Construct ${name}`,
  create(className, exposed, outer, call) {
    const made = call.world.create(className, { owner: outer ?? call.self });
    made.assign(exposed);
    return made;
  },
});
