// The page to compare with: React Flow as its guide sets it up, with a memoized node that is plainer than the editor's.
import '@xyflow/react/dist/style.css';
import { Background, Handle, Position, ReactFlow, useEdgesState, useNodesState } from '@xyflow/react';
import type { NodeProps, Viewport } from '@xyflow/react';
import { memo, type ReactElement } from 'react';
import { createRoot } from 'react-dom/client';
import type { PlainGraph } from './plain-graph.ts';

export interface FlowPage {
  showFlow(graph: PlainGraph, viewport: Viewport): void;
}

const PlainNode = memo(function PlainNode({ id, data }: NodeProps<PlainGraph['nodes'][number]>): ReactElement {
  const { title, width, height, headerHeight, pins } = data;
  return (
    <div data-node={id} style={{ width, height, background: '#222', color: '#ddd', font: '12px sans-serif' }}>
      <div style={{ height: headerHeight, background: '#35678f', textAlign: 'center' }}>{title}</div>
      {pins.map(({ id: pin, input, y, label, literal }) => (
        <div key={pin} style={{ position: 'absolute', top: y - 8, [input ? 'left' : 'right']: 0, padding: '0 14px' }}>
          <Handle id={pin} type={input ? 'target' : 'source'} position={input ? Position.Left : Position.Right} />
          {label}
          {literal !== undefined && <input className="nodrag" style={{ width: 40 }} defaultValue={literal} />}
        </div>
      ))}
    </div>
  );
});

const NODE_TYPES = { plain: PlainNode };

function Flow({ graph, viewport }: { readonly graph: PlainGraph; readonly viewport: Viewport }): ReactElement {
  const [nodes, , onNodesChange] = useNodesState(graph.nodes);
  const [edges, , onEdgesChange] = useEdgesState(graph.edges);
  // `minZoom` is the one setting that is changed, since the whole graph must fit.
  return (
    <ReactFlow
      {...{ nodes, edges, onNodesChange, onEdgesChange }}
      nodeTypes={NODE_TYPES}
      defaultViewport={viewport}
      minZoom={0.01}
    >
      <Background />
    </ReactFlow>
  );
}

const page: FlowPage = {
  showFlow: (graph, viewport) =>
    createRoot(document.getElementById('flow')!).render(<Flow graph={graph} viewport={viewport} />),
};
Object.assign(window, page);
