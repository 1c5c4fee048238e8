import { buildStruct, memberOperand } from '#runtime/compiler/operands.ts';
import { declareNode, NodeFault, type NodeOffer, type PinSpec } from '#runtime/declare/node.ts';
import { setting } from '#runtime/declare/settings.ts';
import { EXEC_IN, THEN } from '#runtime/declare/simple-nodes.ts';
import type { GraphScope } from '#runtime/symbols/scope.ts';
import { describeType } from '#runtime/types/fit.ts';
import type { StructField, StructType } from '#runtime/types/type.ts';

const category = 'Utilities|Struct';

function findStruct({ symbols }: GraphScope, name: string): StructType {
  const type = symbols.structs.get(name);
  if (type && !type.opaque) return type;
  throw new NodeFault(
    name
      ? `There is no struct named ${name} with fields to use. Restore it, or replace this node.`
      : 'Choose a struct.',
  );
}

function structOffers({ symbols }: GraphScope, verb: string): NodeOffer[] {
  const open = [...symbols.structs.values()].filter((type) => !type.opaque);
  return open.map((type) => ({ title: `${verb} ${describeType(type)}`, with: { struct: type.id } }));
}

function fieldPin(struct: StructType, field: StructField): PinSpec {
  return { ...field, symbol: { kind: 'field', asset: struct.id, name: field.name } };
}

/** Unreal's names for making or breaking the built-in structs. */
function libraryNames(verb: string, suffixes: readonly string[]): string[] {
  return [`K2Node_${verb}Struct`, ...suffixes.map((suffix) => `KismetMathLibrary.${verb}${suffix}`)];
}

const MATH_SUFFIXES = ['Vector', 'Vector2D', 'Vector4', 'Rotator', 'Quat', 'Transform', 'Color'];

export const makeStruct = declareNode('Struct.Make', {
  title: 'Make Struct',
  category,
  description: 'Makes a struct, such as a vector or a transform, from its fields.',
  keywords: 'construct build',
  unreal: libraryNames('Make', [...MATH_SUFFIXES, 'Rot']),
  settings: { struct: setting.struct() },
  shape(settings, scope) {
    const type = findStruct(scope, settings.struct);
    const inputs = type.fields.map((field) => fieldPin(type, field));
    return { title: `Make ${describeType(type)}`, style: 'pure', inputs, outputs: [{ name: 'ReturnValue', type }] };
  },
  offers: (scope) => structOffers(scope, 'Make'),
  lower(code, settings) {
    const type = findStruct(code.scope, settings.struct);
    code.setOutput('ReturnValue', buildStruct(code, type, code.inputs(type.fields.map(({ name }) => name))));
  },
});

export const breakStruct = declareNode('Struct.Break', {
  title: 'Break Struct',
  category,
  description: 'Gives the fields of a struct, such as a vector or a hit result.',
  keywords: 'split fields',
  unreal: [...libraryNames('Break', [...MATH_SUFFIXES, 'Rot']), 'GameplayStatics.BreakHitResult'],
  settings: { struct: setting.struct() },
  shape(settings, scope) {
    const type = findStruct(scope, settings.struct);
    const outputs = type.fields.map((field) => fieldPin(type, field));
    return {
      title: `Break ${describeType(type)}`,
      style: 'pure',
      inputs: [{ name: 'Struct', label: describeType(type), type }],
      outputs,
    };
  },
  offers: (scope) => structOffers(scope, 'Break'),
  lower(code, settings) {
    const struct = code.operand('Struct');
    for (const field of findStruct(code.scope, settings.struct).fields)
      code.setOutput(field.name, memberOperand(code, struct, field));
  },
});

export const setMembers = declareNode('Struct.SetMembers', {
  title: 'Set Members in Struct',
  category,
  description: 'Changes some fields of the struct variable that is wired in. Choose the fields in Details.',
  unreal: 'K2Node_SetFieldsInStruct',
  settings: { struct: setting.struct(), members: setting.fields() },
  shape(settings, scope) {
    const type = findStruct(scope, settings.struct);
    const chosen = type.fields.filter(({ name }) => settings.members.includes(name));
    return {
      title: `Set members in ${describeType(type)}`,
      style: 'function',
      inputs: [
        EXEC_IN,
        { name: 'Struct', label: 'Struct Ref', type, role: 'byRef' },
        ...chosen.map((field) => fieldPin(type, field)),
      ],
      outputs: [THEN, { name: 'StructOut', type }],
    };
  },
  offers: (scope) => structOffers(scope, 'Set members in'),
  lower(code, settings) {
    const type = findStruct(code.scope, settings.struct);
    const struct = code.variable('Struct');
    const given = new Map(
      type.fields.filter(({ name }) => settings.members.includes(name)).map(({ name }) => [name, code.operand(name)]),
    );
    const fields = type.fields.map((field) => {
      const value = given.get(field.name);
      return value ? code.copy(value.load()) : memberOperand(code, struct, field).load();
    });
    const changed = buildStruct(code, type, fields);
    struct.store(changed);
    code.setOutput('StructOut', changed);
    code.goto(THEN.name);
  },
});
