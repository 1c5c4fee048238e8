// The compiler expands these itself: see their `role`.
import { declareNode, type NodeOffer, type PinSpec } from '#runtime/declare/node.ts';
import { setting } from '#runtime/declare/settings.ts';
import { labelOf } from '#runtime/project/names.ts';
import { isA, type ClassInfo, type ParameterInfo } from '#runtime/symbols/members.ts';
import type { GraphScope } from '#runtime/symbols/scope.ts';
import { findClass, findMember, ownerSetting, parameterPin } from '../members.ts';

function outsideMacroFault({ kind }: GraphScope): string | undefined {
  return kind === 'macro' || kind === 'collapsed'
    ? undefined
    : 'Only a macro or a collapsed graph has this node. Delete it.';
}

const innerPin = (parameter: ParameterInfo): PinSpec => ({ ...parameterPin(parameter), advanced: false });

export const macroInputs = declareNode('Macro.Inputs', {
  title: 'Inputs',
  description: 'Where execution and data enter a macro or a collapsed graph.',
  unreal: 'K2Node_Tunnel',
  role: 'macro-inputs',
  shape: (_, scope) => ({
    style: 'macro',
    inputs: [],
    outputs: scope.inputs.map(innerPin),
    error: outsideMacroFault(scope),
  }),
  offers: () => [],
});

export const macroOutputs = declareNode('Macro.Outputs', {
  title: 'Outputs',
  description: 'Where execution and data leave a macro or a collapsed graph.',
  unreal: 'K2Node_Tunnel',
  role: 'macro-outputs',
  shape: (_, scope) => ({
    style: 'macro',
    inputs: scope.outputs.map(innerPin),
    outputs: [],
    error: outsideMacroFault(scope),
  }),
  offers: () => [],
});

function canUse(holder: ClassInfo, { owner, self }: GraphScope): boolean {
  return holder === owner || (holder.kind === 'macro-library' && isA(self, holder.parent!.name));
}

function* macroOffers(scope: GraphScope): Generator<NodeOffer> {
  for (const holder of scope.symbols.classes.values()) {
    for (const { name, spec, collapsed } of canUse(holder, scope) ? holder.macros.values() : []) {
      if (collapsed || (holder === scope.owner && name === scope.root.graph)) continue;
      const settings = holder === scope.owner ? { macro: name } : { macro: name, class: holder.name };
      yield {
        title: labelOf(name),
        category: spec.category ?? 'Macros',
        keywords: `${name} ${spec.keywords ?? ''}`,
        with: settings as NodeOffer['with'],
      };
    }
  }
}

export const macroInstance = declareNode('Macro.Instance', {
  title: 'Macro',
  description: "Stands for a copy of a macro's or a collapsed graph's nodes. Each use has its own state.",
  unreal: ['K2Node_MacroInstance', 'K2Node_Composite'],
  role: 'macro-instance',
  settings: { macro: setting.symbol(), class: ownerSetting },
  shape(settings, scope) {
    const holder = settings.class === '' ? scope.owner : findClass(scope, settings.class);
    const { name, spec, collapsed, inputs, outputs, symbol } = findMember(
      holder.macros,
      holder,
      'macro',
      settings.macro,
    );
    const misplaced = collapsed && (holder !== scope.owner || spec.parent !== scope.graph);
    return {
      title: labelOf(name),
      subtitle: collapsed ? 'Collapsed Graph' : undefined,
      tooltip: spec.tooltip,
      style: spec.compactTitle ? 'compact' : 'flow',
      symbol: spec.compactTitle,
      inputs: inputs.map((input) => ({ ...parameterPin(input), role: input.spec.byRef ? 'byRef' : undefined })),
      outputs: outputs.map(parameterPin),
      uses: { macro: symbol },
      warning: spec.deprecated === undefined ? undefined : `${name} is deprecated. ${spec.deprecated}`.trim(),
      error: misplaced
        ? `The collapsed graph ${name} belongs to another graph. Delete this node.`
        : canUse(holder, scope)
          ? undefined
          : `${scope.owner.name} cannot use the macros of ${holder.name}. Move the macro to a macro library for this class.`,
    };
  },
  offers: macroOffers,
});
