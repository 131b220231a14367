// The script of every worker in an exported page. Solving and the background share much code, so they are one bundle.

import { handlers as background } from "../../server/src/lsp/background/handlers";
import { portToParent, workerName } from "../../server/src/runtime/platform/web";
import { serve } from "../../server/src/runtime/serve";
import { handlers as solving } from "../../server/src/solve/tasks/handlers";
import { rehearsals } from "../../server/src/solve/tasks/rehearsals";

if (self.name === workerName("background")) serve(portToParent(), background);
else serve(portToParent(), solving, rehearsals);
