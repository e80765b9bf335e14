def order(number: int) -> dict[str, int]:
    made = {}
    made["id"], made["price"], made["region"] = number, number % 50, number % 7
    return made


def cost(made: dict[str, int]) -> int | None:
    if made["price"] == 0:
        return None
    return made["price"] * 3 + made["id"]


def work() -> int:
    orders = []
    totals: dict[int, int] = {}
    for i in range(30000):
        orders.append(order(i))
    for made in orders:
        amount = cost(made)
        if amount is not None:
            totals[made["region"]] = totals.get(made["region"], 0) + amount
    return totals[3]
