import './theme/theme.css';
import { mount } from 'svelte';
import App from './shell/App.svelte';
import { startRouting } from './state/route.svelte.ts';

mount(App, { target: document.body });
void startRouting();
