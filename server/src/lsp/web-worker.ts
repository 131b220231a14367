// The script of every Web Worker of a workspace. Solving and the background share much code, so they are one bundle.

import { portToParent, workerName } from "../runtime/platform/web";
import { serve } from "../runtime/serve";
import { handlers as solving } from "../solve/tasks/handlers";
import { rehearsals } from "../solve/tasks/rehearsals";
import { handlers as background } from "./background/handlers";
import { rehearsals as readings } from "./background/rehearsals";

// An extension host puts words of its own before the name.
if (self.name.endsWith(workerName("background"))) serve(portToParent(), background, readings);
else serve(portToParent(), solving, rehearsals);
