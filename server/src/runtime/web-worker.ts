import { handlers } from "../solve/tasks/handlers";
import { rehearsals } from "../solve/tasks/rehearsals";
import { portToParent } from "./platform/web";
import { serve } from "./serve";

serve(portToParent(), handlers, rehearsals);
