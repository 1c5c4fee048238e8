import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactElement } from 'react';
import { Tooltip } from './Tooltip.tsx';
import './fields.css';

interface ButtonProps extends ComponentProps<'button'> {
  readonly variant?: 'normal' | 'primary' | 'danger' | 'ghost';
  readonly icon?: LucideIcon;
  readonly tooltip?: string;
  readonly shortcut?: string;
}

export function Button(props: ButtonProps): ReactElement {
  const { variant = 'normal', icon: Icon, tooltip, shortcut, className = '', children, ...rest } = props;
  return (
    <Tooltip text={tooltip} shortcut={shortcut}>
      <button type="button" {...rest} className={`button button-${variant} ${className}`}>
        {Icon && <Icon />}
        {children}
      </button>
    </Tooltip>
  );
}

interface IconButtonProps extends Omit<ButtonProps, 'children' | 'tooltip'> {
  readonly icon: LucideIcon;
  /** Its accessible name and its tooltip. */
  readonly label: string;
}

export function IconButton({ label, className = '', ...rest }: IconButtonProps): ReactElement {
  return <Button variant="ghost" {...rest} className={`button-icon ${className}`} aria-label={label} tooltip={label} />;
}
