// Calls the server. A refusal is thrown as {status, message, problems}.

const POLL_MS = 200;

// The token moves out of the address bar, and so out of bookmarks and screenshots.
function takeToken() {
  const given = new URLSearchParams(location.hash.slice(1)).get("token");
  if (given) {
    sessionStorage.setItem("token", given);
    history.replaceState(null, "", "/");
  }
  return given;
}
takeToken();
addEventListener("hashchange", () => takeToken() && dispatchEvent(new Event("admitted")));

async function call(method, path, body, type) {
  const headers = { Authorization: `Bearer ${sessionStorage.getItem("token")}`, "Content-Type": type };
  const response = await fetch(`/api/${path}`, { method, headers, body }).catch(() => {
    throw { status: 0, message: "the workbench has stopped; your edit is still here, so start it again and paste its new link into this tab", problems: [] };
  });
  if (response.ok) return response;
  const answer = await response.json();
  if (response.status === 401) answer.message = "this page needs the link that 'indexwright serve' printed when it started";
  throw answer;
}

const withQuery = (path, query) => `${path}?${new URLSearchParams(Object.entries(query).filter(([, value]) => value != null && value !== ""))}`;

export const send = async (method, path, body) => (await call(method, path, body && JSON.stringify(body), "application/json")).json();

export const get = (path, query = {}) => send("GET", withQuery(path, query));

export const sendFile = async (path, query, file) => (await call("POST", withQuery(path, query), file, "application/octet-stream")).json();

// Gives [name, content].
export async function getFile(path, query) {
  const response = await call("GET", withQuery(path, query), undefined, "application/json");
  return [decodeURIComponent(response.headers.get("Content-Disposition").split("''")[1]), await response.blob()];
}

// Starts a run, a test or a reconciliation. Its result is null if it was cancelled.
export function startJob(sort, request, onProgress) {
  let cancelled = false;
  const started = send("POST", sort, request);
  const result = started.then(async (first) => {
    let job = first;
    while (!cancelled && ["waiting", "running"].includes(job.state)) {
      onProgress(job);
      job = await get(`jobs/${job.id}`, { wait_ms: POLL_MS });
    }
    if (job.failure && !cancelled) throw job.failure;
    const made = !cancelled && job.state === "done" && (await get(`${sort}/${job.id}`));
    return made && !cancelled ? { ...made, id: job.id } : null;
  });
  const cancel = () => {
    if (cancelled) return;
    cancelled = true;
    // A job that never started needs no cancelling, and its failure is reported through the result.
    started.then((job) => send("DELETE", `jobs/${job.id}`)).catch(() => {});
  };
  return { result, cancel };
}
