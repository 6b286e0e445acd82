// Lists the open work packages, and attaches a file to one. Nothing here is specific to mockop.
//
//     mockop serve
//     python -m http.server 3000 --bind 127.0.0.1 --directory examples/frontend

const byId = (id) => document.getElementById(id);

/** A function that calls the API. A refusal is thrown with the API's own message. */
function client(server, key) {
  const headers = { Authorization: `Basic ${btoa(`apikey:${key}`)}` };
  return async (href, options) => {
    // Without credentials, a 401 does not open the browser's password prompt.
    const response = await fetch(new URL(href, server), { headers, credentials: "omit", ...options });
    const resource = await response.json();
    if (!response.ok) throw new Error(resource.message);
    return resource;
  };
}

async function connect({ server, key }) {
  const api = client(server, key);
  byId("list").replaceChildren();
  const me = await api("/api/v3/users/me");
  Object.assign(byId("avatar"), { src: me.avatar, alt: me.name, hidden: !me.avatar });
  const page = await api("/api/v3/work_packages?pageSize=50");
  byId("list").replaceChildren(...page._embedded.elements.map((each) => item(api, each)));
  return `${me.name} sees ${page.count} of ${page.total} open work packages.`;
}

function item(api, workPackage) {
  const element = byId("item").content.cloneNode(true);
  const input = element.querySelector("input");
  element.querySelector("span").textContent = `#${workPackage.id} ${workPackage.subject}`;
  input.ariaLabel = `Attach a file to #${workPackage.id}`;
  // The link is there only for those who may upload.
  input.disabled = !workPackage._links.addAttachment;
  input.addEventListener("change", () => {
    if (input.files.length) report(upload(api, workPackage, input.files[0]));
    input.value = "";
  });
  return element;
}

async function upload(api, workPackage, file) {
  const body = new FormData();
  // As a string: a Blob would make this part a second file.
  body.append("metadata", JSON.stringify({ fileName: file.name }));
  body.append("file", file);
  const attachment = await api(workPackage._links.addAttachment.href, { method: "POST", body });
  return `Attached ${attachment.fileName} (${attachment.fileSize} bytes) to #${workPackage.id}.`;
}

async function report(work) {
  byId("message").textContent = await work.catch((error) => error.message);
}

byId("connect").addEventListener("submit", (event) => {
  event.preventDefault();
  report(connect(Object.fromEntries(new FormData(event.target))));
});
