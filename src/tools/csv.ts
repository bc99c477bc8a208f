// CSV and TSV files in `<x-table src>`.
import { addFileReader } from '../sources/file/readers.js';
import '../table/file.js';
import { readCsv } from './csv/read-csv.js';

addFileReader('csv', readCsv);
