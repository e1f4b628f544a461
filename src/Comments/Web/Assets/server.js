import { find } from "./dom.js";

/**
 * @typedef {object} Answer
 * @property {boolean} ok
 * @property {number} status 0 when no answer came.
 * @property {string} message Why not.
 * @property {number} [id]
 * @property {number} [threadId]
 * @property {string | null} [address] For a new thread, that of the list which has it.
 * @property {HTMLElement} [list] The list as it is now, or one with just the changed thread.
 * @property {number[] | null} [refused] Of several threads, those that were not changed.
 * @property {string | null} [notice]
 * @property {boolean} [keyIsSpent]
 * @property {{body: string, version: number} | null} [current] What is saved, after an edit conflict.
 * @property {{user: string, token: string} | null} [fresh] A new antiforgery token.
 */

/** @typedef {{files: File[], onProgress: (part: number) => void}} Upload */

const TIMEOUT = 30_000;

/** @type {Record<number, string>} For answers that come from the host or a proxy, with no message of the module's. */
const REASONS = {
  400: "The server refused the request. Reload the page, then try again.",
  401: "You are signed out. Sign in, then try again.",
  403: "You are not allowed to do this.",
  404: "This does not exist, or you do not have access to it.",
  413: "That is more than the server accepts. Shorten it or split it.",
  429: "That was too many requests. Wait a minute, then try again.",
};

/**
 * The last header keeps a request that nobody asked for from prolonging the sign-in.
 * @param {boolean} [isUnasked]
 */
const headersFor = (isUnasked) => ({
  "X-Requested-With": "XMLHttpRequest",
  ...(isUnasked && { "X-Comments-Poll": "true" }),
});

/**
 * Why a page could not be fetched.
 * @param {unknown} failure
 */
export function reasonFor(failure) {
  return (failure instanceof Error && REASONS[Number(failure.cause)]) || "Check your connection, then try again.";
}

/**
 * @param {string | URL} url
 * @param {RequestInit} [init]
 * @param {boolean} [isUnasked]
 */
export function request(url, init, isUnasked) {
  const signal = AbortSignal.timeout(TIMEOUT);
  return fetch(url, { headers: headersFor(isUnasked), redirect: "manual", signal, ...init });
}

/**
 * Sends a request whose answer may be HTML. Only XMLHttpRequest parses that without a Trusted Types policy, and only it tells
 * of an upload's progress. An upload may take any time, as long as it keeps moving.
 * @param {string} url
 * @param {object} how
 * @param {URLSearchParams | FormData} [how.body]
 * @param {(part: number) => void} [how.onProgress]
 * @param {boolean} [how.isUnasked]
 * @returns {Promise<{status: number, content: any}>} With no answer, the status is 0.
 */
async function exchange(url, { body, onProgress, isUnasked }) {
  const xhr = new XMLHttpRequest();
  let timer = 0;
  /** @param {number} part */
  const moved = (part) => {
    clearTimeout(timer);
    timer = setTimeout(() => xhr.abort(), onProgress ? 4 * TIMEOUT : TIMEOUT);
    onProgress?.(part);
  };
  if (onProgress) xhr.upload.onprogress = ({ loaded, total }) => moved(loaded / total);
  xhr.onreadystatechange = () => {
    if (xhr.readyState !== xhr.HEADERS_RECEIVED) return;
    xhr.responseType = xhr.getResponseHeader("Content-Type")?.includes("html") ? "document" : "json";
  };
  xhr.open(body ? "POST" : "GET", url);
  for (const [name, value] of Object.entries(headersFor(isUnasked))) xhr.setRequestHeader(name, value);
  const hasFailed = await new Promise((ended) => {
    xhr.onerror = () => ended(true);
    xhr.onloadend = () => ended(false);
    moved(0);
    xhr.send(body);
  });
  clearTimeout(timer);

  // A redirect to another path leads to the sign-in page. If that is another site's, it looks like a lost connection.
  const isSignedOut = hasFailed
    ? (await request(location.href, { method: "HEAD" }, true).catch(() => null))?.type === "opaqueredirect"
    : xhr.status > 0 && new URL(xhr.responseURL).pathname !== new URL(url, location.href).pathname;
  return isSignedOut ? { status: 401, content: null } : { status: xhr.status, content: xhr.response };
}

/**
 * Asks in the background. Null if there is no good answer.
 * @param {string} url
 */
export function poll(url) {
  return request(url, {}, true)
    .then((response) => (response.ok ? response.json() : null))
    .catch(() => null);
}

/**
 * @param {string} url
 * @param {boolean} [isUnasked]
 * @returns {Promise<Document>}
 */
export async function getPage(url, isUnasked) {
  const { status, content } = await exchange(url, { isUnasked });
  if (status === 200 && content instanceof Document) return content;
  throw new Error(`${url} answered ${status}`, { cause: status });
}

/**
 * Some fields, with the panel's token and view.
 * @param {HTMLElement} root
 * @param {Record<string, string | string[]>} fields
 */
export function formFor(root, fields) {
  /** @type {HTMLInputElement} */
  const token = find(root, ".cm-post input");
  const view = find(root, ".cm-list").dataset.view ?? "";
  const drawn = find(root, ".cm-post [name=drawn]").getAttribute("value") ?? "";
  const all = Object.entries({ ...fields, view, drawn, [token.name]: token.value });
  return new URLSearchParams(all.flatMap(([name, values]) => [values].flat().map((one) => [name, one])));
}

/**
 * Posts for a panel. It never throws: only `ok` means that the server has the change.
 * @param {HTMLElement} root
 * @param {string} url
 * @param {Record<string, string | string[]>} [fields]
 * @param {Upload} [upload]
 * @returns {Promise<Answer>}
 */
export async function post(root, url, fields = {}, upload = undefined) {
  // By the time of the answer, the panel may have been morphed into another item's.
  /** @type {HTMLInputElement} */
  const token = find(root, ".cm-post input");
  const [form, tokenName, user] = [formFor(root, fields), token.name, root.dataset.user];
  const answer = await postOnce(url, form, upload);
  if (!answer.fresh) return answer;
  if (answer.fresh.user !== user) {
    return { ...answer, message: "This browser is now signed in as somebody else, so nothing was sent." };
  }
  if (token.name === tokenName) token.value = answer.fresh.token;
  form.set(tokenName, answer.fresh.token);
  return postOnce(url, form, upload);
}

/**
 * @param {string} url
 * @param {URLSearchParams} fields
 * @param {Upload} [upload]
 * @returns {Promise<Answer>}
 */
async function postOnce(url, fields, upload) {
  const withFiles = new FormData();
  for (const [name, value] of fields) withFiles.append(name, value);
  for (const file of upload?.files ?? []) withFiles.append("files", file);
  const how = upload?.files.length ? { body: withFiles, onProgress: upload.onProgress } : { body: fields };
  const { status, content } = await exchange(url, how);

  /** @type {HTMLElement | null} */
  const drawn = content instanceof Document ? content.querySelector("[data-answer]") : null;
  const told = content instanceof Document ? JSON.parse(drawn?.dataset.answer ?? "null") : content;
  const message =
    REASONS[status] ??
    "The server could not be reached, or could not confirm this. Try again: it will not be saved twice.";
  return { message, ...told, list: drawn?.firstElementChild, status, ok: status === 200 && Boolean(told) };
}
