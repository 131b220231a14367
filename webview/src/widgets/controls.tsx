import type { ComponentChildren, VNode } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { Icon, type IconName } from "./icons";

interface ToolProps {
  label: string;
  shortcut?: string;
  icon?: IconName;
  pressed?: boolean;
  onClick(): void;
  children?: ComponentChildren;
}

export function Tool({ label, shortcut, icon, pressed, onClick, children }: ToolProps): VNode {
  const title = shortcut ? `${label} (${shortcut})` : label;
  return (
    <button type="button" class="tool" aria-label={label} title={title} aria-pressed={pressed} onClick={onClick}>
      {icon && <Icon name={icon} />}
      {children}
    </button>
  );
}

/** Closes on Escape, on a click elsewhere, and when one of its buttons is pressed. */
export function Menu(props: { label: string; face: ComponentChildren; children: ComponentChildren }): VNode {
  const ref = useRef<HTMLDetailsElement>(null);
  useEffect(() => {
    const menu = ref.current as HTMLDetailsElement;
    const controller = new AbortController();
    const closeOn = <E extends Event>(source: EventTarget, type: string, test: (event: E) => unknown): void => {
      const listener = (event: Event): void => {
        if (!menu.open || !test(event as E)) return;
        if (menu.contains(document.activeElement)) menu.querySelector("summary")?.focus();
        menu.open = false;
      };
      source.addEventListener(type, listener, controller);
    };
    closeOn(window, "pointerdown", ({ target }) => !menu.contains(target as Node));
    closeOn(window, "blur", () => true);
    closeOn(menu, "keydown", ({ key }: KeyboardEvent) => key === "Escape");
    closeOn(menu, "click", ({ target }) => (target as Element).closest("button"));
    return () => controller.abort();
  }, []);
  return (
    <details class="menu" ref={ref}>
      <summary class="tool" aria-label={props.label} title={props.label}>
        {props.face}
      </summary>
      <div class="popup">{props.children}</div>
    </details>
  );
}

export function Choice(props: { isRadio?: boolean; label: string; checked: boolean; onChange(): void }): VNode {
  const { isRadio, label, ...input } = props;
  return (
    <label class="item">
      <input type={(isRadio ? "radio" : "checkbox") as "checkbox"} aria-label={label} {...input} />
      {label}
    </label>
  );
}

type PointingHandlers = Record<"onPointerEnter" | "onPointerLeave" | "onFocus" | "onBlur", () => void>;

/** Reports when the pointer or the keyboard arrives at an element, and when it leaves. */
export function pointing(report: (isPointed: boolean) => void): PointingHandlers {
  const [arrive, leave] = [() => report(true), () => report(false)];
  return { onPointerEnter: arrive, onFocus: arrive, onPointerLeave: leave, onBlur: leave };
}
