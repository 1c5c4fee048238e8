import { Spline } from 'lucide-react';
import type { ReactElement } from 'react';
import { EmptyState } from '../controls/EmptyState.tsx';

export default function CurveAssetEditor({ asset }: { readonly asset: string }): ReactElement {
  return (
    <EmptyState icon={Spline} title={asset}>
      Its keys are in its file.
    </EmptyState>
  );
}
