import type { SearchApi } from '../api/search.ts';
import type { EngineParts, HandlersOf } from './handler-types.ts';

export function searchHandlers(parts: EngineParts): HandlersOf<SearchApi> {
  return {};
}
