export interface ProjectsApi {}
