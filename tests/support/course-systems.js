// Stand-ins for the SCORM players of Moodle and Open edX, with the habits that docs/grading.md lists.
// Each function uses nothing outside itself, so that a test can also put its source in a page.
// `server.failures` says, for each request in turn, whether it fails: true for an error, and "silently" for a request
// that cannot reach the server, which the player answers with "true". `server.isDown` fails them all, in the same ways.
// Moodle's player works only during the `server.login` in which it was opened. `server.onStore` runs after each request
// that stores something.

/** Opens Moodle's player on a `server`, whose `values` it reads and writes. Returns the API. */
export function openMoodle(server, requestedMode = "normal") {
  const STATUS = "cmi.core.lesson_status";
  const isFinal = ["completed", "passed", "failed"].includes(server.values[STATUS]);
  const mode = isFinal && requestedMode === "normal" ? "review" : requestedMode;
  const local = {
    [STATUS]: "not attempted",
    "cmi.core.student_id": server.student,
    "cmi.interactions._children": "id,type,student_response,result",
    ...server.values,
    "cmi.core.lesson_mode": mode,
    "cmi.core.credit": mode === "normal" ? "credit" : "no-credit",
  };
  // A new attempt has other values, and an older tab still writes to its own attempt.
  const { login, values } = server;
  let [sent, isOpen] = [{ ...local }, false];
  const commit = () => {
    const changed = Object.entries(local).filter(([name, value]) => value !== sent[name]);
    sent = { ...local };
    const failure = server.failures.shift() || server.isDown;
    if (!navigator.onLine || failure === "silently") return "true";
    if (failure || login !== server.login) return "false";
    Object.assign(values, Object.fromEntries(changed));
    server.onStore?.();
    return "true";
  };
  return {
    LMSInitialize() {
      const result = String(!isOpen);
      isOpen = true;
      return result;
    },
    LMSGetValue: (name) => (isOpen ? (local[name] ?? "") : ""),
    LMSSetValue(name, value) {
      if (!isOpen || value.length > 4096) return "false";
      local[name] = name.includes(".score.") ? String(Number(value)) : value;
      return "true";
    },
    LMSCommit: () => (isOpen ? commit() : "false"),
    LMSFinish() {
      isOpen = false;
      if (local[STATUS] === "not attempted") local[STATUS] = "completed";
      return commit();
    },
  };
}

/**
 * Opens the player of `openedx-scorm-xblock` 19.0.5, which always answers "true". It sends values as they are set, one
 * request at a time, and drops a request that fails. A request takes `server.latency` ms, and counts in `jQuery.active`.
 * The player sets `server.published`.
 */
export function openEdx(server) {
  const [SCORE, STATUS] = ["cmi.core.score.raw", "cmi.core.lesson_status"];
  const { values } = server;
  const cache = { ...values, "cmi.core.student_id": server.student };
  window.jQuery ??= { active: 0 };
  const { jQuery } = window;
  const queue = [];
  let isSending = false;
  function store([name, value]) {
    values[name] = value;
    const isFinal = ["completed", "passed", "failed"].includes(values[STATUS]);
    if (isFinal && (name === STATUS || (name === SCORE && Number(value))))
      server.published = values[STATUS] === "failed" ? 0 : Number(values[SCORE] ?? 0);
  }
  function send() {
    const batch = queue.splice(0);
    isSending = batch.length > 0;
    if (!isSending) return;
    Object.assign(cache, Object.fromEntries(batch));
    jQuery.active++;
    setTimeout(() => {
      if (navigator.onLine && !server.isDown) {
        batch.forEach(store);
        server.onStore?.();
      }
      send();
      jQuery.active--;
    }, server.latency ?? 0);
  }
  return {
    LMSInitialize: () => "true",
    // The player asks its server for these two, and then discards the answer.
    LMSGetValue: (name) => (name === SCORE || name === STATUS ? "" : (cache[name] ?? "")),
    LMSSetValue(name, value) {
      queue.push([name, value]);
      if (!isSending) send();
      return "true";
    },
    LMSCommit: () => "true",
    LMSFinish: () => "true",
    LMSGetLastError: () => "0",
  };
}

export const newServer = (student = "ada") => ({
  student,
  values: {},
  failures: [],
  isDown: false,
  login: 1,
});

export const storedResult = ({ values }) => [values["cmi.core.score.raw"], values["cmi.core.lesson_status"]];
