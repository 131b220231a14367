import "katex/dist/katex.min.css";
import "./styles/page.css";
import "./styles/controls.css";
import "./styles/panels.css";
import "./styles/steps.css";
import "./styles/notices.css";
import "./styles/touch.css";
import { connect } from "./services/host";
import { startPreview } from "./start";

const host = connect();
startPreview(host, document.body, host.embedded);
