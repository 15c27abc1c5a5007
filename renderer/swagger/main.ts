import '@fontsource-variable/inter';
import 'swagger-ui-dist/swagger-ui.css';
import '#shell/theme/tokens.css';
import './reference.css';
import SwaggerUI from 'swagger-ui-dist/swagger-ui-es-bundle.js';
import { accessibility } from './accessibility.ts';

const version = new URLSearchParams(location.search).get('version') === 'v1.0' ? 'v1.0' : 'v2.0';
document.querySelector(`nav a[href$="${version}"]`)?.setAttribute('aria-current', 'page');

const darkScheme = matchMedia('(prefers-color-scheme: dark)');
const followScheme = (): boolean =>
  document.documentElement.classList.toggle('dark-mode', darkScheme.matches);
darkScheme.addEventListener('change', followScheme);
followScheme();

SwaggerUI({
  domNode: document.querySelector('main'),
  url: `/swagger/${version}/swagger.json`,
  plugins: [accessibility],
  deepLinking: true,
  tryItOutEnabled: true,
  displayRequestDuration: true,
  // By default the page sends the document's address to a service that checks it.
  validatorUrl: null,
});
