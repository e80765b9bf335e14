def kind_of(c: str) -> int:
    if c in (" ", "\t"):
        return 0
    if c in ("+", "-", "*", "/"):
        return 1
    if c in ("(", ")"):
        return 2
    return 3 if c.isdigit() else 4


def work() -> int:
    source, token, last, digest = "", "", 0, 0
    for i in range(1, 6001):
        source += f"(alpha + {i}) * beta "
    for i in range(len(source)):
        c = source[i]
        kind = kind_of(c)
        if kind != last:
            if token == "beta":
                digest += 1
            token = ""
        token += c
        last = kind
        digest = (digest * 31 + ord(c)) & 0xFFFFF
    return digest
