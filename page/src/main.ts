// The exported page that computes: the preview, with the source beside it and the engine behind it.

import { EMBEDDED_ID } from "../../common/figure/page";
import { unpackPage } from "../../server/src/runtime/page";
import { storedSnapshot } from "../../server/src/runtime/stored";
import { startPreview } from "../../webview/src/start";
import { PageHost } from "./host";
import style from "./page.css";

document.head.append(Object.assign(document.createElement("style"), { textContent: style }));
const data = unpackPage(JSON.parse(document.getElementById(EMBEDDED_ID)?.textContent ?? ""));
const [beside, picture] = ["beside", "picture"].map((className) =>
  document.body.appendChild(Object.assign(document.createElement("div"), { className })),
);
startPreview(new PageHost(data, beside), picture, { ...data, ...storedSnapshot(data) });
