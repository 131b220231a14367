import { connect } from "./services/host";
import { startPreview } from "./start";

const host = connect();
startPreview(host, document.body, host.embedded);
