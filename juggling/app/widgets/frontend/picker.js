// Shows markup that Python has escaped, and reports which of its buttons is clicked.

export default function ({ parentElement, data, setTriggerValue }) {
  const holder = parentElement.querySelector(".picker") ?? document.createElement("div");
  const focused = holder.querySelector(":focus")?.value;
  holder.className = "picker";
  holder.innerHTML = new TextDecoder().decode(data);
  holder.onclick = ({ target }) => {
    const button = target.closest("button");
    if (button) setTriggerValue("pick", button.value);
  };
  if (!holder.isConnected) parentElement.append(holder);
  [...holder.querySelectorAll("button")].find(({ value }) => value === focused)?.focus();
}
