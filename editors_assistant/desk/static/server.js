// Requests to the desk's own server. Addresses are relative, so each carries the token.

import { warn } from "./dom.js";

const STOPPED =
  "The desk has stopped, so nothing more can be decided on this page. All that you decided " +
  "is saved. Start “ea desk” again, and go on in the page that it opens.";

export async function request(method, path, { query = {}, body } = {}) {
  const sent = body === undefined || body instanceof Blob ? body : JSON.stringify(body);
  const response = await fetch(`${path}?${new URLSearchParams(query)}`, {
    method,
    body: sent,
  }).catch(() => null);
  // A desk that was started again on the same port has another token.
  const hasStopped = !response || response.status === 403;
  warn("stopped", hasStopped ? STOPPED : null);
  if (hasStopped) throw Object.assign(new Error(STOPPED), { isShown: true });
  if (!response.ok) {
    const { error } = await response.json().catch(() => ({ error: response.statusText }));
    throw Object.assign(new Error(error), { status: response.status });
  }
  return response;
}

export const get = async (path, query) => (await request("GET", path, { query })).json();

export const post = async (path, body, query) =>
  (await request("POST", path, { body, query })).json();
