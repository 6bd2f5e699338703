export { answer as default } from "./replies.js";
