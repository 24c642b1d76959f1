import * as v from 'valibot';
import type { ProjectsApi } from './projects.ts';
import { id, type InputsOf, name, source } from './schemas.ts';

export const PROJECTS_INPUTS: InputsOf<ProjectsApi> = {
  grammarFolder: v.object({ grammar: id }),
  settleConflicts: v.object({ grammar: id, keep: v.picklist(['app', 'folder']) }),
  saveGrammarFiles: v.object({ grammar: id, files: v.array(v.object({ name, text: v.string() })) }),
  readTestSuite: v.object({ sources: v.pipe(v.array(source), v.nonEmpty('must hold a file')) }),
};
