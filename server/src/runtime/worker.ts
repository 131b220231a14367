import { handlers } from "../solve/tasks/handlers";
import { rehearsals } from "../solve/tasks/rehearsals";
import { portToParent } from "./platform/node";
import { serve } from "./serve";

serve(portToParent(), handlers, rehearsals);
