import { handlers } from "../solve/tasks/handlers";
import { rehearsals } from "../solve/tasks/rehearsals";
import { serve } from "./serve";

serve(handlers, rehearsals);
