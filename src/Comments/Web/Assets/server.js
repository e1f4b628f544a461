import { find } from "./dom.js";

/**
 * @typedef {object} Answer
 * @property {boolean} ok
 * @property {number} status 0 when no answer came.
 * @property {string} message Why not.
 * @property {number} [id]
 * @property {number} [threadId]
 * @property {string} [url] Where the comment is to be seen.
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

/** @param {Response | null} response */
const statusOf = (response) => (response?.type === "opaqueredirect" ? 401 : (response?.status ?? 0));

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
 * @param {boolean} [isUnasked] Nobody did anything, so it must not keep the sign-in alive.
 */
export function request(url, init, isUnasked) {
  const headers = { "X-Requested-With": "XMLHttpRequest", ...(isUnasked && { "X-Comments-Poll": "true" }) };
  return fetch(url, { headers, redirect: "manual", signal: AbortSignal.timeout(TIMEOUT), ...init });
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
 * @param {string | URL} url
 * @param {boolean} [isUnasked]
 * @returns {Promise<Document>}
 */
export async function getPage(url, isUnasked) {
  const response = await request(url, {}, isUnasked);
  if (!response.ok) throw new Error(`${url} answered ${response.status}`, { cause: statusOf(response) });
  return new DOMParser().parseFromString(await response.text(), "text/html");
}

/**
 * Posts with the panel's token and view. It never throws: only `ok` means that the server has the change.
 * @param {HTMLElement} root
 * @param {string} url
 * @param {Record<string, string | string[]>} [fields]
 * @param {Upload} [upload]
 * @returns {Promise<Answer>}
 */
export async function post(root, url, fields = {}, upload = undefined) {
  /** @type {HTMLInputElement} */
  const token = find(root, ".cm-post input");
  const view = find(root, ".cm-list").dataset.view ?? "";
  const drawn = find(root, ".cm-post [name=drawn]").getAttribute("value") ?? "";
  const pairs = Object.entries({ ...fields, view, drawn }).flatMap(([name, all]) =>
    [all].flat().map((one) => [name, one]),
  );
  const send = () => attempt(url, new URLSearchParams([...pairs, [token.name, token.value]]), upload);

  const answer = await send();
  if (!answer.fresh) return answer;
  if (answer.fresh.user !== root.dataset.user) {
    return { ...answer, message: "This browser is now signed in as somebody else, so nothing was sent." };
  }
  token.value = answer.fresh.token;
  return send();
}

/**
 * @param {string} url
 * @param {URLSearchParams} body
 * @param {Upload} [upload]
 * @returns {Promise<Answer>}
 */
async function attempt(url, body, upload) {
  // What has been seen is also told while the page is being left.
  const response = await (upload?.files.length
    ? sendWithFiles(url, body, upload)
    : request(url, { method: "POST", body, keepalive: url.endsWith("/seen") })
  ).catch(() => null);
  const json = await response?.json().catch(() => null);
  const status = statusOf(response);
  const message =
    REASONS[status] ??
    "The server could not be reached, or could not confirm this. Try again: it will not be saved twice.";
  return { message, ...json, status, ok: Boolean(response?.ok && json) };
}

/**
 * By the one API that tells of an upload's progress. It may take any time, as long as it keeps moving.
 * @param {string} url
 * @param {URLSearchParams} fields
 * @param {Upload} upload
 * @returns {Promise<Response>}
 */
async function sendWithFiles(url, fields, { files, onProgress }) {
  const [form, sending] = [new FormData(), new XMLHttpRequest()];
  for (const [name, value] of fields) form.append(name, value);
  for (const file of files) form.append("files", file);
  let timer = 0;
  /** @param {number} part */
  const moved = (part) => {
    clearTimeout(timer);
    timer = setTimeout(() => sending.abort(), 4 * TIMEOUT);
    onProgress(part);
  };
  sending.upload.onprogress = ({ loaded, total }) => moved(loaded / total);
  sending.open("POST", url);
  sending.setRequestHeader("X-Requested-With", "XMLHttpRequest");
  await new Promise((ended) => {
    sending.onloadend = ended;
    moved(0);
    sending.send(form);
  });
  clearTimeout(timer);
  // With no answer the status is 0, and this throws. A redirect can only have led to the sign-in page.
  const isRedirected = sending.status > 0 && sending.responseURL !== new URL(url, location.href).href;
  return new Response(sending.responseText, { status: isRedirected ? 401 : sending.status });
}

/**
 * Does something every four seconds, and a third as often once the page has been left alone for two minutes.
 * @param {() => void} work
 */
export function keepAsking(work) {
  let ticksAlone = 0;
  for (const type of ["pointermove", "pointerdown", "keydown", "scroll", "visibilitychange"]) {
    document.addEventListener(type, () => {
      ticksAlone = 0;
    });
  }
  setInterval(() => (++ticksAlone <= 30 || ticksAlone % 3 === 0) && work(), 4000);
}
