export { answer as default } from "../src/jobs/pool/messages.js";
