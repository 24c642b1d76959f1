import type { ChoosingApi } from '../api/choosing.ts';
import type { EngineParts, HandlersOf } from './handler-types.ts';

export function choosingHandlers(parts: EngineParts): HandlersOf<ChoosingApi> {
  return {};
}
