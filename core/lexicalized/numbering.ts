// Released from this module.
export { Numbering } from '../numbering.ts';
