import { openEngine } from '../engine/engine.ts';
import { hostEngine } from '../transport/host.ts';
import { utilityParent } from '../transport/utility.ts';

hostEngine(utilityParent(process.parentPort), () => openEngine({ workspace: process.argv[2] }));
