import type { ComponentChildren, VNode } from "preact";
import { useServices } from "../services/context";

/** A heading that shows or hides what is under it. The choice is kept under its title. */
export function Fold(props: { title: string; size?: number; open: boolean; children: ComponentChildren }): VNode {
  const { store } = useServices();
  const { title, size = 0, open, children } = props;
  const fold = (event: Event): void => {
    event.preventDefault();
    store.update((state) => ({ ...state, folds: { ...state.folds, [title]: !open } }));
  };
  return (
    <details class="section" open={open}>
      {/* biome-ignore lint/a11y/noStaticElementInteractions: a summary is a button. */}
      <summary aria-label={title} onClick={fold}>
        {title}
        {size > 1 && <span class="quiet"> {size}</span>}
      </summary>
      {open && children}
    </details>
  );
}
