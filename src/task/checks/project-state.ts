import { BuildOutput } from './build-output.ts';
import { CheckCache } from './check-cache.ts';
import { ProjectSetup } from './setup.ts';

/** What the project's own commands have done in the work tree. It lasts from one task to the next. */
export interface ProjectState {
  setup: ProjectSetup;
  runs: CheckCache;
  buildOutput: BuildOutput;
}

export function createProjectState(): ProjectState {
  return { setup: new ProjectSetup(), runs: new CheckCache(), buildOutput: new BuildOutput() };
}
