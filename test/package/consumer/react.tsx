import type { AppButtonTo } from 'app-buttons';
import type {} from 'app-buttons/react';
import { useRef } from 'react';

export function Remove() {
  const ref = useRef<AppButtonTo>(null);
  return (
    <>
      <app-button-to
        ref={ref}
        action="/a"
        method="delete"
        params={{ id: 1 }}
        aria-label="Remove"
        onClick={(event) => event.currentTarget.busy}
      />
      <app-button form="f" toggle onapp-toggle={(event) => event.detail.pressed} />
      <app-button value={7} label={null} download autoFocus aria-expanded />
      {/* @ts-expect-error: not a size */}
      <app-button size="huge" />
    </>
  );
}
