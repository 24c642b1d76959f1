import type { ExperimentsApi } from '../api/experiments.ts';
import type { EngineParts, HandlersOf } from './handler-types.ts';

export function experimentsHandlers(parts: EngineParts): HandlersOf<ExperimentsApi> {
  return {};
}
