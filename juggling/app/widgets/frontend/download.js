// A button that holds its file. widgets/downloads.py is the other end.

const LINK_LIFE_MS = 10_000;

function save(name, base64) {
  const bytes = Uint8Array.from(atob(base64), (sign) => sign.charCodeAt(0));
  const href = URL.createObjectURL(new Blob([bytes], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), LINK_LIFE_MS);
}

export default function ({ parentElement, data }) {
  const { label, name, base64 } = JSON.parse(new TextDecoder().decode(data));
  const button = parentElement.querySelector("button") ?? document.createElement("button");
  button.className = "download";
  button.textContent = label;
  button.onclick = () => save(name, base64);
  if (!button.isConnected) parentElement.append(button);
}
