export interface BrowsingApi {}
