/** `npm start`: projects the synthetic sample, and scores the methods on its last census. */
import { describeProjection } from "../src/cli/commands/project.js";
import { describeValidation } from "../src/cli/commands/validate.js";
import { project } from "../src/jobs/project.js";
import { validate } from "../src/jobs/validate.js";
import { speaker } from "../src/messages/message.js";

const SAMPLE = "data-samples/mesh";
const inputs = (...years: number[]): { mesh: string[]; boundaries: string[]; municipal: string[] } => ({
  mesh: years.map((year) => `${year}=${SAMPLE}/${year}`),
  boundaries: [`${SAMPLE}/N03-synthetic.zip`],
  municipal: [`${SAMPLE}/municipal-synthetic.csv`],
});

const out = ["csv", "geojson", "meshpop"].map((extension) => `out/synthetic-sample.${extension}`);
console.log(`Projection of the SYNTHETIC sample

${describeProjection(await project({ ...inputs(2000, 2005), out, force: true }), speaker("en"))}

Validation on the SYNTHETIC sample. Its people are made up, so these figures say nothing about accuracy.

${describeValidation(await validate(inputs(1995, 2000, 2005)))}

docs/accuracy.md has the figures for real censuses. To see the map: npx meshpop view ${out[2]}`);
