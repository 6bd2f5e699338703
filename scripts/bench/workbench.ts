/** The benchmark's inputs, and the Python baseline where it is at hand. */
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { packageFile } from "../../src/package.js";
import { writeSyntheticNation } from "../synthetic/nation.js";

const BASELINE_PACKAGES = ["python=3.12", "geopandas", "pyogrio", "scipy", "pyarrow", "gdal"];

export const sharedFile = (path: string): string => packageFile(`../shared/${path}`);

export class Workbench {
  /** Undefined where there is no baseline to race. */
  readonly python?: string;

  constructor(
    private readonly folder: string,
    readonly runs: number,
    python?: string,
    /** Another built clone of meshpop, such as the last release, to time beside this one. */
    readonly against?: string,
  ) {
    mkdirSync(folder, { recursive: true });
    if (existsSync(sharedFile("baseline/baseline.py"))) this.python = python ?? this.findPython();
  }

  file(name: string): string {
    return join(this.folder, name);
  }

  baseline(...args: string[]): string[] {
    return [this.python ?? "python3", sharedFile("baseline/baseline.py"), ...args];
  }

  /** The flags for a synthetic nation. */
  nation(metres = 500): string[] {
    return Object.entries(this.nationOptions(metres)).flatMap(([flag, paths]) =>
      paths.flatMap((path) => [`--${flag}`, path]),
    );
  }

  /** The same as library options. The files are made on first use. */
  nationOptions(metres = 500): Record<string, string[]> {
    const folder = this.file(`${this.python ? "japan" : "lattice"}-${metres}m`);
    if (!existsSync(folder)) {
      console.log(`  Making the synthetic input at ${metres} m…`);
      const draft = `${folder}.part`;
      rmSync(draft, { recursive: true, force: true });
      if (this.python)
        execFileSync(this.python, ["-B", sharedFile("baseline/make_national.py"), draft, "--metres", String(metres)]);
      else writeSyntheticNation(draft, 1000 / metres);
      renameSync(draft, folder);
    }
    const mesh = [2015, 2020].map((year) => `${year}=${join(folder, String(year))}`);
    return { mesh, boundaries: [join(folder, "N03.shp")], municipal: [join(folder, "municipal.csv")] };
  }

  private findPython(): string | undefined {
    const environment = this.file("python");
    const own = join(environment, "bin", "python");
    const works = (python: string): boolean =>
      spawnSync(python, ["-c", "import geopandas, pyogrio, scipy, pyarrow"]).status === 0;
    const found = [own, "python3"].find(works);
    if (found) return found;
    spawnSync("micromamba", ["create", "-y", "-q", "-p", environment, "-c", "conda-forge", ...BASELINE_PACKAGES], {
      stdio: "inherit",
    });
    return [own].find(works);
  }
}
