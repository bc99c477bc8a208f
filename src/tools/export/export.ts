import { ToolElement } from '../tool-element.js';

export class XExport extends ToolElement {}
