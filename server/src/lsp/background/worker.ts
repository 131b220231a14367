import { portToParent } from "../../runtime/platform/node";
import { serve } from "../../runtime/serve";
import { handlers } from "./handlers";

serve(portToParent(), handlers);
