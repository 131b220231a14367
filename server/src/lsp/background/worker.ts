import { portToParent } from "../../runtime/platform/node";
import { serve } from "../../runtime/serve";
import { handlers } from "./handlers";
import { rehearsals } from "./rehearsals";

serve(portToParent(), handlers, rehearsals);
