import { ToolElement } from '../tool-element.js';

export class XTotal extends ToolElement {}
