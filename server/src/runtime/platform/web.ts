import type { Platform, Port, WorkerScript } from "./platform";

type Endpoint = Pick<MessagePort, "postMessage"> & Pick<EventTarget, "addEventListener">;

const portOf = (endpoint: Endpoint): Port => ({
  post: (message) => endpoint.postMessage(message),
  listen: (listener) => endpoint.addEventListener("message", (event) => listener((event as MessageEvent).data)),
});

export const workerName = (script: WorkerScript): string => `Curvescope ${script}`;

/** `sourceOf` gives the text of a classic script, so nothing is fetched. A page cannot measure its memory. */
export function webPlatform(sourceOf: (script: WorkerScript) => string): Platform {
  const addresses: Partial<Record<WorkerScript, string>> = {};
  return {
    processors: navigator.hardwareConcurrency || 2,
    startWorker(script, onCrash) {
      addresses[script] ??= URL.createObjectURL(new Blob([sourceOf(script)], { type: "text/javascript" }));
      const worker = new Worker(addresses[script], { name: workerName(script) });
      worker.addEventListener("error", (event) => {
        event.preventDefault();
        onCrash(event.message || "the browser could not start a worker");
      });
      return { ...portOf(worker), terminate: async () => worker.terminate() };
    },
  };
}

/** A worker's end of its connection. */
export const portToParent = (): Port => portOf(self as unknown as Endpoint);
