// Calling the server's public API with this device's token.

const TOKEN = "pilothouse.token";

export const isPaired = () => localStorage.getItem(TOKEN) !== null;

export const keepToken = (token) => localStorage.setItem(TOKEN, token);

export function signOut() {
  if (!isPaired()) return; // The stream and the request that revoked the token may both notice.
  localStorage.removeItem(TOKEN);
  location.replace("/");
}

// A template tag that escapes each value in a URL.
export const url = (parts, ...values) => String.raw({ raw: parts }, ...values.map(encodeURIComponent));

export async function request(path, options = {}) {
  const headers = { ...options.headers, ...(isPaired() && { Authorization: `Bearer ${localStorage.getItem(TOKEN)}` }) };
  const response = await fetch(path, { ...options, headers }).catch(() => {
    throw new Error("The server cannot be reached.");
  });
  if (response.ok) return response;
  if (response.status === 401 && isPaired()) signOut();
  const problem = await read(response);
  throw new Error(problem.error?.message ?? problem.detail ?? (problem.length < 500 ? problem : response.statusText));
}

export async function call(method, path, body) {
  const json = body && { body: JSON.stringify(body), headers: { "Content-Type": "application/json" } };
  const reply = await read(await request(path, { method, ...json }));
  return path.startsWith("/v1/") ? reply.result : reply;
}

export const get = (path) => call("GET", path);

export const post = (path, body) => call("POST", path, body);

const read = (response) => (response.headers.get("Content-Type")?.includes("json") ? response.json() : response.text());
