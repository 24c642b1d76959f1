import type { InputsOf } from './schemas.ts';
import type { ProjectsApi } from './projects.ts';

export const PROJECTS_INPUTS: InputsOf<ProjectsApi> = {};
