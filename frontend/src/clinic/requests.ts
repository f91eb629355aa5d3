const UNREACHED = "Myolinks could not be reached, so nothing was changed. Try again.";

/** Posts JSON or a form. Resolves to the answer, or else to a sentence on what went wrong. */
export async function send<Answer>(
  address: string,
  body: object,
  csrf = "",
): Promise<{ answer?: Answer; problem: string }> {
  const isForm = body instanceof FormData;
  try {
    const response = await fetch(address, {
      method: "POST",
      headers: { "X-CSRF-Token": csrf, ...(!isForm && { "Content-Type": "application/json" }) },
      body: isForm ? body : JSON.stringify(body),
    });
    const answer = response.status === 204 ? undefined : await response.json();
    return response.ok ? { answer, problem: "" } : { problem: answer.detail };
  } catch {
    return { problem: UNREACHED };
  }
}

/** Packs files, and the choices that go with them, into a form for `send`. */
export function upload(files: Record<string, File | undefined>, choices: object): FormData {
  const form = new FormData();
  for (const [name, file] of Object.entries(files)) if (file) form.set(name, file);
  form.set("choices", JSON.stringify(choices));
  return form;
}
