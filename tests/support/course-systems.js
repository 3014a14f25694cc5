// Stand-ins for the SCORM players of Moodle and Open edX, with the habits that docs/grading.md lists.
// Each function uses nothing outside itself, so that a test can also put its source in a page.
// `server.failures` says, for each request in turn, whether it fails: true for an error, and "silently" for a request
// that cannot reach the server, which the player answers with "true". `server.isDown` fails them all, in the same ways.
// A player works only during the `server.login` in which it was opened. `server.onStore` runs after each request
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

/** Opens Open edX's player, which sends each value at once and always answers "true". It sets `server.published`. */
export function openEdx(server) {
  const SCORE = "cmi.core.score.raw";
  const { login, values } = server;
  return {
    LMSInitialize: () => "true",
    LMSGetValue(name) {
      if (name === "cmi.core.student_id") return server.student;
      if (name === SCORE) return (Number(values[SCORE] ?? 0) / 100) * 100;
      return values[name] ?? (name === "cmi.core.lesson_status" ? "not attempted" : "");
    },
    LMSSetValue(name, value) {
      if (!navigator.onLine || server.isDown || login !== server.login) return "true";
      values[name] = value;
      if (name === "cmi.core.lesson_status" && value === "completed")
        server.published = Number(values[SCORE]);
      server.onStore?.();
      return "true";
    },
    LMSCommit: () => "true",
    LMSFinish: () => "true",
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
