"""What a class is given, a live code or a set's number, comes from a secret of its teacher's."""

import hashlib

HASH_ROUNDS = 20_000  # what the class sees is short, so each guess at a secret must cost something


def slow_hash(secret: str, purpose: str) -> int:
    text = secret.encode(errors="replace")
    return int.from_bytes(hashlib.pbkdf2_hmac("sha256", text, purpose.encode(), HASH_ROUNDS))
