import { portToParent } from "../../runtime/platform/web";
import { serve } from "../../runtime/serve";
import { handlers } from "./handlers";

serve(portToParent(), handlers);
