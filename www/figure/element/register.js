// Entry point of dist/anchored-packing.js.

import { inWorker, serveJobs } from "../solver/jobs.js";
import { define } from "./element.js";

if (inWorker) serveJobs();
else define();
