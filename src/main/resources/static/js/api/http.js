// Calls to the service: the key, problem documents, pages and event streams.

/** @typedef {{ field: string, value?: unknown, message: string, mend: string }} FieldError */
/** @typedef {{ json?: unknown, file?: Blob, headers?: Record<string, string>, signal?: AbortSignal }} CallOptions */

const KEY = "headway.key";
const LARGEST_PAGE = 5000;

export class ApiError extends Error {
  /**
   * @param {number} status 0 if the service was not reached
   * @param {{ title?: string, detail?: string, errors?: FieldError[] }} problem
   */
  constructor(status, problem) {
    super(problem.detail ?? problem.title ?? `The service answered with status ${status}.`);
    this.status = status;
    this.errors = problem.errors ?? [];
  }
}

/** @param {unknown} error @param {number[]} statuses */
export const hasStatus = (error, ...statuses) => error instanceof ApiError && statuses.includes(error.status);

export const storedKey = () => sessionStorage.getItem(KEY) ?? localStorage.getItem(KEY);

/** @param {string | null} key null signs out @param {boolean} [remember] whether it outlives the tab */
export function storeKey(key, remember = false) {
  sessionStorage.removeItem(KEY);
  localStorage.removeItem(KEY);
  if (key) (remember ? localStorage : sessionStorage).setItem(KEY, key);
}

/** @param {string} method @param {string} path under /api/v1 @param {CallOptions} [options] */
export async function send(method, path, { json, file, headers, signal } = {}) {
  const key = storedKey();
  const response = await fetch(`/api/v1${path}`, {
    method,
    signal,
    cache: "no-store",
    body: file ?? (json === undefined ? undefined : JSON.stringify(json)),
    headers: {
      ...(key && { Authorization: `Bearer ${key}` }),
      ...(json !== undefined && { "Content-Type": "application/json" }),
      ...headers,
    },
  }).catch(() => {
    throw new ApiError(0, { detail: "The service cannot be reached. Check the connection and try again." });
  });
  if (!response.ok) throw new ApiError(response.status, await response.json().catch(() => ({})));
  return response;
}

/** @param {string} method @param {string} path @param {CallOptions} [options] @returns {Promise<any>} */
export async function call(method, path, options) {
  const text = await (await send(method, path, options)).text();
  return text ? JSON.parse(text) : null;
}

/** A query string of the values that are given. @param {Record<string, string | number | boolean | null | undefined>} values */
export function query(values) {
  const given = Object.entries(values).filter(([, value]) => value != null && value !== "");
  return `?${new URLSearchParams(given.map(([name, value]) => [name, String(value)]))}`;
}

/** Every page of a list. @param {string} path @param {Record<string, string>} [filter] @returns {Promise<any[]>} */
export async function everyPage(path, filter) {
  const pages = [];
  let after = null;
  do {
    const page = await call("GET", path + query({ ...filter, limit: LARGEST_PAGE, after }));
    pages.push(page.items);
    after = page.next;
  } while (after);
  return pages.flat();
}

/** Saves what a path answers as a file. A plain link could not send the key. @param {string} path @param {string} name */
export async function download(path, name) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(await (await send("GET", path)).blob());
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
