import { handlers } from "../solve/handlers";
import { rehearsals } from "../solve/rehearsals";
import { serve } from "./serve";

serve(handlers, rehearsals);
