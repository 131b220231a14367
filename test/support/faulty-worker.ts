// Stands in for the real worker, and reads the line `x = n` as one of ORDERS.

import { randomUUID } from "node:crypto";
import { threadId } from "node:worker_threads";
import { named } from "../../common/notation";
import type { Problem } from "../../server/src/problem";
import { portToParent } from "../../server/src/runtime/platform/node";
import { serve } from "../../server/src/runtime/serve";
import type { Stage } from "../../server/src/solve/solver";
import type { Handlers } from "../../server/src/solve/tasks/tasks";
import { ORDERS } from "./orders";

const sleep = (ms: number) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
const overflow = (depth: number): number => overflow(depth + 1) + 1;

function orderOf(problem: Problem): number {
  if (problem.kind === "parametric") return 0;
  const equation = problem.kind === "surface" ? problem.equation : problem.equations[0];
  return Math.abs(Number(equation[0][0][0]));
}

/** The order comes back as the number of components, and the thread and the run as coordinates. */
function stage(order: number): Stage {
  const topology = { components: order, boundedComponents: 0, ends: 0, isolatedPoints: 0, cycles: 0 };
  const position = { birational: { xy: true, xz: true }, coordinates: [`${threadId}`, randomUUID()].map(named) };
  if (order >= ORDERS.bulky && order < ORDERS.bulky + 1000) position.coordinates.push(named("x".repeat(2 ** 22)));
  const findings = [{ code: "order", severity: "information", message: `${order}` } as const];
  return { facts: { kind: "plane-curve", topology, position }, findings };
}

const handlers: Partial<Handlers> = {
  *solve({ problem }) {
    const order = orderOf(problem);
    if (order === ORDERS.throw) throw new Error("a fault on purpose");
    if (order === ORDERS.exit) process.exit(3);
    if (order === ORDERS.overflow) overflow(0);
    if (order === ORDERS.fillHeap) for (const hoard = [0.5]; ; ) hoard.push(1.5);
    if (order === ORDERS.fillBuffers) for (const hoard = []; ; ) hoard.push(new Uint8Array(2 ** 24).fill(1));
    if (order === ORDERS.spin) for (;;);
    if (order === ORDERS.hangLater) yield stage(order);
    if (order === ORDERS.hangInExtras) yield { ...stage(order), isComplete: true };
    if ([ORDERS.hang, ORDERS.hangLater, ORDERS.hangInExtras].some((hang) => hang === order))
      sleep(Number.POSITIVE_INFINITY);
    if (order > ORDERS.sleep) sleep(order - ORDERS.sleep);
    yield stage(order);
  },
  *samples() {
    sleep(Number.POSITIVE_INFINITY);
    yield { paths: [], vertices: [] };
  },
};

serve(portToParent(), handlers);
