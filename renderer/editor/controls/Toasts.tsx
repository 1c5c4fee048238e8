import { CircleAlert, CircleCheck, Info, X } from 'lucide-react';
import { Toast } from 'radix-ui';
import type { ReactElement } from 'react';
import { dismissToast, useToasts } from '../state/toasts.ts';
import './popups.css';

const ICONS = { info: Info, success: CircleCheck, error: CircleAlert };

export function Toasts(): ReactElement {
  const toasts = useToasts((state) => state.toasts);
  return (
    <Toast.Provider>
      {toasts.map(({ id, message, tone }) => {
        const Icon = ICONS[tone];
        return (
          <Toast.Root
            key={id}
            className="popup toast"
            duration={tone === 'error' ? 9000 : 3500}
            onOpenChange={() => dismissToast(id)}
          >
            <Icon className={`tone-${tone}`} />
            <Toast.Description className="spacer">{message}</Toast.Description>
            <Toast.Close className="button button-ghost button-icon" aria-label="Dismiss">
              <X />
            </Toast.Close>
          </Toast.Root>
        );
      })}
      <Toast.Viewport className="toasts" label="Notifications" />
    </Toast.Provider>
  );
}
