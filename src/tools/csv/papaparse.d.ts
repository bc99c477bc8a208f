// Its published types would bring Node's globals into src/. What is used of it is typed in papa.ts.
declare module 'papaparse';
