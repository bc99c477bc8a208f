/** Keeps a frame of this site as tall as its page. */
export function fitFrame(frame: HTMLIFrameElement): void {
  const watch = (): void => {
    const page = frame.contentDocument!.documentElement;
    const { ResizeObserver } = frame.contentWindow as typeof window;
    // Deferred by a frame, since the new height may resize the page again.
    const fit = (): number => requestAnimationFrame(() => (frame.height = String(page.offsetHeight + 1)));
    new ResizeObserver(fit).observe(page);
  };
  frame.addEventListener('load', watch);
  if (frame.contentDocument?.readyState === 'complete') watch();
}
