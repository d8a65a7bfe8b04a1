import { randomUUID } from "node:crypto";

/**
 * The page of a preview's panel, which frames the report. A frame there can open no window, so one
 * of this name hands each clicked link up, and the page passes it on to the extension.
 */
export function framing(address: URL): string {
  const nonce = randomUUID();
  return `<!DOCTYPE html>
<meta http-equiv="Content-Security-Policy"
      content="default-src 'none'; frame-src ${address.origin}; style-src 'unsafe-inline';
               script-src 'nonce-${nonce}'">
<iframe src="${address.href}" name="mdw-preview" title="Report"
        style="position: fixed; inset: 0; width: 100%; height: 100%; border: 0; background: white">
</iframe>
<script nonce="${nonce}">
  const editor = acquireVsCodeApi();
  addEventListener("message", (event) => {
    if (event.origin === "${address.origin}") editor.postMessage(event.data);
  });
</script>`;
}

/** The address in a message from that page, if it is of a kind that a report links to. */
export function clickedLink(message: unknown): string | undefined {
  const link = (message as { link?: unknown } | null | undefined)?.link;
  return typeof link === "string" && /^(https?|mailto):/i.test(link) ? link : undefined;
}
