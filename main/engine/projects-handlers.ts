import type { ProjectsApi } from '../api/projects.ts';
import type { EngineParts, HandlersOf } from './handler-types.ts';

export function projectsHandlers(parts: EngineParts): HandlersOf<ProjectsApi> {
  return {};
}
