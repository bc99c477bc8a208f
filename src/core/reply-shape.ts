/** The keys of a dialect that say where its reply holds what. A path may list alternatives, parted by spaces. */
export interface ReplyShape {
  /** Path of the rows in a reply. Empty where the reply is the array. */
  rows?: string;
  /** Path of a row's values within it. */
  values?: string;
  /** Path of the total. */
  total?: string;
  /** The header that ends with the total. */
  totalHeader?: string;
  /** The back end always sends a total, so a reply with none is an error. */
  counts?: boolean;
  /** The back end stops counting here, so this total means "at least so many" and is not shown. */
  maxTotal?: number;
  /** Gives the number of rows that can be reached, where a reply counts more than the back end will send. */
  maxRows?: (reply: unknown) => number | undefined;
  /** Path of the page that the back end sent, counted from 1. */
  page?: string;
  /** Path of the page size that the back end used. */
  size?: string;
  /** Path of a flag, or of the next page's URL, that tells that there is more. */
  next?: string;
  /** Path of the URL of the page before. */
  previous?: string;
  /** Path of a flag that is true on the last page. */
  last?: string;
  /** Path of the next page's cursor. Without it, the cursor is taken from the next page's URL. */
  nextCursor?: string;
  /** Path of the cursor of the page before. */
  prevCursor?: string;
  /** Path of the page that the back end sent, counted from 0. */
  pageIndex?: string;
  /** Path of the related records that the rows point to, as JSON:API has them. */
  included?: string;
  /** The key under which a row holds HTML, as in `title.rendered`. A cell shows its text. */
  htmlKey?: string;
  /** Path of the message of a failure that comes with a status of success. */
  error?: string;
}
