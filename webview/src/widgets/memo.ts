import { h, type VNode } from "preact";
import { useMemo } from "preact/hooks";

/** A component that is rendered again only when one of its properties is another object. Its caller gives all of them. */
export function memo<Props extends object>(component: (props: Props) => VNode | null): (props: Props) => VNode {
  return (props) => useMemo(() => h(component, props) as VNode, Object.values(props));
}
