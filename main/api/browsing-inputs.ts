import * as v from 'valibot';
import type { BrowsingApi } from './browsing.ts';
import { id, type InputsOf, name, whole } from './schemas.ts';

const sentence = { grammar: id, text: v.string(), input: v.picklist(['text', 'tokens']) };
const edges = v.array(v.nullable(id));

export const BROWSING_INPUTS: InputsOf<BrowsingApi> = {
  unifyTyped: v.object({ grammar: id, a: v.string(), b: v.string() }),
  typeNames: v.object({ grammar: id }),
  typeDetail: v.object({ grammar: id, type: name }),
  typeGraph: v.object({ grammar: id, type: name, page: whole(0) }),
  chartEdges: v.object(sentence),
  chartEdge: v.object({ ...sentence, edge: id }),
  tryRule: v.object({ ...sentence, rule: name, edges }),
  tryAllRules: v.object({ ...sentence, edges }),
};
