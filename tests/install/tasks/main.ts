import { runForms } from "./forms.ts";

Promise.all([0, 2].map(runForms)).then((reports) => console.log(JSON.stringify(reports)));
