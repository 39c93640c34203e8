// Keeps the address of the teacher's site. widgets/site.py is the other end, and the player's
// address.js reads it too. Of two tabs, the one that changed it last wins.

const KEY = "juggling site 1";

export default function ({ data, setTriggerValue }) {
  const known = JSON.parse(new TextDecoder().decode(data));
  try {
    const kept = JSON.parse(localStorage.getItem(KEY)) ?? { address: "", saved: 0 };
    if (known.saved > kept.saved) localStorage.setItem(KEY, JSON.stringify(known));
    if (known.saved < kept.saved) setTriggerValue("found", kept);
  } catch {
    // A browser may refuse storage. The address then lasts for this visit.
  }
}
