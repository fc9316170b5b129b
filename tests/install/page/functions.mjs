// A page that has no worker file at all.
import { runForms } from "./forms.mjs";
import { report } from "./report.mjs";

report(() => Promise.all([0, 2].map(runForms)));
