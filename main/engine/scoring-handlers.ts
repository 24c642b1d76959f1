import type { ScoringApi } from '../api/scoring.ts';
import type { EngineParts, HandlersOf } from './handler-types.ts';

export function scoringHandlers(parts: EngineParts): HandlersOf<ScoringApi> {
  return {};
}
