import { launch } from '../support/browser.js';
import { testHydration } from './hydrating.js';
import { setUpProject } from './project.js';

const project = setUpProject('next');
const browser = await launch();
const paths = ['/', '/from-api', '/markup', '/rows'];

// Only in development does React report an attribute that differs.
testHydration('Next in development', { browser, paths, start: () => project.serve('dev') });

testHydration('Next in production', {
  browser,
  paths,
  start() {
    project.run('build');
    return project.serve('start');
  },
});
