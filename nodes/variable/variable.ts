import { declareNode } from '#runtime/declare/node.ts';
import { byRef, exec, wildcard } from '#runtime/declare/pins.ts';
import { EXEC_IN, THEN } from '#runtime/declare/simple-nodes.ts';
import { labelOf } from '#runtime/project/names.ts';
import { BOOL } from '#runtime/types/type.ts';
import { Op } from '#runtime/vm/opcodes.ts';
import {
  accessFault,
  findVariable,
  targetPins,
  valuePin,
  variableOffers,
  variableOperand,
  variableSettings,
  variableStorage,
} from './resolve.ts';

export const getVariable = declareNode('Variable.Get', {
  category: 'Variables',
  description: 'Reads a variable, a component or a placed actor.',
  unreal: ['K2Node_VariableGet', 'K2Node_Literal'],
  settings: variableSettings,
  shape(settings, scope) {
    const variable = findVariable(settings, scope);
    return {
      title: variable.name,
      tooltip: variable.spec.tooltip,
      style: 'variable',
      inputs: targetPins(settings, scope),
      outputs: [valuePin(variable)],
      uses: { variable: variable.symbol },
      error: accessFault(variable, scope, false),
    };
  },
  offers: (scope) => variableOffers(scope, 'Get', () => true),
  lower: (code, settings) => code.setOutput('Value', variableOperand(code, settings)),
});

export const setVariable = declareNode('Variable.Set', {
  category: 'Variables',
  description: 'Writes a variable. Its output reads the variable, as a Get does.',
  unreal: 'K2Node_VariableSet',
  settings: variableSettings,
  shape(settings, scope) {
    const variable = findVariable(settings, scope);
    return {
      title: `Set ${labelOf(variable.name)}`,
      tooltip: variable.spec.tooltip,
      style: 'function',
      inputs: [EXEC_IN, valuePin(variable), ...targetPins(settings, scope)],
      outputs: [THEN, { ...valuePin(variable), label: '' }],
      uses: { variable: variable.symbol },
      error: accessFault(variable, scope, true),
    };
  },
  offers: (scope) => variableOffers(scope, 'Set', () => true),
  lower(code, settings) {
    const value = code.operand('Value');
    variableStorage(code, settings).store(code.copy(value.load()));
    code.goto('Then');
  },
  computed: { Value: { reads: ['Target'], give: variableOperand } },
});

export const validatedGet = declareNode('Variable.ValidatedGet', {
  category: 'Variables',
  description: 'Reads an object variable, and branches on whether it is valid.',
  unreal: 'K2Node_VariableGet',
  settings: variableSettings,
  shape(settings, scope) {
    const variable = findVariable(settings, scope);
    const isObject = variable.type.kind === 'object' || variable.type.kind === 'unknown';
    return {
      title: `Get ${labelOf(variable.name)}`,
      subtitle: 'Validated',
      style: 'pure',
      inputs: [EXEC_IN, ...targetPins(settings, scope)],
      outputs: [exec('IsValid'), exec('IsNotValid'), valuePin(variable)],
      uses: { variable: variable.symbol },
      error: isObject
        ? accessFault(variable, scope, false)
        : `${variable.name} is not an object reference. Use a plain Get.`,
    };
  },
  offers: (scope) => variableOffers(scope, 'Validated Get', ({ type }) => type.kind === 'object'),
  lower(code, settings) {
    const object = variableOperand(code, settings).load();
    code.setOutput('Value', object);
    code.if(code.op(Op.IsValid, BOOL, object), () => code.goto('IsValid'));
    code.goto('IsNotValid');
  },
});

export const setByReference = declareNode('Variable.SetByRef', {
  title: 'Set By-Ref Var',
  category: 'Variables',
  description: 'Writes whichever variable is wired to Target.',
  keywords: 'assign reference',
  unreal: ['K2Node_VariableSetRef', 'K2Node_AssignmentStatement'],
  shape: () => ({
    style: 'function',
    inputs: [EXEC_IN, byRef(wildcard('Target')), wildcard('Value')],
    outputs: [THEN],
  }),
  lower(code) {
    const variable = code.variable('Target');
    variable.store(code.copy(code.input('Value')));
    code.goto('Then');
  },
});
