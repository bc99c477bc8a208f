import { ToolElement } from '../tool-element.js';

export class XSelection extends ToolElement {}
