import { createContext } from "preact";
import { useContext } from "preact/hooks";
import type { Display } from "../picture/display";
import type { Store } from "../state/store";
import type { Host } from "./host";

/** What a panel may act on. It reads the state from its properties alone. */
export interface Services {
  store: Store;
  host: Host;
  display: Display;
}

/** The event on the window that hands the services to any other script of the page. */
export const STARTED = "curvescope-started";

export const ServicesContext = createContext<Services | undefined>(undefined);

export const useServices = (): Services => useContext(ServicesContext) as Services;
