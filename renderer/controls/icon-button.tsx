import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactElement } from 'react';

type Props = { icon: LucideIcon; label: string } & ComponentProps<'button'>;

export function IconButton({ icon: Icon, label, ...rest }: Props): ReactElement {
  return (
    <button type="button" className="icon" aria-label={label} title={label} {...rest}>
      <Icon />
    </button>
  );
}
